package org.crier.ingest.mail;

import com.mongodb.client.model.Filters;
import jakarta.inject.Singleton;
import java.util.List;
import org.crier.kit.store.RecordRepository;

@Singleton
public class SeenMailRepository implements RecordRepository<MailSource.Seen, String> {
    List<MailSource.Seen> withMessageId(String messageId) {
        return list(Filters.eq("messageId", messageId));
    }
}
