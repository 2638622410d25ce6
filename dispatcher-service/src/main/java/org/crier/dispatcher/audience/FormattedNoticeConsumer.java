package org.crier.dispatcher.audience;

import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.common.annotation.Blocking;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.crier.kit.Outages;
import org.crier.kit.logs.Trace;
import org.crier.kit.topics.RecordHandler;
import org.crier.model.DaemonThreads;
import org.crier.model.Json;
import org.crier.model.Topics;
import org.crier.model.message.FormattedNotice;
import org.eclipse.microprofile.reactive.messaging.Acknowledgment;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jboss.logging.Logger;

/** Fans messages out one after another. The students whom a waiting message lists do not wait with it. */
@Singleton
class FormattedNoticeConsumer {
    private static final Logger LOG = Logger.getLogger(FormattedNoticeConsumer.class);
    private static final int MOST_WAITING = 10;
    private static final int MOST_WAITING_BYTES = 10 * 1024 * 1024;

    /** Their deliveries are made again in turn, and the ledger drops those repeats. */
    private static final int LONGEST_LIST_AHEAD = 500;

    private final RecordHandler handler;
    private final FanOutService fanOutService;
    private final Semaphore room = new Semaphore(MOST_WAITING_BYTES);
    private final ExecutorService inTurn = Executors.newSingleThreadExecutor(new DaemonThreads("fan-out"));

    /** Unfinished messages that no list may overtake, since its students would get older news after newer. */
    private final AtomicInteger keepingOrder = new AtomicInteger();

    FormattedNoticeConsumer(RecordHandler handler, FanOutService fanOutService) {
        this.handler = handler;
        this.fanOutService = fanOutService;
    }

    @Incoming(Topics.FORMATTED_NOTICES)
    @Acknowledgment(Acknowledgment.Strategy.MANUAL)
    @Blocking
    CompletionStage<Void> on(Message<byte[]> incoming) throws InterruptedException {
        ConsumerRecord<byte[], byte[]> record = RecordHandler.recordOf(incoming);
        int share = shareOfRoom(record);
        room.acquire(share);
        boolean keepsOrder = !serveListed(record);
        keepingOrder.addAndGet(keepsOrder ? 1 : 0);
        var unused = CompletableFuture.runAsync(() -> fanOut(record), inTurn).whenComplete((done, failure) -> {
            keepingOrder.addAndGet(keepsOrder ? -1 : 0);
            room.release(share);
            var unusedAnswer = failure == null ? incoming.ack() : incoming.nack(failure);
        });
        return CompletableFuture.completedStage(null);
    }

    void onStop(@Observes ShutdownEvent stop) {
        inTurn.shutdownNow();
    }

    /** A small record counts as more than its bytes, which bounds their number too. */
    private static int shareOfRoom(ConsumerRecord<byte[], byte[]> record) {
        int bytes = record.value() == null ? 0 : record.value().length;
        return Math.min(Math.max(bytes, MOST_WAITING_BYTES / MOST_WAITING), MOST_WAITING_BYTES);
    }

    private void fanOut(ConsumerRecord<byte[], byte[]> record) {
        handler.handle(
                record,
                FormattedNotice.class,
                message -> Trace.run(message.traceId(), () -> fanOutService.fanOut(message)));
    }

    /** @return whether a later list may now overtake this message */
    private boolean serveListed(ConsumerRecord<byte[], byte[]> record) {
        try {
            FormattedNotice message = Json.read(record.value(), FormattedNotice.class);
            if (message.revision() != null
                    || (message.about() != null && message.about().change() != null)) {
                return false;
            }
            if (message.personal() == null) {
                return true;
            }
            return keepingOrder.get() == 0
                    && message.personal().students().size() <= LONGEST_LIST_AHEAD
                    && Outages.attempt(() -> fanOutService.fanOutToListed(message));
        } catch (RuntimeException fault) {
            LOG.debug("Left for its turn, which reports the cause", fault);
            return false;
        }
    }
}
