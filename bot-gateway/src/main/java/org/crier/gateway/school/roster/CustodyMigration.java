package org.crier.gateway.school.roster;

import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.regex.Pattern;
import org.crier.kit.Outages;
import org.crier.kit.topics.Publisher;
import org.crier.telegram.text.Html;

/**
 * Formats 1 and 2 interpreted words about custody, and could hold back the wrong parent. Wherever they held somebody back
 * for more than a yes or a no, the child's other contacts now wait for an admin too.
 */
@Singleton
class CustodyMigration {
    /** A stored reason is a heading, a colon and the cell. */
    private static final Pattern PLAIN_ANSWER = Pattern.compile("(?is).*: (?:[yntf01]|yes|no|true|false|none|nil)");

    private final RosterRepository rosters;
    private final MembershipService membership;
    private final Publisher publisher;

    CustodyMigration(RosterRepository rosters, MembershipService membership, Publisher publisher) {
        this.rosters = rosters;
        this.membership = membership;
        this.publisher = publisher;
    }

    /** Runs at every start, once the topics are connected. The admins are told first, so that a crash cannot make it silent. */
    @Scheduled(every = "24h", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void run() {
        Outages.waitOut(() -> {
            Roster stored = rosters.current();
            if (!migrated(stored).equals(stored)) {
                publisher.alert(
                        "custody-holds-" + stored.version(),
                        "⚠️ " + Html.bold("Some parents wait for your choice.")
                                + " The roster has words about their child's custody, which Crier no longer interprets. They get no messages until you choose, with "
                                + Html.code("/roster held")
                                + ". Please also send the roster file again, so that all such words are found.");
                membership.change(CustodyMigration::migrated);
            }
        });
    }

    /** A child whose words are stored has been dealt with, since those formats stored none. */
    static Roster migrated(Roster stored) {
        Roster roster = stored;
        for (Ruling ruling : stored.rulings()) {
            if (ruling.kind() == Ruling.Kind.RESTRICTED
                    && !PLAIN_ANSWER.matcher(ruling.reason()).matches()) {
                Optional<Child> child = roster.child(ruling.child().id()).filter(found -> found.custodyWords() == null);
                if (child.isPresent()) {
                    roster = RosterEdits.holdContacts(roster, child.get(), ruling.reason());
                }
            }
        }
        return roster;
    }
}
