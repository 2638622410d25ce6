package org.crier.dispatcher.sending;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.LongStream;
import org.crier.dispatcher.ledger.FanOut;
import org.crier.dispatcher.ledger.FanOutRepository;
import org.crier.dispatcher.ledger.LedgerRepository;
import org.crier.dispatcher.ledger.LedgerRows;
import org.crier.dispatcher.ledger.ReachabilityRepository;
import org.crier.dispatcher.ledger.SilentMessage;
import org.crier.dispatcher.ledger.SilentMessageRepository;
import org.crier.kit.logs.Trace;
import org.crier.model.delivery.Delivery;
import org.crier.model.delivery.LedgerRow;
import org.crier.model.delivery.Outcome;
import org.crier.model.delivery.Reachability;
import org.crier.model.message.ChannelId;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Stores the outcomes of a batch of attempts. Doing so twice is harmless. */
@Singleton
public class OutcomeRecorder {
    private static final Logger LOG = Logger.getLogger(OutcomeRecorder.class);

    record Finished(SendAttempt step, SendResult result) {}

    /**
     * @param again the delivery has more to send
     * @param next the parked delivery whose turn it now is
     */
    record FollowUp(
            SendAttempt step, boolean again, @Nullable QueuedDelivery next) {}

    private final LedgerRepository ledger;
    private final FanOutRepository fanOuts;
    private final ParkedDeliveryRepository parkedDeliveries;
    private final ReachabilityRepository reachability;
    private final SilentMessageRepository silentMessages;
    private final Timer delay;
    private final Clock clock;

