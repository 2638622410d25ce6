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
 * Moves one channel's parcels along: admits a batch, has the courier carry it, stores the outcomes. One thread owns
 * all its state. A chat's next parcel starts only once the last one's outcome is stored, and no more than the
 * courier's capacity are ever unrecorded, so an outage of the database stops sending too.
 */
public final class Conveyor implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Conveyor.class);
    private static final Duration SWEEP = Duration.ofSeconds(1);

    /** Under load, rounds are this far apart, so that each has a batch worth a trip to the database. */
    private static final Duration GATHER = Duration.ofMillis(25);

    private final Courier courier;
    private final Admission admission;
    private final Settlement settlement;
    private final Parking parking;
    private final Clock clock;
    private final BlockingQueue<Runnable> events = new LinkedBlockingQueue<>();
    private final Lines lines = new Lines();
    private final Map<Parcel, AtomicBoolean> underWay = new ConcurrentHashMap<>();
    private final List<Settlement.Finished> finished = new ArrayList<>();
    private final Thread thread;
    private Set<Integer> partitions = Set.of();
    private Instant nextSweep = Instant.EPOCH;

    public Conveyor(Courier courier, Admission admission, Settlement settlement, Parking parking, Clock clock) {
        this.courier = courier;
        this.admission = admission;
        this.settlement = settlement;
        this.parking = parking;
        this.clock = clock;
        this.thread = new Thread(this::run, "conveyor-" + courier.id().wireName());
        thread.setDaemon(true);
        thread.start();
    }

    public void add(List<Parcel> parcels) {
        events.add(() -> parcels.forEach(lines::addLast));
    }

    /** From now on it also resumes what is parked for these partitions. */
    public void own(Set<Integer> owned) {
        events.add(() -> partitions = owned);
    }

    /** Lets go of everything, and waits a little for the outcomes of calls already made. */
    public void handOver(Duration patience) {
        CountDownLatch cleared = new CountDownLatch(1);
        events.add(() -> {
            partitions = Set.of();
            lines.clear();
            underWay.keySet().forEach(Parcel::withdraw);
            cleared.countDown();
        });
        for (Duration left = patience;
                !left.isNegative() && (cleared.getCount() > 0 || !underWay.isEmpty());
                left = left.minus(GATHER)) {
            Outages.sleep(GATHER);
        }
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
        Instant wake = lines.nextWake().filter(nextSweep::isAfter).orElse(nextSweep);
        long wait = finished.isEmpty()
                ? Math.min(Duration.between(clock.instant(), wake).toMillis() + 1, SWEEP.toMillis())
                : 0;
        for (Runnable event = events.poll(wait, TimeUnit.MILLISECONDS); event != null; event = events.poll()) {
            event.run();
        }
    }

    private void settle() {
        List<Settlement.Sequel> sequels = Outages.await(() -> settlement.settle(finished));
        finished.clear();
        for (Settlement.Sequel sequel : sequels) {
            Parcel parcel = sequel.step().parcel();
            Parcel next = sequel.again() ? parcel : sequel.next();
            if (next != null && !parcel.withdrawn()) {
                lines.addFirst(next);
            }
            if (!sequel.again()) {
                parcel.finish();
            }
            boolean called = sequel.step().calls().get() > 0;
            lines.release(
                    parcel,
                    clock.instant()
                            .plus(called ? courier.restAfter(parcel.delivery().chatId()) : Duration.ZERO));
            underWay.remove(parcel);
        }
    }

    private void sweep() {
        if (clock.instant().isBefore(nextSweep)) {
            return;
        }
        nextSweep = clock.instant().plus(SWEEP);
        Outages.waitOut(() -> underWay.forEach((parcel, stopped) -> stopped.set(admission.stopped(parcel.delivery()))));
        if (!partitions.isEmpty()) {
            Outages.await(() -> parking.due(courier.id(), partitions, courier.capacity())).stream()
                    .filter(spot -> !lines.has(spot.chatId()))
                    .forEach(spot -> lines.addFirst(spot.first()));
        }
    }

    private void admit() {
        int room = courier.capacity() - underWay.size();
        List<Parcel> parcels = new ArrayList<>(lines.take(Lane.URGENT, room, clock.instant()));
        // A fifth of the room is kept for the urgent lane, and the rest is filled in portions.
        int generalRoom = room - parcels.size() - courier.capacity() / 5;
        if (generalRoom >= courier.capacity() / 5) {
            parcels.addAll(lines.take(Lane.GENERAL, generalRoom, clock.instant()));
        }
        if (!parcels.isEmpty()) {
            Outages.await(() -> admission.decide(parcels)).forEach(this::start);
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The last stage only adds to a queue.
    private void start(Admission.Decision decision) {
        Step step = decision.step();
        AtomicBoolean stopped = new AtomicBoolean();
        underWay.put(step.parcel(), stopped);
        Errand errand = decision.errand();
        if (errand == null) {
            finished.add(new Settlement.Finished(step, Objects.requireNonNull(decision.result())));
            return;
        }
        CompletableFuture.completedFuture(errand.unless(stopped::get))
                .thenCompose(courier::send)
                .exceptionally(fault -> {
                    LOG.errorf(
                            fault, "Delivery %s met a fault", errand.delivery().id());
                    return new Result.Failed("a fault in Crier, which is in the log", Result.Blame.NEITHER);
                })
                .thenAccept(result -> events.add(() -> finished.add(new Settlement.Finished(step, result))));
    }
}
