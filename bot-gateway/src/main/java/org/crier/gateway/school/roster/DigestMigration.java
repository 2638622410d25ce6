package org.crier.gateway.school.roster;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.crier.kit.Outages;

/**
 * Keys the digests that formats 1 and 2 stored without a key. It looks at every start, so it also covers a restored
 * backup. The roster is one document, so a crash leaves all of its digests keyed or none.
 */
@Singleton
class DigestMigration {
    private final RosterRepository rosters;
    private final ContactDigest digests;

    DigestMigration(RosterRepository rosters, ContactDigest digests) {
        this.rosters = rosters;
        this.digests = digests;
    }

    /** After the indexes are made, and before the bot takes commands. */
    void onStart(@Observes @Priority(700) StartupEvent start) {
        Outages.waitOut(() -> rosters.rewrite(digests::keyed));
    }
}
