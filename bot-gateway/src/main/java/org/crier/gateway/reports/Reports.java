package org.crier.gateway.reports;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.crier.gateway.exports.Table;
import org.crier.gateway.users.Users;
import org.crier.model.delivery.DeliveryReport;
import org.crier.model.delivery.LedgerRow;

/** Puts names to the dispatcher's figures. */
@Singleton
public class Reports {

    private final LedgerRepository ledger;
    private final Users users;

    public Reports(LedgerRepository ledger, Users users) {
        this.ledger = ledger;
        this.users = users;
    }

    String forAdmin(DeliveryReport report) {
        return TallyReport.html(
                report,
                users.names(report.missed().stream()
                        .map(DeliveryReport.Miss::chatId)
                        .toList()));
    }

    Table misses(String messageId) {
        List<LedgerRow> misses = ledger.misses(messageId);
        Map<Long, String> names =
                users.names(misses.stream().map(LedgerRow::chatId).toList());
        return new Table(
                List.of("Name", "Chat id", "Channel", "Outcome", "Reason"),
                misses.stream()
                        .map(row -> List.of(
                                names.getOrDefault(row.chatId(), ""),
                                String.valueOf(row.chatId()),
                                row.channelId().wireName(),
                                row.outcome().wireName(),
                                Objects.toString(row.reason(), "")))
                        .toList());
    }
}
