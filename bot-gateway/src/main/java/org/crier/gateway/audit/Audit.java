package org.crier.gateway.audit;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Sorts;
import com.mongodb.client.model.Updates;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import org.crier.gateway.bot.Erasure;
import org.crier.gateway.bot.Request;
import org.crier.gateway.exports.Table;
import org.crier.model.Ids;
import org.crier.runtime.store.Database;
import org.crier.runtime.store.Documents;
import org.crier.runtime.store.Store;
import org.crier.telegram.text.Html;

/** The log of who sent, approved, imported or revoked what, and when. */
@Singleton
public class Audit implements Erasure {
    public static final int MOST_EXPORTED = 20_000;
    private static final int LONGEST_DETAIL = 2000;

    /** @param action a verb in the past tense, such as {@code sent}; it and {@code detail} are plain text */
    public record Entry(String id, Instant at, Actor actor, String action, String detail) {}

    public record Page(List<Entry> entries, long total) {}

    private final Store<Entry> entries;
    private final Clock clock;

    public Audit(Database database, Clock clock) {
        this.entries = database.store("Audit", Entry.class).indexed("at");
        this.clock = clock;
    }

    /** @param cause names the request, so that handling it again adds no second entry */
    public void record(String cause, Actor actor, String action, String detail) {
        entries.insert(
                new Entry(Ids.of(cause, action), clock.instant(), actor, action, Html.shorten(detail, LONGEST_DETAIL)));
    }

    public void record(Request request, String action, String detail) {
        record(request.id(), Actor.of(request), action, detail);
    }

    /** Newest first. */
    public Page page(int offset, int limit) {
        return new Page(
                entries.find(Store.ALL, Sorts.descending("at", "_id"), offset, limit), entries.count(Store.ALL));
    }

    public Table export() {
        return new Table(
                List.of("When", "Who", "Chat id", "Action", "What"),
                page(0, MOST_EXPORTED).entries().stream().map(this::row).toList());
    }

    /** What was done stays on record; whose account did it, or got it, does not. */
    @Override
    public void erase(long chatId) {
        String mention = "\\bchat " + chatId + "\\b";
        entries.find(Filters.regex("detail", mention))
                .forEach(entry -> entries.update(
                        entry.id(), Updates.set("detail", entry.detail().replaceAll(mention, "an erased chat"))));
        entries.collection()
                .updateMany(
                        Filters.eq("actor.chatId", chatId),
                        Updates.set("actor", Documents.value(new Actor("(erased)", null))));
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
