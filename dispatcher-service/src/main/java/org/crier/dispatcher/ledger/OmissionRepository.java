package org.crier.dispatcher.ledger;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Updates;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.crier.kit.store.RecordRepository;
import org.crier.model.Ids;
import org.crier.model.delivery.Omission;
import org.crier.model.delivery.OmittedChats;

/** Whom their own settings kept from each message. They are stored by the thousand, so that this costs a broadcast a few writes. */
@Singleton
public class OmissionRepository implements RecordRepository<OmittedChats, String> {
    private static final int FIRST_PART = 500;
    private static final int FURTHER_PART = 5000;

    @Override
    public void ensureIndexes() {
        store().indexed("messageId", "count");
    }

    public void record(String messageId, Omission setting, long[] chats) {
        for (int from = 0, to = FIRST_PART; from < chats.length; from = to, to += FURTHER_PART) {
            persistOrUpdate(new OmittedChats(
                    Ids.of(messageId, setting.name(), String.valueOf(from)),
                    messageId,
                    setting,
                    from == 0 ? chats.length : 0,
                    Arrays.stream(chats, from, Math.min(to, chats.length))
                            .boxed()
                            .toList()));
        }
    }

    /** One for each setting. */
    public List<OmittedChats> firstParts(String messageId) {
        return list(Filters.and(Filters.eq("messageId", messageId), Filters.gt("count", 0)));
    }

    /** By message. */
    public Map<String, Omission> of(long chatId, List<String> messageIds) {
        return list(Filters.and(Filters.in("messageId", messageIds), Filters.eq("chatIds", chatId))).stream()
                .collect(Collectors.toMap(OmittedChats::messageId, OmittedChats::setting, (one, again) -> one));
    }

    /** Keeps only the counts. */
    public void trim(String messageId) {
        delete(Filters.and(Filters.eq("messageId", messageId), Filters.eq("count", 0)));
        mongoCollection().updateMany(Filters.eq("messageId", messageId), Updates.set("chatIds", List.of()));
    }

    public long erase(long chatId) {
        return mongoCollection()
                .updateMany(Filters.eq("chatIds", chatId), Updates.pull("chatIds", chatId))
                .getModifiedCount();
    }
}
