package org.crier.gateway.delivery;

import com.mongodb.client.model.Filters;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.crier.kit.store.RecordRepository;
import org.crier.model.delivery.Delivery;
import org.crier.model.delivery.LedgerRow;
import org.crier.model.delivery.Outcome;
import org.crier.model.message.Channel;
import org.crier.runtime.store.Documents;

/** Reads the dispatcher's ledger. */
@Singleton
public class LedgerRepository implements RecordRepository<LedgerRow, String> {

    /** Everyone who does not have the message, however many they are. */
    public List<LedgerRow> misses(String messageId) {
        return list(
                Filters.and(Filters.eq("messageId", messageId), Filters.ne("outcome", Documents.value(Outcome.SENT))));
    }

    /** By chat, for those of these that have a row on Telegram. */
    public Map<Long, LedgerRow> telegramRows(String messageId, List<Long> chats) {
        return listByIds(chats.stream()
                        .map(chat -> Delivery.idOf(messageId, Channel.TELEGRAM, chat))
                        .toList())
                .stream()
                .collect(Collectors.toMap(LedgerRow::chatId, row -> row));
    }

    /** The id of the message that this chat got under Telegram's id. */
    public Optional<String> deliveredAs(long chatId, long telegramId) {
        return find(Filters.and(Filters.eq("chatId", chatId), Filters.eq("telegramIds", telegramId)))
                .firstResultOptional()
                .map(LedgerRow::messageId);
    }
}
