package org.crier.dispatcher.corrections;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.crier.dispatcher.held.HeldDeliveryService;
import org.crier.dispatcher.ledger.FanOut;
import org.crier.dispatcher.ledger.FanOutRepository;
import org.crier.dispatcher.ledger.LedgerRepository;
import org.crier.dispatcher.reports.ReportService;
import org.crier.kit.pacing.SendingRate;
import org.crier.model.delivery.DeliveryReport;
import org.crier.model.delivery.DispatcherApi;
import org.crier.model.delivery.LedgerRow;
import org.crier.model.delivery.Outcome;
import org.crier.telegram.api.BotApi;
import org.crier.telegram.api.Failure;
import org.crier.telegram.api.TelegramException;

/** Stops a message, and deletes what was sent of it, within the bot's rate and across restarts. */
@Singleton
public class RecallService {
    private static final Duration DELETABLE_FOR = Duration.ofDays(2);

    /** Long enough for every replica to have heard of the recall, and recorded what it had under way. */
    private static final Duration SETTLING = Duration.ofSeconds(20);

    private static final int BATCH = 100;

    private enum Deletion {
        GONE,
        REFUSED,
        NOT_YET
    }

    private final FanOutRepository fanOuts;
    private final LedgerRepository ledger;
    private final ReportService reports;
    private final HeldDeliveryService heldDeliveries;

    private final BotApi api;
    private final SendingRate rate;
    private final Clock clock;

    public RecallService(
            FanOutRepository fanOuts,
            LedgerRepository ledger,
            ReportService reports,
            HeldDeliveryService heldDeliveries,
            BotApi api,
            SendingRate rate,
            Clock clock) {
        this.fanOuts = fanOuts;
        this.ledger = ledger;
        this.reports = reports;
        this.heldDeliveries = heldDeliveries;

        this.api = api;
        this.rate = rate;
        this.clock = clock;
    }

    /** A notice is recalled with all its versions. */
    public DispatcherApi.Recalled recall(FanOut latest) {
        List<FanOut> versions = latest.noticeId() == null ? List.of(latest) : fanOuts.versionsOf(latest.noticeId());
        int stopped = 0;
        long deleting = 0;
        long shown = 0;
        for (FanOut record : versions) {
            fanOuts.recall(record.id());
            stopped += reports.of(record).tallies().stream()
                    .mapToInt(DeliveryReport.Tally::pending)
                    .sum();
            shown += ledger.countShown(record.id(), Instant.EPOCH, versions.size() == 1);
            deleting += ledger.countShown(record.id(), clock.instant().minus(DELETABLE_FOR), versions.size() == 1);
            heldDeliveries.releaseAll(record.id());
        }
        return new DispatcherApi.Recalled(stopped, (int) deleting, (int) (shown - deleting));
    }

    /** @return whether there may be more to delete right away */
    public boolean deleteSome() {
        boolean more = false;
        for (FanOut record : fanOuts.beingRecalled()) {
            List<LedgerRow> rows =
                    ledger.oldestShown(record.id(), clock.instant().minus(DELETABLE_FOR), BATCH);
            List<CompletableFuture<Deletion>> deletions =
                    rows.stream().map(this::delete).toList();
            List<LedgerRow> ended = IntStream.range(0, rows.size())
                    .mapToObj(i -> after(rows.get(i), deletions.get(i).join()))
                    .flatMap(Optional::stream)
                    .toList();
            ledger.record(ended);
            more |= !ended.isEmpty();
            if (rows.isEmpty()
                    && Objects.requireNonNull(record.recalledAt())
                            .plus(SETTLING)
                            .isBefore(clock.instant())) {
                fanOuts.recallDone(record.id());
            }
        }
        return more;
    }

    private CompletableFuture<Deletion> delete(LedgerRow row) {
        long address = row.placed().chatId();
        return row.telegramIds().stream()
                .map(id -> rate.turnWithoutMessage()
                        .thenCompose(turn -> api.delete(address, id))
                        .handle((deleted, thrown) -> thrown == null ? Deletion.GONE : refusal(address, thrown)))
                .reduce(
                        CompletableFuture.completedFuture(Deletion.GONE),
                        (one, other) -> one.thenCombine(other, BinaryOperator.maxBy(Comparator.naturalOrder())));
    }

    private Deletion refusal(long address, Throwable thrown) {
        Failure failure = TelegramException.failureOf(thrown);
        if (failure.kind() == Failure.Kind.FLOOD && address > 0) {
            rate.pause(failure.retryAfter());
        }
        if (failure.concern() == Failure.Concern.BOT) {
            return Deletion.NOT_YET;
        }
        return failure.description().contains("to delete not found") ? Deletion.GONE : Deletion.REFUSED;
    }

    /** Without its Telegram ids a row is not taken up again. */
    private Optional<LedgerRow> after(LedgerRow row, Deletion deletion) {
        boolean gone = deletion == Deletion.GONE;
        return deletion == Deletion.NOT_YET
                ? Optional.empty()
                : Optional.of(new LedgerRow(
                        row.id(),
                        row.messageId(),
                        row.channelId(),
                        row.chatId(),
                        gone ? Outcome.RECALLED : Outcome.SENT,
                        gone ? "deleted from the chat" : "Telegram would not delete it",
                        row.attempts(),
                        List.of(),
                        row.partsSent(),
                        null,
                        row.listed(),
                        row.note(),
                        row.round(),
                        clock.instant()));
    }
}
