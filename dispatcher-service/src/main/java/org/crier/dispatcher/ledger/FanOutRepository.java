package org.crier.dispatcher.ledger;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Projections;
import com.mongodb.client.model.Sorts;
import com.mongodb.client.model.Updates;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bson.conversions.Bson;
import org.crier.kit.store.RecordRepository;
import org.crier.kit.topics.ServiceMessage;
import org.crier.model.delivery.DeliveryReport;
import org.crier.model.message.ChannelId;
import org.crier.model.message.FormattedNotice;
import org.crier.runtime.store.Documents;

/** The writer of {@code FanOuts}. */
@Singleton
public class FanOutRepository implements RecordRepository<FanOut, String> {
    private static final String EVENT_OWED = "eventOwedSince";

    private static final int MOST_CACHED_CHARACTERS = 2_000_000;
    private static final int CHARACTERS_BESIDE_TEXT = 5000;

    private final MessageChanges changes;
    private final LoadingCache<String, Optional<FanOut>> recent;
    private final Clock clock;

    public FanOutRepository(Clock clock, MessageChanges changes) {
        this.changes = changes;
        // Short-lived, so that a recall on another replica takes hold here within a second.
        this.recent = Caffeine.newBuilder()
                .expireAfterWrite(Duration.ofSeconds(1))
                .maximumWeight(MOST_CACHED_CHARACTERS)
                .<String, Optional<FanOut>>weigher((id, record) -> CHARACTERS_BESIDE_TEXT
                        + record.map(FanOut::body)
                                .map(body -> body.text().length())
                                .orElse(0))
                .build(this::findByIdOptional);
        this.clock = clock;
    }

    @Override
    public void ensureIndexes() {
        store().indexed("cutoff")
                .indexed("noticeId")
                .indexed("recalling")
                .indexed("soleRecipient")
                .indexed("eventOwedSince");
    }

    /** The message's record: a new one, or the one from when it was first seen. */
    public FanOut open(FormattedNotice message) {
        FanOut fresh = FanOut.of(message, clock.instant());
        FanOut record =
                insertIfAbsent(fresh) ? fresh : findByIdOptional(message.id()).orElseThrow();
        recent.put(record.id(), Optional.of(record));
        return record;
    }

    public void finish(String id, Map<ChannelId, Integer> totals) {
        List<FanOut.Total> others = totals.entrySet().stream()
                .filter(total -> !Set.of(ChannelId.TELEGRAM, ChannelId.WEB_PUSH).contains(total.getKey()))
                .map(total -> new FanOut.Total(total.getKey(), total.getValue()))
                .toList();
        change(
                id,
                Updates.set("finishedAt", clock.instant()),
                Updates.set("telegramTotal", totals.getOrDefault(ChannelId.TELEGRAM, 0)),
                Updates.set("pushTotal", totals.getOrDefault(ChannelId.WEB_PUSH, 0)),
                others.isEmpty() ? Updates.unset("otherTotals") : Updates.set("otherTotals", Documents.value(others)));
        changes.note(id);
    }

    /** As it was at most a second ago. */
    public Optional<FanOut> cached(String id) {
        return recent.get(id);
    }

    /** The ids of the later messages that tell some people the office's answer about the same notice. */
    public List<String> answersAfter(FanOut answer) {
        return list(Filters.and(
                        Filters.eq("noticeId", answer.noticeId()),
                        Filters.gt("cutoff", answer.cutoff()),
                        Filters.eq("body.audience.type", "people")))
                .stream()
                .map(FanOut::id)
                .toList();
    }

    /** @param id a message's, or a notice's for its latest message */
    public Optional<FanOut> findMessage(String id) {
        return findByIdOptional(id)
                .or(() -> find(
                                Filters.and(Filters.eq("noticeId", id), Filters.ne("body.audience.type", "people")),
                                Sorts.descending("cutoff"))
                        .firstResultOptional());
    }

    public List<FanOut> versionsOf(String noticeId) {
        return list(Filters.eq("noticeId", noticeId));
    }

    /** Notices come first, since recalling one can recall thousands of digests. Of the other messages, the latest do. */
    public List<FanOut> beingRecalled(int limit) {
        return listRange(Filters.eq("recalling", true), Sorts.descending("noticeId", "recalledAt"), 0, limit);
    }

    /** What people sent, with all these words in the title, newest first. The bodies are not read. */
    public List<FanOut> search(String words, int offset, int limit) {
        return mongoCollection()
                .find(titled(words))
                .projection(Projections.exclude("body"))
                .sort(Sorts.descending("cutoff"))
                .skip(offset)
                .limit(limit)
                .into(new ArrayList<>());
    }

    public long countMatches(String words) {
        return count(titled(words));
    }

    public List<FanOut> untrimmedBefore(Instant time, int limit) {
        return listRange(
                Filters.and(Filters.lt("cutoff", time), Filters.exists("finishedAt"), Filters.ne("trimmed", true)),
                Sorts.ascending("cutoff"),
                0,
                limit);
    }

    public void markTrimmed(String id) {
        change(id, Updates.set("trimmed", true));
    }

    public void oweEvent(String id) {
        change(id, Updates.set(EVENT_OWED, clock.instant()));
    }

    public void forOwingEventSince(Instant time, int batchSize, Consumer<List<FanOut>> reader) {
        store().inBatches(Filters.lte(EVENT_OWED, time), batchSize, reader);
    }

    /** Changes nothing if a retry has begun since the record was read. */
    public void markEventPublished(FanOut record) {
        store().updateIf(
                        Filters.and(Filters.eq("_id", record.id()), Filters.eq(EVENT_OWED, record.eventOwedSince())),
                        Updates.unset(EVENT_OWED));
    }

    public void stop(String id, String reason) {
        change(id, Updates.set("stopped", reason));
    }

    public void recall(String id) {
        change(
                id,
                Updates.set("stopped", "recalled"),
                Updates.set("recalledAt", clock.instant()),
                Updates.set("recalling", true));
    }

    public void recallDone(String id) {
        change(id, Updates.set("recalling", false), Updates.set(EVENT_OWED, clock.instant()));
    }

    public void archive(String id, List<DeliveryReport.Tally> tallies) {
        change(id, Updates.set("archived", Documents.value(tallies)), Updates.unset("body"), Updates.unset(EVENT_OWED));
    }

    /** Removes the words of the messages that were this person's alone. */
    public long erase(long chatId) {
        Bson blank = Updates.combine(
                Updates.unset("body"), Updates.unset("soleRecipient"), Updates.set("title", "An erased message"));
        long erased = mongoCollection()
                .updateMany(Filters.eq("soleRecipient", chatId), blank)
                .getModifiedCount();
        recent.invalidateAll();
        return erased;
    }

    private static Bson titled(String words) {
        return Filters.and(Stream.concat(
                        Stream.of(Filters.not(Filters.regex("_id", ServiceMessage.idPattern()))),
                        Stream.of(words.strip().split("[\\s\\p{Cntrl}]+"))
                                .map(word -> Filters.regex("title", Pattern.quote(word), "i")))
                .toList());
    }

    private void change(String id, Bson... updates) {
        store().update(id, Updates.combine(updates));
        recent.invalidate(id);
    }
}
