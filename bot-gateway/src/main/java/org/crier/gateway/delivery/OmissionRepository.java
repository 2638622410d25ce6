package org.crier.gateway.delivery;

import com.mongodb.client.model.Filters;
import jakarta.inject.Singleton;
import java.util.List;
import org.crier.kit.store.RecordRepository;
import org.crier.model.delivery.OmittedChats;

/** Reads whom the dispatcher left out. */
@Singleton
public class OmissionRepository implements RecordRepository<OmittedChats, String> {
    List<OmittedChats> of(String messageId) {
        return list(Filters.eq("messageId", messageId));
    }
}
