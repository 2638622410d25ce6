package org.crier.gateway.delivery;

import io.quarkus.mongodb.panache.common.MongoEntity;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.crier.gateway.bot.screens.Screen;
import org.crier.gateway.people.Erasure;
import org.crier.kit.Outages;
import org.crier.kit.topics.Publisher;
import org.crier.kit.topics.ServiceMessage;
import org.crier.model.Ids;
import org.crier.model.delivery.DeliveryEvent;
import org.crier.model.delivery.DeliveryReport;
import org.crier.model.message.Audience;
import org.crier.model.message.Channel;
import org.crier.model.message.FormattedNotice;
import org.crier.telegram.text.Html;

/** Tells whoever sent something how it went, once that is known. What is watched is stored, so a restart loses no report. */
@Singleton
public class SenderReportService implements Erasure {
    /** A teacher hears after this long even if somebody is still being tried. */
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private static final Duration LATER_CHECKS = Duration.ofHours(1);
    private static final Duration GIVE_UP = Duration.ofDays(2);

    public enum Kind {
        /** By family. */
        POST,
        /** In figures. */
        TALLY,
        /** Only if it failed. */
        REPLY
    }

    @MongoEntity(collection = "DeliveryWatches")
    record Watch(String id, Kind kind, String messageId, long chatId, Instant since, Instant due) {}

    private final StaffMessages staffMessages;
    private final DeliveryWatchRepository watches;
    private final DeliveryService deliveries;
    private final AdminReportWriter reports;
    private final Publisher publisher;
    private final Clock clock;

    public SenderReportService(
            DeliveryWatchRepository watches,
            DeliveryService deliveries,
            AdminReportWriter reports,
            StaffMessages staffMessages,
            Publisher publisher,
            Clock clock) {
        this.staffMessages = staffMessages;
        this.watches = watches;
        this.deliveries = deliveries;
        this.reports = reports;
        this.publisher = publisher;
        this.clock = clock;
    }

    /** @param cause the same cause gives a chat one report, whichever replica sends it */
    public void watch(String cause, Kind kind, String messageId, long chatId) {
        Instant now = clock.instant();
        Watch watch = new Watch(Ids.of(cause, kind.name(), String.valueOf(chatId)), kind, messageId, chatId, now, now);
        watches.insertIfAbsent(watch);
        // Its event may have come and gone already.
        Outages.attempt(() -> look(watch));
    }

    void onSettled(DeliveryEvent event) {
        watches.ofMessage(event.messageId()).forEach(this::look);
    }

    @Override
    public void erase(long chatId) {
        watches.erase(chatId);
    }

    /** For a message that takes long: its sender gets the figures so far, and in the end it is given up. */
    @Scheduled(every = "15s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void checkOverdue() {
        Outages.attempt(() -> watches.dueBy(clock.instant().minus(PATIENCE)).forEach(this::look));
    }

    private void look(Watch watch) {
        Optional<DeliveryReport> report = deliveries.report(watch.messageId());
        Instant now = clock.instant();
        if (report.filter(DeliveryReport::settled).isPresent()
                || now.isAfter(watch.since().plus(GIVE_UP))) {
            report.filter(last -> !last.recalled()).ifPresent(last -> tell(watch, last, "final"));
            watches.deleteById(watch.id());
        } else if (now.isAfter(watch.since().plus(PATIENCE))) {
            if (watch.kind() == Kind.POST && watch.due().equals(watch.since())) {
                report.ifPresent(soFar -> tell(watch, soFar, "interim"));
            }
            watches.postpone(watch.id(), now.plus(LATER_CHECKS));
        }
    }

    private void tell(Watch watch, DeliveryReport report, String stage) {
        Optional<Screen> text = switch (watch.kind()) {
            case POST -> staffMessages.reportForSender(watch.messageId());
            case TALLY -> Optional.of(new Screen("📬 " + reports.forAdmin(report), ReportCommand.buttons(report)));
            case REPLY ->
                report.missed().stream()
                        .findFirst()
                        .map(miss -> new Screen(
                                "⚠️ " + Html.bold("Your message did not arrive.")
                                        + " The other side cannot be reached here just now; the office can help.\n"
                                        + Html.escape(report.title()),
                                List.of()));
        };
        text.ifPresent(screen -> publisher.send(FormattedNotice.of(
                        ServiceMessage.ASIDE.id(Ids.of(watch.id(), stage)),
                        Audience.person(watch.chatId()),
                        screen.html())
                .titled("Delivery report")
                .withButtons(screen.buttons())
                .on(Set.of(Channel.TELEGRAM))));
    }
}