    public OutcomeRecorder(
            LedgerRepository ledger,
            FanOutRepository fanOuts,
            ParkedDeliveryRepository parkedDeliveries,
            ReachabilityRepository reachability,
            SilentMessageRepository silentMessages,
            MeterRegistry metrics,
            Clock clock) {
        this.silentMessages = silentMessages;
        this.ledger = ledger;
        this.fanOuts = fanOuts;
        this.parkedDeliveries = parkedDeliveries;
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
    List<FollowUp> settle(List<Finished> batch) {
        List<Finished> finished = batch.stream().map(this::givingUp).toList();
        ledger.record(finished.stream().flatMap(each -> row(each).stream()).toList());
        reachability.saveAll(
                finished.stream().flatMap(each -> note(each).stream()).toList());
        noteSilent(finished);
        return finished.stream().map(this::followUp).toList();
    }

    private void noteSilent(List<Finished> batch) {
        List<Long> chats = new ArrayList<>();
        List<SilentMessage> written = new ArrayList<>();
        for (Finished finished : batch) {
            Delivery delivery = finished.step().queued().delivery();
            if (finished.result() instanceof SendResult.Sent sent
                    && delivery.sound() != null
                    && delivery.channelId().equals(ChannelId.TELEGRAM)) {
                chats.add(delivery.chatId());
                Optional.ofNullable(sent.silent()).ifPresent(written::add);
            }
        }
        silentMessages.closeIn(chats);
        silentMessages.saveAll(written);
    }

    private Finished givingUp(Finished finished) {
        return finished.result() instanceof SendResult.Later later && pastLimit(finished.step(), later.limit())
                ? new Finished(
                        finished.step(),
                        new SendResult.Failed("given up after a day: " + later.reason(), SendResult.Scope.NEITHER))
                : finished;
    }

    private boolean pastLimit(SendAttempt step, SendResult.Limit limit) {
        return switch (limit) {
            case DAY_OF_TRIES -> step.parked() != null && step.parked().exhausted();
            case DAY_OLD ->
                fanOuts.cached(step.row().messageId())
                        .filter(record ->
                                record.cutoff().plus(Duration.ofDays(1)).isBefore(clock.instant()))
                        .isPresent();
            case NEVER -> false;
        };
    }

    private Optional<LedgerRow> row(Finished finished) {
        SendAttempt step = finished.step();
        SendResult result = finished.result();
        LedgerRow row = step.row();
        int round = Math.max(row.round(), step.queued().delivery().round());
        BiFunction<Outcome, @Nullable String, LedgerRow> as = (outcome, reason) ->
                LedgerRows.next(row, outcome, reason, step.calls().get(), round, clock.instant());
        if (result instanceof SendResult.Sent sent) {
            LedgerRow next =
                    sent.complete() ? as.apply(Outcome.SENT, null) : as.apply(Outcome.RETRYING, "sent in part");
            return Optional.of(LedgerRows.withPart(
                    next,
                    new LedgerRows.Part(step.address(), sent.telegramIds(), sent.partsSent(), sent.anchorId()),
                    step.previous()));
        } else if (result instanceof SendResult.Later later) {
            return Optional.of(as.apply(Outcome.RETRYING, later.reason()));
        } else if (result instanceof SendResult.Behind) {
            return Optional.of(as.apply(Outcome.RETRYING, "waiting behind an earlier message"));
        } else if (result instanceof SendResult.Failed failed) {
            return Optional.of(as.apply(Outcome.FAILED, failed.reason()));
        } else if (result instanceof SendResult.Dropped dropped) {
            return Optional.of(as.apply(dropped.outcome(), dropped.reason()));
        }
        return result instanceof SendResult.Forgotten ? Optional.of(LedgerRows.anonymous(row)) : Optional.empty();
    }

    private Optional<Reachability> note(Finished finished) {
        Reachability known = finished.step().note();
        long chatId = finished.step().queued().delivery().chatId();
        Long movedTo = known == null ? null : known.movedTo();
        if (finished.result() instanceof SendResult.Moved moved) {
            return Optional.of(new Reachability(chatId, null, clock.instant(), moved.chatId()));
        }
        if (finished.result() instanceof SendResult.Failed failed && failed.scope() == SendResult.Scope.RECIPIENT) {
            return Optional.of(new Reachability(chatId, failed.reason(), clock.instant(), movedTo));
        }
        boolean mended = finished.result() instanceof SendResult.Sent && known != null && known.refusal() != null;
        return mended ? Optional.of(new Reachability(chatId, null, clock.instant(), movedTo)) : Optional.empty();
    }

    private FollowUp followUp(Finished finished) {
        SendAttempt step = finished.step();
        SendResult result = finished.result();
        QueuedDelivery queued = step.queued();
        ParkedDeliveryRepository.ParkedDeliveries parked = step.parked();
        if (result instanceof SendResult.Later later) {
            parkedDeliveries.park(queued, parked, later.atLeast());
            return new FollowUp(step, false, null);
        }
        if (result instanceof SendResult.Behind) {
            parkedDeliveries.queueBehind(queued, Objects.requireNonNull(parked));
            return new FollowUp(step, false, null);
        }
        if (result instanceof SendResult.Moved
                || result instanceof SendResult.Unsent
                || (result instanceof SendResult.Sent sent && !sent.complete())) {
            return new FollowUp(step, true, null);
        }
        fanOuts.cached(queued.delivery().messageId()).ifPresent(record -> conclude(record, step, result));
        boolean wasFirst =
                queued.resumed() && parked != null && parked.deliveries().get(0).equals(queued.delivery());
        return new FollowUp(
                step,
                false,
                wasFirst
                        ? parkedDeliveries
                                .advance(queued, Objects.requireNonNull(parked))
                                .orElse(null)
                        : null);
    }

    private void conclude(FanOut record, SendAttempt step, SendResult result) {
        if (result instanceof SendResult.Sent && step.row().outcome() != Outcome.HELD) {
            delay.record(Duration.between(record.cutoff(), clock.instant()));
        }
        if (record.recalledAt() != null && step.row().partsSent() + step.calls().get() > 0) {
            fanOuts.recall(record.id());
        }
        if (result instanceof SendResult.Failed failed) {
            Trace.run(
                    Objects.requireNonNullElse(record.noticeId(), record.id()),
                    () -> LOG.infof("Not delivered to %d: %s", step.row().chatId(), failed.reason()));
            if (failed.scope() == SendResult.Scope.MESSAGE) {
                fanOuts.stop(record.id(), failed.reason());
            }
        }
    }
}
