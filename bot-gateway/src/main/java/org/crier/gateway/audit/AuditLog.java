package org.crier.gateway.audit;

import io.quarkus.mongodb.panache.common.MongoEntity;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.crier.gateway.bot.Request;
import org.crier.gateway.people.Erasure;
import org.crier.model.Ids;
import org.crier.telegram.text.Html;

/** The log of who sent, approved, imported or revoked what, and when. */
@Singleton
public class AuditLog implements Erasure {
    public static final int MOST_EXPORTED = 20_000;
    private static final int LONGEST_DETAIL = 2000;

    /** @param action a verb in the past tense, such as {@code sent}; it and {@code detail} are plain text */
    @MongoEntity(collection = "Audit")
    public record Entry(String id, Instant at, Actor actor, String action, String detail) {}

    public record Page(List<Entry> entries, long total) {}

    private final AuditEntryRepository entries;
    private final Clock clock;

    public AuditLog(AuditEntryRepository entries, Clock clock) {
        this.entries = entries;
        this.clock = clock;
    }

    /** @param cause names the request, so that handling it again adds no second entry */
    public void record(String cause, Actor actor, String action, String detail) {
        entries.insertIfAbsent(
                new Entry(Ids.of(cause, action), clock.instant(), actor, action, Html.shorten(detail, LONGEST_DETAIL)));
    }

    /** Records an action that is never handled a second time, so each call adds an entry. */
    public void record(Actor actor, String action, String detail) {
        record(UUID.randomUUID().toString(), actor, action, detail);
    }

    public void record(Request request, String action, String detail) {
        record(request.id(), Actor.of(request), action, detail);
    }

    /** Newest first. */
    public Page page(int offset, int limit) {
        return new Page(entries.newest(offset, limit), entries.count());
    }

    public ExportTable export() {
        return new ExportTable(
                List.of("When", "Who", "Chat id", "Action", "What"),
                page(0, MOST_EXPORTED).entries().stream().map(this::row).toList());
    }

    /** What was done stays on record; whose account did it, or got it, does not. */
    @Override
    public void erase(long chatId) {
        String mention = "\\bchat " + chatId + "\\b";
        entries.withDetail(mention)
                .forEach(entry -> entries.setDetail(entry.id(), entry.detail().replaceAll(mention, "an erased chat")));
        entries.replaceActor(chatId, new Actor("(erased)", null));
    }

    private List<String> row(Entry entry) {
        return List.of(
                DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
                        entry.at().truncatedTo(ChronoUnit.SECONDS).atZone(clock.getZone())),
                entry.actor().name(),
                Objects.toString(entry.actor().chatId(), ""),
                entry.action(),
                entry.detail());
    }
}
