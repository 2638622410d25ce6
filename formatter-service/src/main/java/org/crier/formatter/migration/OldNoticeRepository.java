package org.crier.formatter.migration;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.model.Filters;
import io.quarkus.mongodb.panache.common.MongoEntity;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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

    /** Only counts while there are none. */
    List<String> idsWithoutReading() {
        MongoCollection<Document> notices = mongoDatabase().getCollection(Notice.COLLECTION);
        MongoCollection<Document> readings = mongoDatabase().getCollection(NoticeText.COLLECTION);
        if (notices.estimatedDocumentCount() == readings.estimatedDocumentCount()) {
            return List.of();
        }
        Set<String> read = readings.distinct("_id", String.class).into(new HashSet<>());
        return notices.distinct("_id", String.class).into(new ArrayList<>()).stream()
                .filter(id -> !read.contains(id))
                .toList();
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
