package org.crier.gateway.delivery;

import com.mongodb.client.model.Filters;
import jakarta.inject.Singleton;
import java.util.List;
import org.crier.kit.store.RecordRepository;
import org.crier.model.notice.Notice;

@Singleton
public class NoticeKeyRepository implements RecordRepository<Notice, String> {

    /** The keys of the notices that have this id at their source. */
    List<String> keysOf(String sourceId) {
        return list(Filters.eq("sourceId", sourceId)).stream().map(Notice::id).toList();
    }
}
