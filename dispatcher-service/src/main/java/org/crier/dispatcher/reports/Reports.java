package org.crier.dispatcher.reports;

import com.mongodb.client.model.Accumulators;
import com.mongodb.client.model.Aggregates;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Sorts;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bson.Document;
import org.bson.conversions.Bson;
import org.crier.dispatcher.holding.Digest;
import org.crier.dispatcher.ledger.FanOut;
import org.crier.dispatcher.ledger.FanOuts;
import org.crier.dispatcher.ledger.Ledger;
import org.crier.model.delivery.DeliveryReport;
import org.crier.model.delivery.DeliveryReport.Tally;
import org.crier.model.delivery.DispatcherApi;
import org.crier.model.delivery.Outcome;
import org.crier.model.message.Channel;
import org.crier.runtime.store.Documents;

/** Counts the ledger up into reports. */
@Singleton
public class Reports {
    private static final int MOST_MISSES = 500;
    private static final int MOST_LISTED = 100;

    private record Group(String messageId, Channel channel, Outcome outcome) {}

    private record Counted(Group id, int count) {}

    private final FanOuts fanOuts;
    private final Ledger ledger;

    public Reports(FanOuts fanOuts, Ledger ledger) {
        this.fanOuts = fanOuts;
        this.ledger = ledger;
    }

    public DeliveryReport of(FanOut record) {
        Bson without = Filters.and(
                Filters.eq("messageId", record.id()),
                Filters.in(
                        "outcome",
                        Stream.of(Outcome.FAILED, Outcome.RETRYING, Outcome.SKIPPED)
                                .map(Outcome::wireName)
                                .toList()),
                Filters.ne("chatId", 0L));
        List<DeliveryReport.Miss> missed =
                ledger.store().find(without, Sorts.ascending("outcome"), 0, MOST_MISSES).stream()
                        .map(row -> new DeliveryReport.Miss(
                                row.chatId(), row.channel(), row.outcome(), Objects.toString(row.reason(), "")))
                        .toList();
        return report(record, count(List.of(record)), missed);
    }

    /** Alerts and digests are left out: they would bury what people sent. */
    public DispatcherApi.Reports list(DispatcherApi.Listing listing) {
        Bson wanted = Filters.and(Stream.concat(
                        Stream.of(Filters.not(Filters.regex("_id", "^(alert-|" + Digest.ID_PREFIX + ")"))),
                        Stream.of(Objects.toString(listing.search(), "").strip().split("\\s+"))
                                .map(word -> Filters.regex("title", Pattern.quote(word), "i")))
                .toList());
        List<FanOut> records = fanOuts.store()
                .find(
                        wanted,
                        Sorts.descending("cutoff"),
                        Math.max(0, listing.offset()),
                        Math.max(1, Math.min(listing.limit(), MOST_LISTED)));
        Map<Group, Integer> counts = count(records);
        return new DispatcherApi.Reports(
                records.stream()
                        .map(record -> report(record, counts, List.of()))
                        .toList(),
                fanOuts.store().count(wanted));
    }

    private Map<Group, Integer> count(List<FanOut> records) {
        Document group = new Document("messageId", "$messageId")
                .append("channel", "$channel")
                .append("outcome", "$outcome");
        Map<Group, Integer> counts = new HashMap<>();
        ledger.store()
                .collection()
                .aggregate(List.of(
                        Aggregates.match(Filters.in(
                                "messageId", records.stream().map(FanOut::id).toList())),
                        Aggregates.group(group, Accumulators.sum("count", 1))))
                .map(document -> Documents.read(document, Counted.class))
                .forEach(counted -> counts.put(counted.id(), counted.count()));
        return counts;
    }

    private static DeliveryReport report(FanOut record, Map<Group, Integer> counts, List<DeliveryReport.Miss> missed) {
        List<Tally> tallies = record.archived().isEmpty()
                ? Stream.of(Channel.values())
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

    private static Tally tally(FanOut record, Channel channel, Map<Group, Integer> counts) {
        ToIntFunction<Outcome> count = outcome -> counts.getOrDefault(new Group(record.id(), channel, outcome), 0);
        int total = Math.max(
                record.total(channel),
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
