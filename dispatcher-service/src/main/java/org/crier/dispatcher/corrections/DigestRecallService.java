package org.crier.dispatcher.corrections;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.crier.dispatcher.corrections.SentMessageRemover.Removal;
import org.crier.dispatcher.held.HeldDeliveryService;
import org.crier.dispatcher.held.SentDigest;
import org.crier.dispatcher.held.SentDigestRepository;
import org.crier.dispatcher.ledger.FanOut;
import org.crier.dispatcher.ledger.FanOutRepository;
import org.crier.dispatcher.ledger.LedgerRepository;
import org.crier.dispatcher.ledger.LedgerRows;
import org.crier.model.delivery.Delivery;
import org.crier.model.delivery.LedgerRow;
import org.crier.model.delivery.Outcome;
import org.crier.model.message.ChannelId;
import org.crier.telegram.api.Text;
import org.crier.telegram.text.Splitter;
import org.jspecify.annotations.Nullable;

/** Takes a recalled message out of the digests that name it, and leaves their other lines. */
@Singleton
public class DigestRecallService {
    private static final int BATCH = 100;

    private final SentDigestRepository digests;
    private final HeldDeliveryService heldDeliveries;
    private final FanOutRepository fanOuts;
    private final LedgerRepository ledger;
    private final SentMessageRemover remover;
    private final Clock clock;

    public DigestRecallService(
            SentDigestRepository digests,
            HeldDeliveryService heldDeliveries,
            FanOutRepository fanOuts,
            LedgerRepository ledger,
            SentMessageRemover remover,
            Clock clock) {
        this.digests = digests;
        this.heldDeliveries = heldDeliveries;
        this.fanOuts = fanOuts;
        this.ledger = ledger;
        this.remover = remover;
        this.clock = clock;
    }

    /** Counts the digests that name this message and can still be changed. */
    long countChangeable(String messageId) {
        return digests.countNaming(messageId, changeableSince());
    }

    /** @return whether any digest was dealt with */
    boolean takeOutOfSome(String messageId) {
        List<SentDigest> rests = digests.naming(messageId, changeableSince(), BATCH).stream()
                .map(digest -> digest.without(messageId))
                .toList();
        Map<String, LedgerRow> rows =
                ledger.rows(rests.stream().map(DigestRecallService::deliveryId).toList());
        List<CompletableFuture<Removal>> removals = rests.stream()
                .map(rest -> reduceTo(rest, rows.get(deliveryId(rest))))
                .toList();
        boolean any = false;
        for (int at = 0; at < rests.size(); at++) {
            Removal removal = removals.get(at).join();
            if (removal != Removal.NOT_YET) {
                record(messageId, rests.get(at), removal);
                any = true;
            }
        }
        return any;
    }

    /** A digest that has arrived is rewritten. One that is still on its way is recalled itself, and a shorter one is sent. */
    private CompletableFuture<Removal> reduceTo(SentDigest rest, @Nullable LedgerRow row) {
        if (row != null && row.outcome() == Outcome.SENT) {
            return remover.remove(row, rest.held().isEmpty() ? List.of() : texts(rest));
        }
        boolean replaced = fanOuts.cached(rest.id()).map(FanOut::recalledAt).isPresent();
        boolean onItsWay = row == null || row.outcome().pending();
        if (onItsWay && !replaced && !rest.held().isEmpty()) {
            heldDeliveries.sendDigest(rest.held());
        }
        fanOuts.recall(rest.id());
        return CompletableFuture.completedFuture(Removal.GONE);
    }

    private List<Text> texts(SentDigest digest) {
        return Text.html(heldDeliveries.digestOf(digest.held()).text(), List.of())
                .split(Splitter.Limits.MESSAGE);
    }

    private void record(String messageId, SentDigest rest, Removal removal) {
        Delivery delivery = Delivery.of(messageId, ChannelId.TELEGRAM, rest.chatId(), null, null);
        ledger.record(List.of(
                removal == Removal.GONE
                        ? LedgerRows.first(delivery, Outcome.RECALLED, "taken out of the digest", clock.instant())
                        : LedgerRows.first(
                                delivery, Outcome.SENT, "Telegram would not change the digest", clock.instant())));
        digests.replace(rest);
    }

    private Instant changeableSince() {
        return clock.instant().minus(SentMessageRemover.DELETABLE_FOR);
    }

    private static String deliveryId(SentDigest digest) {
        return Delivery.idOf(digest.id(), ChannelId.TELEGRAM, digest.chatId());
    }
}
