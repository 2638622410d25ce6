package org.crier.dispatcher.sending;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.crier.dispatcher.chats.PublicChatResolver;
import org.crier.dispatcher.drives.NoticeNowFinder;
import org.crier.dispatcher.ledger.FanOut;
import org.crier.dispatcher.ledger.FanOutRepository;
import org.crier.dispatcher.ledger.LedgerRepository;
import org.crier.dispatcher.ledger.LedgerRows;
import org.crier.dispatcher.ledger.ReachabilityRepository;
import org.crier.dispatcher.ledger.SilentMessage;
import org.crier.dispatcher.ledger.SilentMessageRepository;
import org.crier.dispatcher.ledger.UserRepository;
import org.crier.model.Times;
import org.crier.model.delivery.Delivery;
import org.crier.model.delivery.LedgerRow;
import org.crier.model.delivery.Outcome;
import org.crier.model.delivery.Reachability;
import org.crier.model.message.Audience;
import org.crier.model.message.ChannelId;
import org.crier.model.message.FormattedNotice;
import org.crier.model.people.User;
import org.jspecify.annotations.Nullable;

/** Looks a batch of deliveries up, and decides which of them still need sending. */
@Singleton
public class SendPlanner {
    /** Exactly one of the last two is set. */
    record Decision(
            SendAttempt step,
            @Nullable SendTask task,
            @Nullable SendResult result) {}

    private final UserRepository users;
    private final LedgerRepository ledger;
    private final FanOutRepository fanOuts;
    private final ParkedDeliveryRepository parkedDeliveries;
    private final ReachabilityRepository reachability;
    private final PublicChatResolver publicChats;
    private final SilentMessageRepository silentMessages;
    private final NoticeNowFinder notices;
    private final Clock clock;

    public SendPlanner(
            LedgerRepository ledger,
            FanOutRepository fanOuts,
            ParkedDeliveryRepository parkedDeliveries,
            ReachabilityRepository reachability,
            UserRepository users,
            PublicChatResolver publicChats,
            SilentMessageRepository silentMessages,
            NoticeNowFinder notices,
            Clock clock) {
        this.notices = notices;
        this.silentMessages = silentMessages;
        this.publicChats = publicChats;
        this.users = users;
        this.ledger = ledger;
        this.fanOuts = fanOuts;
        this.parkedDeliveries = parkedDeliveries;
        this.reachability = reachability;
        this.clock = clock;
    }

    List<Decision> decide(List<QueuedDelivery> queuedDeliveries) {
        List<Delivery> deliveries =
                queuedDeliveries.stream().map(QueuedDelivery::delivery).toList();
        List<Long> chats = deliveries.stream().map(Delivery::chatId).toList();
        Map<String, LedgerRow> rows = ledger.rows(deliveries.stream()
                .flatMap(each -> Stream.concat(Stream.of(each.id()), previousId(each).stream()))
                .toList());
        Map<String, ParkedDeliveryRepository.ParkedDeliveries> parkedByChat =
                parkedDeliveries.parkedByChat(queuedDeliveries);
        Map<Long, Reachability> notes = reachability.of(chats);
        Map<Long, User> people = users.byChat(chats);
        Map<Long, SilentMessage> lastSilent = silentMessages.openIn(deliveries.stream()
                .filter(each -> each.sound() == Delivery.Sound.SILENT)
                .map(Delivery::chatId)
                .toList());
        List<Decision> decisions = new ArrayList<>();
        for (QueuedDelivery queued : queuedDeliveries) {
            Delivery delivery = queued.delivery();
            LedgerRow row = rows.getOrDefault(
                    delivery.id(), LedgerRows.first(delivery, Outcome.RETRYING, null, clock.instant()));
            Reachability note = delivery.channelId().equals(ChannelId.TELEGRAM) ? notes.get(delivery.chatId()) : null;
            LedgerRow previous = previousId(delivery)
                    .map(rows::get)
                    .filter(each -> each.outcome() == Outcome.SENT && each.anchorId() != null)
                    .filter(each -> each.placed().chatId() == SendAttempt.addressOf(delivery, note))
                    .orElse(null);
            SendAttempt step = new SendAttempt(
                    queued,
                    row,
                    parkedByChat.get(ParkedDeliveryRepository.idOf(queued)),
                    note,
                    previous,
                    new AtomicInteger());
            decisions.add(decide(step, people.get(delivery.chatId()), lastSilent.get(delivery.chatId())));
        }
        return decisions;
    }

    /** Whether its message has been recalled or stopped, as far as was known a second ago. */
    boolean stopped(Delivery delivery) {
        return fanOuts.cached(delivery.messageId()).map(FanOut::stopped).isPresent();
    }

