package org.crier.gateway.school.roster.edit;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.crier.gateway.audit.Actor;
import org.crier.gateway.audit.AuditLog;
import org.crier.gateway.school.roster.CustodyChoices;
import org.crier.gateway.school.roster.MembershipService;
import org.crier.gateway.school.roster.RosterEdits;
import org.crier.gateway.school.roster.RosterRepository;
import org.crier.gateway.school.roster.Ruling;
import org.crier.model.Ids;

/** Takes an admin's choice for a contact who was held back, from the bot, a page or REST. */
@Singleton
public class CustodyChoiceService {
    public static final String OUTDATED =
            "Nothing was changed: another admin has chosen, or a new file has come, since that was shown.";

    private final RosterRepository rosters;
    private final MembershipService membership;
    private final AuditLog audit;

    public CustodyChoiceService(RosterRepository rosters, MembershipService membership, AuditLog audit) {
        this.rosters = rosters;
        this.membership = membership;
        this.audit = audit;
    }

    public List<CustodyChoices> families() {
        return CustodyChoices.of(rosters.current());
    }

    /**
     * @param key the {@link Ruling#key} that the admin was shown, which changes with the words and with each choice
     * @return the ruling as it was; empty, with nothing changed, if there is none of that key any more
     */
    public Optional<Ruling> choose(String key, boolean link, String cause, Actor actor) {
        List<Optional<Ruling>> attempts = new ArrayList<>();
        membership.change(roster -> {
            Optional<Ruling> found = CustodyChoices.of(roster).stream()
                    .flatMap(family -> family.contacts().stream())
                    .filter(ruling -> ruling.key().equals(key))
                    .findFirst();
            attempts.add(found);
            return found.map(ruling -> RosterEdits.choose(roster, ruling, link, Ids.of(cause)))
                    .orElse(roster);
        });
        Optional<Ruling> chosen = attempts.get(attempts.size() - 1);
        chosen.ifPresent(ruling -> audit.record(
                cause,
                actor,
                link ? "allowed" : "barred",
                ruling.adult().name() + " as a contact of " + ruling.child().label() + ", having read: "
                        + ruling.reason()));
        return chosen;
    }
}
