package org.crier.ingest.mail;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Sorts;
import jakarta.inject.Singleton;
import java.util.List;
import org.crier.kit.store.RecordRepository;

@Singleton
public class MailSenderRepository implements RecordRepository<SenderAllowList.Sender, String> {

    List<SenderAllowList.Sender> trusted() {
        return list(Filters.eq("trusted", true), Sorts.ascending("address"));
    }
}
