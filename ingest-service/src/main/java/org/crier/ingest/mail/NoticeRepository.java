package org.crier.ingest.mail;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Sorts;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.regex.Pattern;
import org.crier.kit.store.RecordRepository;
import org.crier.model.ingest.IngestApi;
import org.crier.model.notice.Notice;

/** The formatter's notices, which are only read here. */
@Singleton
public class NoticeRepository implements RecordRepository<Notice, String> {
    List<Notice> mailsTitled(String title) {
        return listRange(
                Filters.and(
                        Filters.eq("source", IngestApi.EMAIL),
                        Filters.regex("title", "^((re|fwd?): *)*" + Pattern.quote(title) + "$", "i")),
                Sorts.descending("publishedAt"),
                0,
                5);
    }
}
