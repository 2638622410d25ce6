package org.crier.model.placement;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Instant;
import java.util.List;

/**
 * A document of {@code Policies}, one for each graduating year.
 *
 * @param id the year
 * @param content Markdown
 */
@MongoEntity(collection = Policy.COLLECTION)
public record Policy(
        int id,
        String slug,
        String title,
        String badge,
        String content,
        List<Heading> toc,
        List<String> updatedDates,
        Instant createdAt,
        Instant updatedAt) {

    public static final String COLLECTION = "Policies";

    public record Heading(String id, String text, int level) {}
}
