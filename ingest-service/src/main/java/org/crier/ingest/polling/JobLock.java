package org.crier.ingest.polling;

import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.crier.kit.Outages;
import org.crier.model.DaemonThreads;
import org.crier.runtime.store.Leases;

/**
 * Lets one job run once at a time: a lock among this replica's threads, and a lease among replicas. The lease is short and
 * renewed while the job runs, so a killed holder delays the next by seconds only.
 */
public final class JobLock {
    static final Duration LEASE = Duration.ofSeconds(12);
    private static final Duration RENEWAL = Duration.ofSeconds(3);
    private static final ScheduledExecutorService RENEWER =
            Executors.newSingleThreadScheduledExecutor(new DaemonThreads("lease-renewer"));

    private final ReentrantLock lock = new ReentrantLock();
    private final Leases leases;
    private final String job;

    public JobLock(Leases leases, String job) {
        this.leases = leases;
        this.job = job;
    }

    /** @return false, having done nothing, if somebody else kept the turn for longer than {@code patience} */
    public boolean take(Duration patience, Runnable work) {
        long start = System.nanoTime();
        while (!attempt(work)) {
            if (System.nanoTime() - start >= patience.toNanos()) {
                return false;
            }
            Outages.sleep(Duration.ofMillis(200));
        }
        return true;
    }

    private boolean attempt(Runnable work) {
        if (!lock.tryLock()) {
            return false;
        }
        try {
            if (!leases.hold(job, LEASE)) {
                return false;
            }
            Future<?> renewal = RENEWER.scheduleWithFixedDelay(
                    this::renew, RENEWAL.toSeconds(), RENEWAL.toSeconds(), TimeUnit.SECONDS);
            try {
                work.run();
            } finally {
                renewal.cancel(false);
                leases.release(job);
            }
            return true;
        } finally {
            lock.unlock();
        }
    }

    private void renew() {
        Outages.attempt(() -> leases.hold(job, LEASE));
    }
}
