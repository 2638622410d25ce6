package org.crier.runtime.store;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Updates;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.bson.conversions.Bson;

/** Lets one replica at a time do a job. A lease that is not renewed runs out, so a killed holder needs no clean-up. */
public final class Leases {
    record Lease(String id, String holder, Instant until) {}

    private final Store<Lease> leases;
    private final Map<String, Instant> renewals = new ConcurrentHashMap<>();
    private final String holder;
    private final Clock clock;

    /** @param holder names this replica; a restart under the same name takes its leases over at once */
    public Leases(Database database, String holder, Clock clock) {
        this.leases = database.store("Leases", Lease.class);
        this.holder = holder;
        this.clock = clock;
    }

    /** Takes or renews the lease, unless another replica has it. */
    public boolean hold(String job, Duration length) {
        Instant now = clock.instant();
        Bson free = Filters.and(
                Filters.eq("_id", job), Filters.or(Filters.eq("holder", holder), Filters.lte("until", now)));
        Bson take = Updates.combine(Updates.set("holder", holder), Updates.set("until", now.plus(length)));
        return leases.updateIf(free, take).isPresent() || leases.insert(new Lease(job, holder, now.plus(length)));
    }

    /** Like {@link #hold} for a job that asks often: it goes to the database only once half the lease has passed. */
    public boolean keep(String job, Duration length) {
        Instant now = clock.instant();
        if (now.isBefore(renewals.getOrDefault(job, Instant.MIN))) {
            return true;
        }
        boolean held = hold(job, length);
        if (held) {
            renewals.put(job, now.plus(length.dividedBy(2)));
        }
        return held;
    }

    public void release(String job) {
        renewals.remove(job);
        leases.deleteAll(Filters.and(Filters.eq("_id", job), Filters.eq("holder", holder)));
    }
}
