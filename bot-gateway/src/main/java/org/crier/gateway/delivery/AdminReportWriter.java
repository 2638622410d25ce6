package org.crier.gateway.delivery;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.crier.gateway.audit.ExportTable;
import org.crier.gateway.people.UserRepository;
import org.crier.model.delivery.DeliveryReport;
import org.crier.model.delivery.LedgerRow;
import org.crier.model.delivery.OmittedChats;

/** The dispatcher's figures with the people's names, as a message or a spreadsheet. */
@Singleton
public class AdminReportWriter {

    private final LedgerRepository ledger;
    private final OmissionRepository omissions;
    private final UserRepository users;

    public AdminReportWriter(LedgerRepository ledger, OmissionRepository omissions, UserRepository users) {
        this.omissions = omissions;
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

    ExportTable misses(String messageId) {
        List<LedgerRow> misses = ledger.misses(messageId);
        Map<Long, String> names =
                users.names(misses.stream().map(LedgerRow::chatId).toList());
        return new ExportTable(
                List.of("Name", "Chat id", "Channel", "Outcome", "Reason"),
                Stream.concat(
                                misses.stream()
                                        .map(row -> List.of(
                                                names.getOrDefault(row.chatId(), ""),
                                                String.valueOf(row.chatId()),
                                                row.channelId().wireName(),
                                                row.outcome().wireName(),
                                                Objects.toString(row.reason(), ""))),
                                omissions.of(messageId).stream().flatMap(this::rows))
                        .toList());
    }

    private Stream<List<String>> rows(OmittedChats part) {
        Map<Long, String> names = users.names(part.chatIds());
        return part.chatIds().stream()
                .map(chat -> List.of(
                        names.getOrDefault(chat, ""),
                        String.valueOf(chat),
                        "",
                        "left out",
                        part.setting().words()));
    }
}
