package org.crier.gateway.reports;

import com.mongodb.client.model.Filters;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.crier.gateway.exports.Table;
import org.crier.gateway.posts.Post;
import org.crier.model.delivery.Delivery;
import org.crier.model.delivery.DeliveryReport;
import org.crier.model.delivery.LedgerRow;
import org.crier.model.delivery.Outcome;
import org.crier.model.message.Channel;
import org.crier.model.people.User;
import org.crier.runtime.store.Database;
import org.crier.runtime.store.Documents;
import org.crier.runtime.store.Store;

/** Puts names to the dispatcher's figures. */
@Singleton
public class Reports {
    private final Store<LedgerRow> ledger;
    private final Store<User> users;

    public Reports(Database database) {
        this.ledger = database.deliveries();
        this.users = database.users();
    }

    String forAdmin(DeliveryReport report) {
        return TallyReport.html(
                report,
                names(report.missed().stream().map(DeliveryReport.Miss::chatId).toList()));
    }

    String forSender(Post post) {
        List<String> ids = post.addressees().chats().stream()
                .map(chat -> Delivery.idOf(post.id(), Channel.TELEGRAM, chat))
                .toList();
        return FamilyReport.html(
                post, ledger.getAll(ids).stream().collect(Collectors.toMap(LedgerRow::chatId, row -> row)));
    }

    /** Everyone who does not have the message, however many they are. */
    List<LedgerRow> misses(String messageId) {
        return ledger.find(
                Filters.and(Filters.eq("messageId", messageId), Filters.ne("outcome", Documents.value(Outcome.SENT))));
    }

    Table table(List<LedgerRow> misses) {
        Map<Long, String> names = names(misses.stream().map(LedgerRow::chatId).toList());
        return new Table(
                List.of("Name", "Chat id", "Channel", "Outcome", "Reason"),
                misses.stream()
                        .map(row -> List.of(
                                names.getOrDefault(row.chatId(), ""),
                                String.valueOf(row.chatId()),
                                row.channel().wireName(),
                                row.outcome().wireName(),
                                Objects.toString(row.reason(), "")))
                        .toList());
    }

    private Map<Long, String> names(List<Long> chats) {
        return users.getAll(Set.copyOf(chats)).stream().collect(Collectors.toMap(User::id, User::name));
    }
}
