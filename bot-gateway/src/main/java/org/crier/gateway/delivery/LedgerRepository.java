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

    /**
     * The id of the message that a chat has under Telegram's id.
     *
     * @param chatIds every id that the chat has had, the current one first
     */
    public Optional<String> deliveredAs(List<Long> chatIds, long telegramId) {
        return list(Filters.and(Filters.in("chatId", chatIds), Filters.eq("telegramIds", telegramId))).stream()
                .filter(row -> row.placed().chatId() == chatIds.get(0))
                .findFirst()
                .map(LedgerRow::messageId);
    }
}
