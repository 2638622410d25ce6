package org.crier.gateway.reports;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Updates;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.crier.gateway.bot.Erasure;
import org.crier.gateway.posts.Posts;
import org.crier.kit.Outages;
import org.crier.kit.topics.Publisher;
import org.crier.model.Ids;
import org.crier.model.delivery.DeliveryReport;
import org.crier.model.message.Audience;
import org.crier.model.message.Button;
import org.crier.model.message.Channel;
import org.crier.model.message.FormattedNotice;
import org.crier.runtime.store.Database;
import org.crier.runtime.store.Store;
import org.crier.telegram.text.Html;
import org.jboss.logging.Logger;

/** Tells whoever sent something how it went, once that is known. What is watched is stored, so a restart loses no report. */
@Singleton
public class Watches implements Erasure {
    private static final Logger LOG = Logger.getLogger(Watches.class);
    /** A teacher hears after this long even if somebody is still being tried. */
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private static final Duration GIVE_UP = Duration.ofDays(2);

    public enum Kind {
        /** By family. */
        POST,
        /** In figures. */
        TALLY,
        /** Only if it failed. */
        REPLY
    }

    record Watch(String id, Kind kind, String messageId, long chatId, Instant since, Instant due) {}

    private final Store<Watch> store;
    private final Deliveries deliveries;
    private final Reports reports;
    private final Posts posts;
    private final Publisher publisher;
    private final Clock clock;

    public Watches(
            Database database, Deliveries deliveries, Reports reports, Posts posts, Publisher publisher, Clock clock) {
        this.store = database.store("DeliveryWatches", Watch.class);
        this.deliveries = deliveries;
        this.reports = reports;
        this.posts = posts;
        this.publisher = publisher;
        this.clock = clock;
    }

    /** @param cause the same cause gives a chat one report, whichever replica sends it */
    public void watch(String cause, Kind kind, String messageId, long chatId) {
        store.insert(new Watch(
                Ids.of(cause, kind.name(), String.valueOf(chatId)),
                kind,
                messageId,
                chatId,
                clock.instant(),
                clock.instant()));
    }

    @Override
    public void erase(long chatId) {
        store.deleteAll(Filters.eq("chatId", chatId));
    }

    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void look() {
        try {
            store.find(Filters.lte("due", clock.instant())).forEach(this::look);
        } catch (RuntimeException failure) {
            if (!Outages.causedBy(failure)) {
                throw failure;
            }
            LOG.debugf("Reports wait for a dependency: %s", failure.toString());
        }
    }

    private void look(Watch watch) {
        Optional<DeliveryReport> report = deliveries.report(watch.messageId());
        Instant now = clock.instant();
        if (report.filter(DeliveryReport::settled).isPresent()
                || now.isAfter(watch.since().plus(GIVE_UP))) {
            report.filter(last -> !last.recalled()).ifPresent(last -> tell(watch, last, "final"));
            store.delete(watch.id());
        } else if (now.isAfter(watch.since().plus(PATIENCE))) {
            if (watch.kind() == Kind.POST && watch.due().equals(watch.since())) {
                report.ifPresent(soFar -> tell(watch, soFar, "interim"));
            }
            store.update(watch.id(), Updates.set("due", now.plus(PATIENCE.dividedBy(4))));
        }
    }

    private void tell(Watch watch, DeliveryReport report, String stage) {
        Optional<String> text = switch (watch.kind()) {
            case POST -> posts.get(watch.messageId()).map(reports::forSender);
            case TALLY -> Optional.of("📬 " + reports.forAdmin(report));
            case REPLY ->
                report.missed().stream()
                        .findFirst()
                        .map(miss -> "⚠️ " + Html.bold("Your reply did not arrive.")
                                + " The other side cannot be reached here just now; the office can help.");
        };
        List<List<Button>> buttons = switch (watch.kind()) {
            case POST -> List.of(List.of(Button.action("Recall…", Mending.ASK_RECALL, watch.messageId())));
            case TALLY -> ReportCommand.buttons(report);
            case REPLY -> List.of();
        };
        text.ifPresent(html -> publisher.send(
                FormattedNotice.of(Deliveries.ASIDE + Ids.of(watch.id(), stage), Audience.person(watch.chatId()), html)
                        .titled("Delivery report")
                        .withButtons(buttons)
                        .on(Set.of(Channel.TELEGRAM))));
    }
}
