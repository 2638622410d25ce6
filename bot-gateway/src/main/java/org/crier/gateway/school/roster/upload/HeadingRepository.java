package org.crier.gateway.school.roster.upload;

import io.quarkus.mongodb.panache.common.MongoEntity;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.stream.Collectors;
import org.crier.gateway.school.roster.NameMatcher;
import org.crier.gateway.school.roster.file.ColumnMeaning;
import org.crier.kit.store.RecordRepository;
import org.crier.model.InvalidInput;

/** Remembers what admins have said that columns hold. */
@Singleton
public class HeadingRepository implements RecordRepository<HeadingRepository.Heading, String> {
    private static final int MOST_KEPT = 500;

    /** @param id the heading's key */
    @MongoEntity(collection = "RosterHeadings")
    public record Heading(String id, String heading, ColumnMeaning holds) {}

    /** By {@link NameMatcher#key}. */
    public Map<String, ColumnMeaning> meanings() {
        return listAll().stream().collect(Collectors.toMap(Heading::id, Heading::holds));
    }

    public void remember(String heading, ColumnMeaning holds) {
        String key = NameMatcher.key(NameMatcher.tidy(heading));
        InvalidInput.unless(
                findByIdOptional(key).isPresent() || count() < MOST_KEPT,
                "I remember at most 500 headings. /roster headings forgets some.");
        persistOrUpdate(new Heading(key, heading, holds));
    }
}
