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
import org.crier.dispatcher.ledger.FanOut;
import org.crier.dispatcher.ledger.FanOuts;
import org.crier.dispatcher.ledger.Ledger;
import org.crier.dispatcher.ledger.Reachability;
import org.crier.dispatcher.ledger.Rows;
import org.crier.dispatcher.ledger.UserRepository;
import org.crier.model.delivery.Delivery;
import org.crier.model.delivery.LedgerRow;
import org.crier.model.delivery.Outcome;
import org.crier.model.message.Audience;
import org.crier.model.message.ChannelId;
import org.crier.model.message.FormattedNotice;
import org.crier.model.people.User;
import org.jspecify.annotations.Nullable;

/** Looks a batch of parcels up, and decides which of them still need sending. */
@Singleton
public class Admission {
    /** Exactly one of the last two is set. */
    record Decision(
            Step step, @Nullable Errand errand, @Nullable Result result) {}

    private final UserRepository users;
    private final Ledger ledger;
    private final FanOuts fanOuts;
    private final Parking parking;
    private final Reachability reachability;
    private final Clock clock;

    public Admission(
            Ledger ledger,
            FanOuts fanOuts,
            Parking parking,
            Reachability reachability,
            UserRepository users,
            Clock clock) {
        this.users = users;
        this.ledger = ledger;
        this.fanOuts = fanOuts;
        this.parking = parking;
        this.reachability = reachability;
        this.clock = clock;
    }

    List<Decision> decide(List<Parcel> parcels) {
        List<Delivery> deliveries = parcels.stream().map(Parcel::delivery).toList();
        List<Long> chats = deliveries.stream().map(Delivery::chatId).toList();
        Map<String, LedgerRow> rows = ledger.rows(deliveries.stream()
                .flatMap(each -> Stream.concat(Stream.of(each.id()), previousId(each).stream()))
                .toList());
        Map<String, Parking.Spot> spots = parking.spots(parcels);
        Map<Long, Reachability.Note> notes = reachability.of(chats);
        Map<Long, User> people = users.byChat(chats);
        List<Decision> decisions = new ArrayList<>();
        for (Parcel parcel : parcels) {
            Delivery delivery = parcel.delivery();
            LedgerRow row =
                    rows.getOrDefault(delivery.id(), Rows.first(delivery, Outcome.RETRYING, null, clock.instant()));
            Reachability.Note note =
                    delivery.channelId().equals(ChannelId.TELEGRAM) ? notes.get(delivery.chatId()) : null;
            Step step = new Step(parcel, row, spots.get(Parking.spotOf(parcel)), note, new AtomicInteger());
            LedgerRow previous = previousId(delivery)
                    .map(rows::get)
                    .filter(each -> each.outcome() == Outcome.SENT && each.anchorId() != null)
                    .orElse(null);
            decisions.add(decide(step, people.get(delivery.chatId()), previous));
        }
        return decisions;
    }

    /** Whether its message has been recalled or stopped, as far as was known a second ago. */
    boolean stopped(Delivery delivery) {
        return fanOuts.cached(delivery.messageId()).map(FanOut::stopped).isPresent();
    }

    private Decision decide(Step step, @Nullable User user, @Nullable LedgerRow previous) {
        Delivery delivery = step.parcel().delivery();
        FanOut record = fanOuts.cached(delivery.messageId()).orElse(null);
        FormattedNotice message = record == null ? null : record.body();
        if (record == null || message == null || settled(step)) {
            return new Decision(step, null, new Result.Repeat());
        }
        Optional<Result> obstacle = obstacle(step, record, message, user);
        if (obstacle.isPresent()) {
            return new Decision(step, null, obstacle.get());
        }
        long address =
                Optional.ofNullable(step.note()).map(Reachability.Note::movedTo).orElse(delivery.chatId());
        BooleanSupplier wanted = () -> !step.parcel().withdrawn() && !expired(message);
        return new Decision(
                step,
                new Errand(
                        delivery,
                        step.parcel().lane() == Lane.URGENT,
                        message,
                        address,
                        step.row(),
                        previous,
                        wanted,
                        step.calls()),
                null);
    }

    private static boolean settled(Step step) {
        LedgerRow row = step.row();
        boolean retried =
                row.outcome() == Outcome.FAILED && step.parcel().delivery().round() > row.round();
        boolean leftItsSpot = step.parcel().resumed()
                && (step.spot() == null
                        || !step.spot().deliveries().get(0).equals(step.parcel().delivery()));
        return leftItsSpot || !(row.outcome().pending() || retried);
    }

    private Optional<Result> obstacle(Step step, FanOut record, FormattedNotice message, @Nullable User user) {
        Delivery delivery = step.parcel().delivery();
        Reachability.Note note = step.note();
        boolean crowd =
                message.audience() instanceof Audience.Subscribers || message.audience() instanceof Audience.Everyone;
        boolean insisting = delivery.round() > 0 || message.audience() instanceof Audience.Admins;
        if (crowd && delivery.chatId() > 0 && user == null) {
            return Optional.of(new Result.Forgotten());
        }
        if (record.recalledAt() != null) {
            return Optional.of(new Result.Dropped(Outcome.RECALLED, "recalled before it was sent"));
        }
        if (record.stopped() != null) {
            return Optional.of(new Result.Dropped(
                    message.copies().isEmpty() ? Outcome.SKIPPED : Outcome.FAILED, record.stopped()));
        }
        if (expired(message)) {
            return Optional.of(new Result.Dropped(Outcome.SKIPPED, "its time had passed"));
        }
        if (user != null
                && !user.active()
                && delivery.chatId() > 0
                && !(message.audience() instanceof Audience.Admins)) {
            return Optional.of(
                    new Result.Dropped(crowd ? Outcome.SKIPPED : Outcome.FAILED, "stopped the bot with /stop"));
        }
        if (note != null && note.blocks(user) && !insisting) {
            return Optional.of(new Result.Dropped(Outcome.FAILED, String.valueOf(note.refusal())));
        }
        return step.spot() != null && !step.parcel().resumed() ? Optional.of(new Result.Behind()) : Optional.empty();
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
