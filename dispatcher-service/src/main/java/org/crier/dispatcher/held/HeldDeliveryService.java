package org.crier.dispatcher.held;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.crier.dispatcher.drives.NoticeNowFinder;
import org.crier.dispatcher.ledger.FanOut;
import org.crier.dispatcher.ledger.FanOutRepository;
import org.crier.dispatcher.ledger.LedgerRepository;
import org.crier.dispatcher.ledger.LedgerRows;
import org.crier.dispatcher.sending.DeliveryLane;
import org.crier.kit.BotName;
import org.crier.kit.topics.Publisher;
import org.crier.model.Times;
import org.crier.model.delivery.Delivery;
import org.crier.model.delivery.LedgerRow;
import org.crier.model.delivery.Outcome;
import org.crier.model.message.About;
import org.crier.model.message.Channel;
import org.crier.model.message.FormattedNotice;

/** Keeps held deliveries, and lets them go when they are due. */
@Singleton
public class HeldDeliveryService {
    private static final int BATCH = 200;

    private final HeldDeliveryRepository waiting;
    private final SentDigestRepository sentDigests;
    private final LedgerRepository ledger;
    private final FanOutRepository fanOuts;
    private final NoticeNowFinder notices;
    private final Publisher publisher;
    private final BotName botName;
    private final Times times;
    private final Clock clock;

    public HeldDeliveryService(
            HeldDeliveryRepository waiting,
            SentDigestRepository sentDigests,
            LedgerRepository ledger,
            FanOutRepository fanOuts,
            NoticeNowFinder notices,
            Publisher publisher,
            BotName botName,
            Times times,
            Clock clock) {
        this.waiting = waiting;
        this.sentDigests = sentDigests;
        this.ledger = ledger;
        this.fanOuts = fanOuts;
        this.notices = notices;
        this.publisher = publisher;
        this.botName = botName;
        this.times = times;
        this.clock = clock;
    }

    public void keep(List<HeldDelivery> held) {
        // A replay must not hold again what has gone out meanwhile.
        Map<String, LedgerRow> known =
                ledger.rows(held.stream().map(HeldDelivery::id).toList());
        List<HeldDelivery> fresh =
                held.stream().filter(each -> !known.containsKey(each.id())).toList();
        waiting.saveAll(fresh);
        ledger.record(fresh.stream()
                .map(each -> LedgerRows.first(
                        each.delivery(),
                        Outcome.HELD,
                        each.digest() ? "kept for the digest" : "quiet hours",
                        each.heldAt()))
                .toList());
    }

    /** A revision that goes at once releases its held original, which would otherwise arrive after it, out of date. */
    public void releaseEarlier(FormattedNotice message, List<Delivery> going, DeliveryLane lane) {
        About about = message.about();
        if (about != null && message.revision() != null) {
            List<Long> chats = going.stream().map(Delivery::chatId).toList();
            send(waiting.ofThread(about.threadId(), chats), lane);
        }
    }

    /** @return whether more may be due */
    public boolean releaseDue() {
        Instant now = clock.instant();
        List<Long> chats = waiting.longestDue(now, BATCH).stream()
                .map(each -> each.delivery().chatId())
                .distinct()
                .toList();
        if (chats.isEmpty()) {
            return false;
        }
        Map<Boolean, List<HeldDelivery>> digested = waiting.dueFor(chats, now).stream()
                .collect(Collectors.partitioningBy(each -> each.digest() && !stopped(each) && digestible(each)));
        send(digested.getOrDefault(false, List.of()), DeliveryLane.GENERAL);
        digested.getOrDefault(true, List.of()).stream()
                .collect(Collectors.groupingBy(each ->
                        Map.entry(each.delivery().chatId(), each.delivery().channelId())))
                .values()
                .forEach(this::digest);
        return true;
    }

    /** Lets a recalled message's deliveries go at once, to be recorded as such. */
    public void releaseAll(String messageId) {
        waiting.forMessage(messageId, BATCH, batch -> send(batch, DeliveryLane.GENERAL));
    }

    public long erase(long chatId) {
        return waiting.erase(chatId) + sentDigests.erase(chatId);
    }

    /** @param held one person's on one channel, oldest first */
    public FormattedNotice digestOf(List<HeldDelivery> held) {
        return DigestMessage.of(held, notices, botName.get(), times);
    }

    /** The digest's record in {@code FanOuts} is opened at once, so that a recall can stop it while it is on the topic. */
    public void sendDigest(List<HeldDelivery> held) {
        FormattedNotice digest = digestOf(held);
        publisher.send(digest);
        if (digest.goesBy(Channel.TELEGRAM)) {
            fanOuts.open(digest);
            sentDigests.persistOrUpdate(
                    SentDigest.of(digest.id(), held.get(0).delivery().chatId(), held, clock.instant()));
        }
    }

    /** A digest is a message that names its channel. On any other, the day's notices come singly at the digest's hour. */
    private static boolean digestible(HeldDelivery held) {
        return held.delivery().channelId().constant().isPresent();
    }

    private boolean stopped(HeldDelivery held) {
        return fanOuts.cached(held.delivery().messageId()).map(FanOut::stopped).isPresent();
    }

    private void send(List<HeldDelivery> held, DeliveryLane lane) {
        lane.publish(publisher, held.stream().map(HeldDelivery::delivery).toList());
        waiting.remove(held);
    }

    private void digest(List<HeldDelivery> held) {
        sendDigest(held);
        ledger.record(held.stream()
                .map(each -> LedgerRows.first(each.delivery(), Outcome.SENT, LedgerRows.IN_DIGEST, clock.instant()))
                .toList());
        waiting.remove(held);
    }
}
