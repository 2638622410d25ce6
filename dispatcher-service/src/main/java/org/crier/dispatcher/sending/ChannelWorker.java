package org.crier.dispatcher.sending;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.crier.kit.Outages;
import org.jboss.logging.Logger;

/**
 * Sends one channel's deliveries: plans a batch, has the channel send it, and stores the outcomes. One thread owns
 * all its state. A chat's next delivery starts only once the last one's outcome is stored, and no more than the
 * channel's capacity are ever unrecorded, so an outage of the database stops sending too.
 */
public final class ChannelWorker implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(ChannelWorker.class);
    private static final Duration SWEEP = Duration.ofSeconds(1);
    private static final Duration IDLE_WAIT = Duration.ofSeconds(5);

    /** While nothing is parked, only this worker or a former owner of its partitions can change that. */
    private static final Duration WITH_NONE_PARKED = Duration.ofSeconds(20);

    /** Under load, rounds are this far apart, so that each has a batch worth a trip to the database. */
    private static final Duration GATHER = Duration.ofMillis(25);

    private final DeliveryChannel deliveryChannel;
    private final SendPlanner planner;
    private final OutcomeRecorder recorder;
    private final ParkedDeliveryRepository parkedDeliveries;
    private final Clock clock;
    private final BlockingQueue<Runnable> events = new LinkedBlockingQueue<>();
    private final ChatQueues queues = new ChatQueues();
    private final Map<QueuedDelivery, AtomicBoolean> underWay = new ConcurrentHashMap<>();
    private final List<OutcomeRecorder.Finished> finished = new ArrayList<>();
    private final Thread thread;
    private Set<Integer> partitions = Set.of();
    private Instant nextSweep = Instant.EPOCH;
    private Instant nextLookAtParked = Instant.EPOCH;

    public ChannelWorker(
            DeliveryChannel deliveryChannel,
            SendPlanner planner,
            OutcomeRecorder recorder,
            ParkedDeliveryRepository parkedDeliveries,
            Clock clock) {
        this.deliveryChannel = deliveryChannel;
        this.planner = planner;
        this.recorder = recorder;
        this.parkedDeliveries = parkedDeliveries;
        this.clock = clock;
        this.thread =
                new Thread(this::run, "channel-worker-" + deliveryChannel.id().wireName());
        thread.setDaemon(true);
        thread.start();
    }

    public void add(List<QueuedDelivery> queuedDeliveries) {
        events.add(() -> queuedDeliveries.forEach(queues::addLast));
    }

    /** From now on it also resumes what is parked for these partitions. */
    public void own(Set<Integer> owned) {
        events.add(() -> {
            partitions = owned;
            nextLookAtParked = Instant.EPOCH;
        });
    }

    /** Drops what is queued, and waits a little for the outcomes of calls already made. */
    public void handOver(Duration patience) {
        CountDownLatch cleared = new CountDownLatch(1);
        events.add(() -> {
            partitions = Set.of();
            queues.clear();
            underWay.keySet().forEach(QueuedDelivery::withdraw);
            cleared.countDown();
        });
        for (Duration left = patience;
                !left.isNegative() && (cleared.getCount() > 0 || !underWay.isEmpty());
                left = left.minus(GATHER)) {
            Outages.sleep(GATHER);
        }
    }

    int capacity() {
        return deliveryChannel.capacity();
    }

    public boolean running() {
        return thread.isAlive();
    }

    @Override
    public void close() {
        thread.interrupt();
    }

    private void run() {
        try {
            while (true) {
                awaitEvents();
                settle();
                sweep();
                admit();
                if (underWay.size() > 1 && finished.isEmpty()) {
                    Outages.sleep(GATHER);
                }
            }
        } catch (InterruptedException | CancellationException stopping) {
            LOG.debug("Stopped");
        }
    }

    private void awaitEvents() throws InterruptedException {
        boolean idle = underWay.isEmpty() && queues.nextWake().isEmpty() && nextLookAtParked.isAfter(nextSweep);
        Instant wake = idle
                ? nextLookAtParked
                : queues.nextWake().filter(nextSweep::isAfter).orElse(nextSweep);
        long wait = finished.isEmpty()
                ? Math.min(
                        Duration.between(clock.instant(), wake).toMillis() + 1, (idle ? IDLE_WAIT : SWEEP).toMillis())
                : 0;
        for (Runnable event = events.poll(wait, TimeUnit.MILLISECONDS); event != null; event = events.poll()) {
            event.run();
        }
    }

    private void settle() {
        if (!finished.isEmpty()) {
            nextLookAtParked = Instant.EPOCH;
        }
        List<OutcomeRecorder.FollowUp> followUps = Outages.await(() -> recorder.settle(finished));
        finished.clear();
        for (OutcomeRecorder.FollowUp followUp : followUps) {
            QueuedDelivery queued = followUp.step().queued();
            QueuedDelivery next = followUp.again() ? queued : followUp.next();
            if (next != null && !queued.withdrawn()) {
                queues.addFirst(next);
            }
            if (!followUp.again()) {
                queued.finish();
            }
            boolean called = followUp.step().calls().get() > 0;
            queues.release(
                    queued,
                    clock.instant()
                            .plus(
                                    called
                                            ? deliveryChannel.restAfter(
                                                    queued.delivery().chatId())
                                            : Duration.ZERO));
            underWay.remove(queued);
        }
    }

    private void sweep() {
        if (clock.instant().isBefore(nextSweep)) {
            return;
        }
        nextSweep = clock.instant().plus(SWEEP);
        Outages.waitOut(() -> underWay.forEach((queued, stopped) -> stopped.set(planner.stopped(queued.delivery()))));
        if (partitions.isEmpty() || clock.instant().isBefore(nextLookAtParked)) {
            return;
        }
        if (!Outages.await(() -> parkedDeliveries.anyOf(deliveryChannel.id()))) {
            nextLookAtParked = clock.instant().plus(WITH_NONE_PARKED);
        } else {
            Outages.await(() -> parkedDeliveries.due(deliveryChannel.id(), partitions, deliveryChannel.capacity()))
                    .stream()
                    .filter(parked -> !queues.has(parked.chatId()))
                    .forEach(parked -> queues.addFirst(parked.first()));
        }
    }

    private void admit() {
        int room = deliveryChannel.capacity() - underWay.size();
        List<QueuedDelivery> queuedDeliveries =
                new ArrayList<>(queues.take(DeliveryLane.URGENT, room, clock.instant()));
        // A fifth of the room is kept for the urgent lane, and the rest is filled in portions.
        int generalRoom = room - queuedDeliveries.size() - deliveryChannel.capacity() / 5;
        if (generalRoom >= deliveryChannel.capacity() / 5) {
            queuedDeliveries.addAll(queues.take(DeliveryLane.GENERAL, generalRoom, clock.instant()));
        }
        if (!queuedDeliveries.isEmpty()) {
            Outages.await(() -> planner.decide(queuedDeliveries)).forEach(this::start);
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The last stage only adds to a queue.
    private void start(SendPlanner.Decision decision) {
        SendAttempt step = decision.step();
        AtomicBoolean stopped = new AtomicBoolean();
        underWay.put(step.queued(), stopped);
        SendTask task = decision.task();
        if (task == null) {
            finished.add(new OutcomeRecorder.Finished(step, Objects.requireNonNull(decision.result())));
            return;
        }
        CompletableFuture.completedFuture(task.unless(stopped::get))
                .thenCompose(deliveryChannel::send)
                .exceptionally(fault -> {
                    LOG.errorf(fault, "Delivery %s met a fault", task.delivery().id());
                    return new SendResult.Failed("a fault in Crier, which is in the log", SendResult.Scope.NEITHER);
                })
                .thenAccept(result -> events.add(() -> finished.add(new OutcomeRecorder.Finished(step, result))));
    }
}
