package org.crier.dispatcher.reports;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.crier.dispatcher.ledger.FanOut;
import org.crier.dispatcher.ledger.FanOutRepository;
import org.crier.dispatcher.ledger.LedgerRepository;
import org.crier.dispatcher.ledger.LedgerRepository.Group;
import org.crier.kit.topics.ServiceMessage;
import org.crier.model.delivery.DeliveryReport;
import org.crier.model.delivery.DeliveryReport.Tally;
import org.crier.model.delivery.DispatcherApi;
import org.crier.model.delivery.Outcome;
import org.crier.model.message.ChannelId;

/** Counts the ledger up into reports. */
@Singleton
public class ReportService {
    private static final int MOST_MISSES = 500;
    private static final int MOST_LISTED = 100;

    private final FanOutRepository fanOuts;
    private final LedgerRepository ledger;

    public ReportService(FanOutRepository fanOuts, LedgerRepository ledger) {
        this.fanOuts = fanOuts;
        this.ledger = ledger;
    }

    public DeliveryReport of(FanOut record) {

        List<DeliveryReport.Miss> missed = ledger.missed(record.id(), MOST_MISSES).stream()
                .map(row -> new DeliveryReport.Miss(
                        row.chatId(), row.channelId(), row.outcome(), Objects.toString(row.reason(), "")))
                .toList();
        return report(record, count(List.of(record)), missed);
    }

    /** Each {@link ServiceMessage} is left out: those would bury what people sent. */
    public DispatcherApi.Reports list(DispatcherApi.Listing listing) {
        String words = Objects.toString(listing.search(), "");
        List<FanOut> records = fanOuts.search(
                words, Math.max(0, listing.offset()), Math.max(1, Math.min(listing.limit(), MOST_LISTED)));
        Map<Group, Integer> counts = count(records);
        return new DispatcherApi.Reports(
                records.stream()
                        .map(record -> report(record, counts, List.of()))
                        .toList(),
                fanOuts.countMatches(words));
    }

    private Map<Group, Integer> count(List<FanOut> records) {
        return ledger.countByOutcome(records.stream().map(FanOut::id).toList());
    }

    private static DeliveryReport report(FanOut record, Map<Group, Integer> counts, List<DeliveryReport.Miss> missed) {
        List<Tally> tallies = record.archived().isEmpty()
                ? record.totals().keySet().stream()
                        .map(channel -> tally(record, channel, counts))
                        .toList()
                : record.archived();
        return new DeliveryReport(
                record.id(),
                record.noticeId(),
                record.title(),
                record.cutoff(),
                record.finishedAt() != null,
                record.recalledAt() != null,
                tallies,
                missed);
    }

    private static Tally tally(FanOut record, ChannelId channel, Map<Group, Integer> counts) {
        ToIntFunction<Outcome> count = outcome -> counts.getOrDefault(new Group(record.id(), channel, outcome), 0);
        int total = Math.max(
                record.totals().getOrDefault(channel, 0),
                Stream.of(Outcome.values()).mapToInt(count).sum());
        int pending = total
                - Stream.of(Outcome.values())
                        .filter(outcome -> !outcome.pending())
                        .mapToInt(count)
                        .sum();
        return new Tally(
                channel,
                total,
                count.applyAsInt(Outcome.SENT),
                pending,
                count.applyAsInt(Outcome.HELD),
                count.applyAsInt(Outcome.FAILED),
                count.applyAsInt(Outcome.SKIPPED),
                count.applyAsInt(Outcome.RECALLED));
    }
}
