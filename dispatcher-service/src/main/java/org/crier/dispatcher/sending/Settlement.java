package org.crier.dispatcher.sending;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.LongStream;
import org.crier.dispatcher.ledger.FanOut;
import org.crier.dispatcher.ledger.FanOuts;
import org.crier.dispatcher.ledger.Ledger;
import org.crier.dispatcher.ledger.Reachability;
import org.crier.dispatcher.ledger.Rows;
import org.crier.kit.logs.Trace;
import org.crier.model.delivery.LedgerRow;
import org.crier.model.delivery.Outcome;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Stores what came of a batch of steps. Doing so twice is harmless. */
@Singleton
public class Settlement {
    private static final Logger LOG = Logger.getLogger(Settlement.class);

    record Finished(Step step, Result result) {}

    /**
     * @param again the parcel has more to send
     * @param next the parked delivery whose turn it now is
     */
    record Sequel(Step step, boolean again, @Nullable Parcel next) {}

    private final Ledger ledger;
    private final FanOuts fanOuts;
    private final Parking parking;
    private final Reachability reachability;
    private final Timer delay;
    private final Clock clock;

    public Settlement(
            Ledger ledger,
            FanOuts fanOuts,
            Parking parking,
            Reachability reachability,
            MeterRegistry metrics,
            Clock clock) {
        this.ledger = ledger;
        this.fanOuts = fanOuts;
        this.parking = parking;
        this.reachability = reachability;
        this.clock = clock;
        this.delay = Timer.builder("crier.delivery.delay")
                .description("From a message's publication to its delivery")
                .serviceLevelObjectives(LongStream.of(250, 1000, 5000, 15_000, 60_000, 300_000, 900_000, 3_600_000)
                        .mapToObj(Duration::ofMillis)
                        .toArray(Duration[]::new))
                .register(metrics);
    }

    /** The ledger is written first: a crash after it may leave a delivery parked that is done, never the reverse. */
    List<Sequel> settle(List<Finished> batch) {
        List<Finished> finished = batch.stream().map(Settlement::givingUp).toList();
        ledger.record(finished.stream().flatMap(each -> row(each).stream()).toList());
        reachability.saveAll(
                finished.stream().flatMap(each -> note(each).stream()).toList());
        return finished.stream().map(this::sequel).toList();
    }

    private static Finished givingUp(Finished finished) {
        Parking.Spot spot = finished.step().spot();
        return finished.result() instanceof Result.Later later && spot != null && spot.exhausted()
                ? new Finished(
                        finished.step(),
                        new Result.Failed("given up after a day: " + later.reason(), Result.Blame.NEITHER))
                : finished;
    }

    private Optional<LedgerRow> row(Finished finished) {
        Step step = finished.step();
        Result result = finished.result();
        LedgerRow row = Rows.inRound(
                step.row(),
                Math.max(step.row().round(), step.parcel().delivery().round()));
        BiFunction<Outcome, @Nullable String, LedgerRow> as = (outcome, reason) ->
                Rows.next(row, outcome, reason, step.calls().get(), clock.instant());
        if (result instanceof Result.Sent sent) {
            LedgerRow next =
                    sent.complete() ? as.apply(Outcome.SENT, null) : as.apply(Outcome.RETRYING, "sent in part");
            return Optional.of(Rows.withPart(next, sent.telegramIds(), sent.partsSent(), sent.anchorId()));
        } else if (result instanceof Result.Later later) {
            return Optional.of(as.apply(Outcome.RETRYING, later.reason()));
        } else if (result instanceof Result.Behind) {
            return Optional.of(as.apply(Outcome.RETRYING, "waiting behind an earlier message"));
        } else if (result instanceof Result.Failed failed) {
            return Optional.of(as.apply(Outcome.FAILED, failed.reason()));
        } else if (result instanceof Result.Dropped dropped) {
            return Optional.of(as.apply(dropped.outcome(), dropped.reason()));
        }
        return result instanceof Result.Forgotten ? Optional.of(Rows.anonymous(row)) : Optional.empty();
    }

    private Optional<Reachability.Note> note(Finished finished) {
        Reachability.Note known = finished.step().note();
        long chatId = finished.step().parcel().delivery().chatId();
        Long movedTo = known == null ? null : known.movedTo();
        if (finished.result() instanceof Result.Moved moved) {
            return Optional.of(new Reachability.Note(chatId, null, clock.instant(), moved.chatId()));
        }
        if (finished.result() instanceof Result.Failed failed && failed.blame() == Result.Blame.RECIPIENT) {
            return Optional.of(new Reachability.Note(chatId, failed.reason(), clock.instant(), movedTo));
        }
        boolean mended = finished.result() instanceof Result.Sent && known != null && known.refusal() != null;
        return mended ? Optional.of(new Reachability.Note(chatId, null, clock.instant(), movedTo)) : Optional.empty();
    }

    private Sequel sequel(Finished finished) {
        Step step = finished.step();
        Result result = finished.result();
        Parcel parcel = step.parcel();
        Parking.Spot spot = step.spot();
        if (result instanceof Result.Later later) {
            parking.park(parcel, spot, later.atLeast());
            return new Sequel(step, false, null);
        }
        if (result instanceof Result.Behind) {
            parking.queueBehind(parcel, Objects.requireNonNull(spot));
            return new Sequel(step, false, null);
        }
        if (result instanceof Result.Moved
                || result instanceof Result.Unsent
                || (result instanceof Result.Sent sent && !sent.complete())) {
            return new Sequel(step, true, null);
        }
        fanOuts.cached(parcel.delivery().messageId()).ifPresent(record -> conclude(record, step, result));
        boolean wasFirst =
                parcel.resumed() && spot != null && spot.deliveries().get(0).equals(parcel.delivery());
        return new Sequel(
                step,
                false,
                wasFirst ? parking.advance(parcel, Objects.requireNonNull(spot)).orElse(null) : null);
    }

    private void conclude(FanOut record, Step step, Result result) {
        if (result instanceof Result.Sent && step.row().outcome() != Outcome.HELD) {
            delay.record(Duration.between(record.cutoff(), clock.instant()));
        }
        if (record.recalledAt() != null && step.row().partsSent() + step.calls().get() > 0) {
            fanOuts.recall(record.id());
        }
        if (result instanceof Result.Failed failed) {
            Trace.run(
                    Objects.requireNonNullElse(record.noticeId(), record.id()),
                    () -> LOG.infof("Not delivered to %d: %s", step.row().chatId(), failed.reason()));
            if (failed.blame() == Result.Blame.MESSAGE) {
                fanOuts.stop(record.id(), failed.reason());
            }
        }
    }
}
