package org.crier.dispatcher.corrections;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crier.dispatcher.corrections.SentMessageRemover.Removal;
import org.crier.dispatcher.held.HeldDeliveryService;
import org.crier.dispatcher.ledger.FanOut;
import org.crier.dispatcher.ledger.FanOutRepository;
import org.crier.dispatcher.ledger.LedgerRepository;
import org.crier.dispatcher.ledger.SilentMessage;
import org.crier.dispatcher.ledger.SilentMessageRepository;
import org.crier.dispatcher.reports.ReportService;
import org.crier.model.delivery.DeliveryReport;
import org.crier.model.delivery.DispatcherApi;
import org.crier.model.delivery.LedgerRow;
import org.crier.model.delivery.Outcome;

/** Stops a message, and deletes what was sent of it, within the bot's rate and across restarts. */
@Singleton
public class RecallService {
    /** Long enough for every replica to have heard of the recall, and recorded what it had under way. */
    private static final Duration SETTLING = Duration.ofSeconds(20);

    private static final int BATCH = 100;

    private final FanOutRepository fanOuts;
    private final LedgerRepository ledger;
    private final ReportService reports;
    private final HeldDeliveryService heldDeliveries;

    private final SilentMessageRepository silentMessages;
    private final DigestRecallService digests;
    private final SentMessageRemover remover;
    private final Clock clock;

    public RecallService(
            FanOutRepository fanOuts,
            LedgerRepository ledger,
            ReportService reports,
            HeldDeliveryService heldDeliveries,
            SilentMessageRepository silentMessages,
            DigestRecallService digests,
            SentMessageRemover remover,
            Clock clock) {
        this.silentMessages = silentMessages;
        this.fanOuts = fanOuts;
        this.ledger = ledger;
        this.reports = reports;
        this.heldDeliveries = heldDeliveries;

        this.digests = digests;
        this.remover = remover;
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
            deleting += ledger.countShown(
                    record.id(), clock.instant().minus(SentMessageRemover.DELETABLE_FOR), versions.size() == 1);
            shown += ledger.countInTelegramDigests(record.id());
            deleting += digests.countChangeable(record.id());
            heldDeliveries.releaseAll(record.id());
        }
        return new DispatcherApi.Recalled(stopped, (int) deleting, (int) Math.max(0, shown - deleting));
    }

    /** @return whether there may be more to delete right away */
    public boolean deleteSome() {
        boolean more = false;
        for (FanOut record : fanOuts.beingRecalled(BATCH)) {
            List<LedgerRow> rows =
                    ledger.oldestShown(record.id(), clock.instant().minus(SentMessageRemover.DELETABLE_FOR), BATCH);
            Map<String, SilentMessage> shared = withoutPartsOf(record, rows);
            List<CompletableFuture<Removal>> removals =
                    rows.stream().map(row -> remove(row, shared)).toList();
            List<LedgerRow> ended = IntStream.range(0, rows.size())
                    .mapToObj(i -> after(rows.get(i), removals.get(i).join()))
                    .flatMap(Optional::stream)
                    .toList();
            ledger.record(ended);
            more |= digests.takeOutOfSome(record.id()) || !ended.isEmpty();
            if (rows.isEmpty()
                    && digests.countChangeable(record.id()) == 0
                    && Objects.requireNonNull(record.recalledAt())
                            .plus(SETTLING)
                            .isBefore(clock.instant())) {
                fanOuts.recallDone(record.id());
            }
        }
        return more;
    }

    /** By id, the silent messages that these rows were written into, as they are to be from now on. */
    private Map<String, SilentMessage> withoutPartsOf(FanOut record, List<LedgerRow> rows) {
        List<SilentMessage> rest = silentMessages
                .listByIds(rows.stream()
                        .map(row -> SilentMessage.idOf(
                                row.chatId(), row.telegramIds().get(0)))
                        .toList())
                .stream()
                .map(message -> message.with(
                        message.parts().stream()
                                .filter(part -> !part.messageId().equals(record.id()))
                                .toList(),
                        List.of()))
                .toList();
        silentMessages.saveAll(rest);
        return rest.stream().collect(Collectors.toMap(SilentMessage::id, message -> message));
    }

    /** A message that holds other notices too is rewritten. */
    private CompletableFuture<Removal> remove(LedgerRow row, Map<String, SilentMessage> shared) {
        SilentMessage rest = shared.get(
                SilentMessage.idOf(row.placed().chatId(), row.telegramIds().get(0)));
        return remover.remove(row, rest == null || rest.parts().isEmpty() ? List.of() : List.of(rest.text()));
    }

    /** Without its Telegram ids a row is not taken up again. */
    private Optional<LedgerRow> after(LedgerRow row, Removal removal) {
        boolean gone = removal == Removal.GONE;
        return removal == Removal.NOT_YET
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
