package org.crier.formatter.archive;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Projections;
import com.mongodb.client.model.Sorts;
import com.mongodb.client.model.Updates;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.bson.Document;
import org.bson.conversions.Bson;
import org.crier.kit.store.RecordRepository;
import org.crier.model.notice.Notice;
import org.crier.model.notice.Student;
import org.crier.runtime.store.Documents;
import org.crier.runtime.store.NoticeWords;

@Singleton
public class NoticeRepository implements RecordRepository<Notice, String> {
    private static final Bson WITHOUT_OUTCOMES =
            Filters.and(Filters.exists("students.0"), Filters.exists("students.outcome", false));

    private static final Bson WITHOUT_WORDS = Filters.ne(NoticeWords.PRESENT, true);

    private record Key(String id) {}

    @Override
    public void ensureIndexes() {
        store().indexed("publishedAt")
                .indexed("threadId")
                .indexed("driveId")
                .indexed("students.enrollment")
                .indexed("facts.deadline")
                .indexed("facts.company")
                .indexed("facts.jobId")
                .indexed("superseded", "publishedAt", "_id")
                .indexed("category", "superseded", "publishedAt", "_id")
                .indexed(NoticeWords.FIELD)
                .indexed(NoticeWords.PRESENT);
    }

    /** Asks only an index while there are none. */
    public List<String> idsWithoutWords() {
        return count(Filters.eq(NoticeWords.PRESENT, true)) == mongoCollection().estimatedDocumentCount()
                ? List.of()
                : ids(WITHOUT_WORDS);
    }

    /** Changes nothing if a newer version has been stored meanwhile. */
    public void addWords(Notice notice) {
        store().updateIf(
                        Filters.and(Filters.eq("_id", notice.id()), WITHOUT_WORDS),
                        new Document("$set", NoticeWords.fieldsOf(notice).append("superseded", notice.superseded())));
    }

    public List<String> idsWithoutOutcomes() {
        return ids(WITHOUT_OUTCOMES);
    }

    /** Changes nothing if a newer version has been stored meanwhile. */
    public void setStudents(String id, List<Student> students) {
        store().updateIf(
                        Filters.and(Filters.eq("_id", id), WITHOUT_OUTCOMES),
                        Updates.set(
                                "students",
                                students.stream().map(Documents::value).toList()));
    }

    public List<String> ids() {
        return ids(Filters.empty());
    }

    private List<String> ids(Bson filter) {
        return mongoCollection()
                .find(filter, Key.class)
                .projection(Projections.include("_id"))
                .map(Key::id)
                .into(new ArrayList<>());
    }

    /** Newest first. */
    public List<Notice> ofThread(String threadId) {
        return list(Filters.eq("threadId", threadId), Sorts.descending("publishedAt"));
    }

    public List<Notice> publishedAt(Instant time) {
        return list(Filters.eq("publishedAt", time));
    }

    public void makeCurrent(String id) {
        store().update(id, Updates.set("superseded", false));
    }
}