    private Decision decide(SendAttempt step, @Nullable User user, @Nullable SilentMessage lastSilent) {
        Delivery delivery = step.queued().delivery();
        FanOut record = fanOuts.cached(delivery.messageId()).orElse(null);
        FormattedNotice message = record == null ? null : record.body();
        if (record == null || message == null || settled(step)) {
            return new Decision(step, null, new SendResult.Repeat());
        }
        Optional<SendResult> obstacle = obstacle(step, record, message, user);
        if (obstacle.isPresent()) {
            return new Decision(step, null, obstacle.get());
        }
        boolean late = delivery.round() > 0
                || step.row().outcome() == Outcome.HELD
                || step.queued().resumed();
        Optional<NoticeNowFinder.NoticeNow> now =
                notices.of(late && step.row().partsSent() == 0 ? record.noticeId() : null);
        if (now.filter(notice -> message.audience() instanceof Audience.People
                        ? hasLaterAnswer(record, delivery)
                        : notice.replaces(message.id()))
                .isPresent()) {
            return new Decision(
                    step, null, new SendResult.Dropped(Outcome.SKIPPED, "a newer version goes in its place"));
        }
        LateDelivery current = now.map(
                        notice -> LateDelivery.of(delivery, message, notice, user, new Times(clock.getZone())))
                .orElse(new LateDelivery(delivery, message));
        Long topic = step.address() < 0 && message.audience() instanceof Audience.Subscribers
                ? publicChats.topicOf(step.address()).orElse(null)
                : null;
        BooleanSupplier wanted = () -> !step.queued().withdrawn() && !expired(message);
        return new Decision(
                step,
                new SendTask(
                        current.delivery(),
                        step.queued().lane() == DeliveryLane.URGENT,
                        current.message(),
                        step.address(),
                        topic,
                        step.row(),
                        step.previous(),
                        lastSilent,
                        wanted,
                        step.calls()),
                null);
    }

    /** The office's answer about a group is replaced only for those who have got its next answer. */
    private boolean hasLaterAnswer(FanOut answer, Delivery delivery) {
        return !ledger.rows(fanOuts.answersAfter(answer).stream()
                        .map(later -> Delivery.idOf(later, delivery.channelId(), delivery.chatId()))
                        .toList())
                .isEmpty();
    }

    private static boolean settled(SendAttempt step) {
        LedgerRow row = step.row();
        boolean retried =
                row.outcome() == Outcome.FAILED && step.queued().delivery().round() > row.round();
        boolean noLongerFirst = step.queued().resumed()
                && (step.parked() == null
                        || !step.parked()
                                .deliveries()
                                .get(0)
                                .equals(step.queued().delivery()));
        return noLongerFirst || !(row.outcome().pending() || retried);
    }

    private Optional<SendResult> obstacle(
            SendAttempt step, FanOut record, FormattedNotice message, @Nullable User user) {
        Delivery delivery = step.queued().delivery();
        Reachability note = step.note();
        boolean broadcast =
                message.audience() instanceof Audience.Subscribers || message.audience() instanceof Audience.Everyone;
        boolean insisting = delivery.round() > 0 || message.audience() instanceof Audience.Admins;
        if (broadcast && delivery.chatId() > 0 && user == null) {
            return Optional.of(new SendResult.Forgotten());
        }
        if (record.recalledAt() != null) {
            return Optional.of(new SendResult.Dropped(Outcome.RECALLED, "recalled before it was sent"));
        }
        if (record.stopped() != null) {
            return Optional.of(
                    new SendResult.Dropped(message.passesOn() ? Outcome.FAILED : Outcome.SKIPPED, record.stopped()));
        }
        if (expired(message)) {
            return Optional.of(new SendResult.Dropped(Outcome.SKIPPED, "its time had passed"));
        }
        if (user != null
                && !user.active()
                && delivery.chatId() > 0
                && !(message.audience() instanceof Audience.Admins)) {
            return Optional.of(
                    new SendResult.Dropped(broadcast ? Outcome.SKIPPED : Outcome.FAILED, "stopped the bot with /stop"));
        }
        if (note != null && note.blocks(user) && !insisting) {
            return Optional.of(new SendResult.Dropped(Outcome.FAILED, String.valueOf(note.refusal())));
        }
        return step.parked() != null && !step.queued().resumed()
                ? Optional.of(new SendResult.Behind())
                : Optional.empty();
    }

    private boolean expired(FormattedNotice message) {
        return message.expiresAt() != null && !clock.instant().isBefore(message.expiresAt());
    }

    private Optional<String> previousId(Delivery delivery) {
        return fanOuts.cached(delivery.messageId())
                .map(FanOut::body)
                .map(FormattedNotice::revision)
                .map(revision -> Delivery.idOf(revision.previousId(), delivery.channelId(), delivery.chatId()));
    }
}
