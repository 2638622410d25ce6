package org.crier.gateway.school.roster.edit;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.crier.gateway.audit.Actor;
import org.crier.gateway.audit.AuditLog;
import org.crier.gateway.school.roster.CustodyChoices;
import org.crier.gateway.school.roster.MembershipService;
import org.crier.gateway.school.roster.Roster;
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

    /**
     * Links every waiting contact of the families that are alike.
     *
     * @param wordsKey the {@link CustodyChoices#wordsKey} that the admin was shown
     * @return for how many children; 0 if too few have these words any more
     */
    public int linkAlike(String wordsKey, String cause, Actor actor) {
        List<CustodyChoices> linked = new ArrayList<>();
        membership.change(roster -> {
            List<CustodyChoices> families = CustodyChoices.of(roster);
            linked.clear();
            families.stream()
                    .filter(family -> family.waiting() && family.wordsKey().equals(wordsKey))
                    .findFirst()
                    .ifPresent(family -> linked.addAll(family.alikeAmong(families)));
            Roster chosen = roster;
            for (Ruling ruling : linked.stream()
                    .flatMap(family -> family.contacts().stream())
                    .filter(Ruling::waiting)
                    .toList()) {
                chosen = RosterEdits.choose(
                        chosen, ruling, true, Ids.of(cause, ruling.adult().id()));
            }
            return chosen;
        });
        if (!linked.isEmpty()) {
            audit.record(
                    cause,
                    actor,
                    "allowed",
                    "the contacts of " + linked.size() + " children, having read: "
                            + String.join("; ", linked.get(0).words()));
        }
        return linked.size();
    }
}
