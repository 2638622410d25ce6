package org.crier.dispatcher.ledger;

import com.mongodb.client.model.Accumulators;
import com.mongodb.client.model.Aggregates;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Sorts;
import com.mongodb.client.model.Updates;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bson.Document;
import org.bson.conversions.Bson;
import org.crier.kit.store.RecordRepository;
import org.crier.model.delivery.LedgerRow;
import org.crier.model.delivery.Outcome;
import org.crier.model.message.ChannelId;

/** The writer of {@code Deliveries}: a row for each delivery, read and written in batches. */
@Singleton
public class LedgerRepository implements RecordRepository<LedgerRow, String> {
    public record Group(String messageId, ChannelId channel, Outcome outcome) {}

    private record Counted(Group id, int count) {}

    private final MessageChanges changes;
    private final MeterRegistry metrics;

    public LedgerRepository(MessageChanges changes, MeterRegistry metrics) {
        this.changes = changes;
        this.metrics = metrics;
    }

    @Override
    public void ensureIndexes() {
        store().indexed("messageId", "outcome").indexed("chatId");
    }

    public Map<String, LedgerRow> rows(Collection<String> ids) {
        return listByIds(ids).stream().collect(Collectors.toMap(LedgerRow::id, row -> row));
    }

    public void record(List<LedgerRow> rows) {
        saveAll(rows);
        rows.forEach(row -> metrics.counter(
                        "crier.deliveries",
                        "channel",
                        row.channelId().wireName(),
                        "outcome",
                        row.outcome().wireName())
                .increment());
        rows.stream().map(LedgerRow::messageId).distinct().forEach(changes::note);
    }

    public long countOf(String messageId) {
        return count(of(messageId));
    }

    public boolean anyPending(String messageId) {
        return find(of(messageId, Outcome.RETRYING, Outcome.HELD))
                .firstResultOptional()
                .isPresent();
    }

    public Map<Group, Integer> countByOutcome(List<String> messageIds) {
        Document group = new Document("messageId", "$messageId")
                .append("channel", "$channel")
                .append("outcome", "$outcome");
        Map<Group, Integer> counts = new HashMap<>();
        mongoCollection()
                .aggregate(
                        List.of(
                                Aggregates.match(Filters.in("messageId", messageIds)),
                                Aggregates.group(group, Accumulators.sum("count", 1))),
                        Counted.class)
                .forEach(counted -> counts.put(counted.id(), counted.count()));
        return counts;
    }

    /** Without the rows of those who asked to be forgotten. */
    public List<LedgerRow> missed(String messageId, int limit) {
        return listRange(
                Filters.and(of(messageId, Outcome.FAILED, Outcome.RETRYING, Outcome.SKIPPED), Filters.ne("chatId", 0L)),
                Sorts.ascending("outcome"),
                0,
                limit);
    }

    /** The chats whose numbers the message's list had. */
    public Set<Long> listedChats(String messageId) {
        return list(Filters.and(of(messageId), Filters.exists("listed"))).stream()
                .map(LedgerRow::chatId)
                .collect(Collectors.toSet());
    }

    public void forFailed(String messageId, int batchSize, Consumer<List<LedgerRow>> reader) {
        store().inBatches(
                        Filters.and(of(messageId), Filters.eq("outcome", Outcome.FAILED.wireName())),
                        batchSize,
                        reader);
    }

    /** Leaves a row alone whose next round has been recorded meanwhile. */
    public void markRetrying(List<LedgerRow> rows, Instant at) {
        rows.stream()
                .collect(
                        Collectors.groupingBy(LedgerRow::round, Collectors.mapping(LedgerRow::id, Collectors.toList())))
                .forEach((round, ids) -> mongoCollection()
                        .updateMany(
                                Filters.and(Filters.in("_id", ids), Filters.eq("round", round)),
                                Updates.combine(
                                        Updates.set("outcome", Outcome.RETRYING.wireName()), Updates.set("at", at))));
    }

    /**
     * Counts those that are in a Telegram chat, and were sent after this time.
     *
     * @param edits whether a row counts that only rewrote an earlier message
     */
    public long countShown(String messageId, Instant since, boolean edits) {
        return count(
                edits
                        ? shown(messageId, since)
                        : Filters.and(shown(messageId, since), Filters.ne("placement.edit", true)));
    }

    public long countInTelegramDigests(String messageId) {
        return count(Filters.and(
                of(messageId, Outcome.SENT),
                Filters.eq("channel", ChannelId.TELEGRAM.wireName()),
                Filters.eq("reason", LedgerRows.IN_DIGEST)));
    }

    public List<LedgerRow> oldestShown(String messageId, Instant since, int limit) {
        return listRange(shown(messageId, since), Sorts.ascending("at"), 0, limit);
    }

    public List<LedgerRow> latestOf(long chatId, int limit) {
        return listRange(Filters.eq("chatId", chatId), Sorts.descending("at"), 0, limit);
    }

    public long countSentTo(long chatId) {
        return count(Filters.and(Filters.eq("chatId", chatId), Filters.eq("outcome", Outcome.SENT.wireName())));
    }

    public void deleteRowsOf(String messageId) {
        delete(of(messageId));
    }

    /** Keeps a person's rows as counts only, so that reports still add up. */
    public long erase(long chatId) {
        Bson theirs = Filters.eq("chatId", chatId);
        saveAll(list(theirs).stream().map(LedgerRows::anonymous).toList());
        return delete(theirs);
    }

    private static Bson of(String messageId) {
        return Filters.eq("messageId", messageId);
    }

    private static Bson of(String messageId, Outcome... outcomes) {
        return Filters.and(
                of(messageId),
                Filters.in("outcome", Stream.of(outcomes).map(Outcome::wireName).toList()));
    }

    private static Bson shown(String messageId, Instant since) {
        return Filters.and(
                of(messageId),
                Filters.exists("telegramIds.0"),
                Filters.gt("at", since),
                Filters.or(Filters.exists("placement", false), Filters.gt("placement.sentAt", since)));
    }
}
