package org.crier.formatter.migration;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.model.Filters;
import io.quarkus.mongodb.panache.common.MongoEntity;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.bson.Document;
import org.crier.kit.store.RecordRepository;
import org.crier.kit.text.NoticeText;
import org.crier.model.notice.Notice;
import org.jspecify.annotations.Nullable;

/** Finds what earlier releases stored of notices. */
@Singleton
class OldNoticeRepository implements RecordRepository<OldNoticeRepository.OldVersion, String> {

    /** @param writtenAt the source's own time for the notice's current version */
    @MongoEntity(collection = "CurrentVersions")
    record OldVersion(String id, @Nullable Instant writtenAt) {}

    /**
     * The notices that an earlier release has stored, changed or recalled. It notes each version in its own collection, and
     * leaves the readings as they are. Once there are none, this costs only three counts.
     */
    Set<String> idsOutOfStep() {
        MongoCollection<Document> notices = mongoDatabase().getCollection(Notice.COLLECTION);
        MongoCollection<Document> readings = mongoDatabase().getCollection(NoticeText.COLLECTION);
        Set<String> ids = new TreeSet<>(count() == 0 ? List.of() : distinctTexts("_id"));
        if (notices.estimatedDocumentCount() != readings.estimatedDocumentCount()) {
            Set<String> stored = notices.distinct("_id", String.class).into(new HashSet<>());
            Set<String> read = readings.distinct("_id", String.class).into(new HashSet<>());
            Stream.concat(stored.stream(), read.stream())
                    .filter(id -> stored.contains(id) != read.contains(id))
                    .forEach(ids::add);
        }
        return ids;
    }

    boolean lacksOutcomes(String noticeId) {
        return mongoDatabase()
                        .getCollection(Notice.COLLECTION)
                        .countDocuments(Filters.and(
                                Filters.eq("_id", noticeId),
                                Filters.exists("students.0"),
                                Filters.exists("students.outcome", false)))
                > 0;
    }

    /** They hold lists of students, which an erasure would no longer reach. */
    void dropReplacedCollections() {
        mongoCollection().drop();
        mongoDatabase().getCollection("Drives").drop();
    }
}
