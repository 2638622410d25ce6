package org.crier.gateway.school.drafts;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.screens.Words;
import org.crier.gateway.school.messages.AddresseeResolver;
import org.crier.gateway.school.messages.Addressees;
import org.crier.gateway.school.messages.SchoolSettingRepository;
import org.crier.gateway.school.roster.MembershipService;
import org.crier.gateway.school.roster.Roster;
import org.crier.gateway.school.roster.RosterRepository;

/** Shows drafts against the roster as it is now. */
@Singleton
public class DraftPresenter {
    private static final int MOST_NAMED = 30;

    private final AddresseeResolver families;
    private final RosterRepository rosters;
    private final MembershipService membership;
    private final SchoolSettingRepository settings;
    private final Clock clock;

    public DraftPresenter(
            RosterRepository rosters,
            AddresseeResolver families,
            MembershipService membership,
            SchoolSettingRepository settings,
            Clock clock) {
        this.membership = membership;
        this.settings = settings;
        this.clock = clock;
        this.families = families;
        this.rosters = rosters;
    }

    boolean anyStudents() {
        return !rosters.current().children().isEmpty();
    }

    /** The part of the roster to which this person may write. */
    Roster reach(Request request) {
        Roster roster = rosters.current();
        return request.standing().admin() || !settings.ownClassesOnly()
                ? roster
                : roster.taughtBy(membership.adultsOf(request.chatId()));
    }

    NameLookup names(Request request) {
        return new NameLookup(NameCandidate.all(reach(request)));
    }

    DraftCard of(Request request, Draft draft) {
        return new DraftCard(draft, families.addressees(draft.childIds()), names(request), clock.getZone());
    }

    void show(Request request, Draft draft, List<String> news) {
        showChange(request, draft, draft, news);
    }

    /** Warns of each newly selected child whom nothing would reach. */
    void showChange(Request request, Draft before, Draft after, List<String> news) {
        DraftCard card = of(request, after);
        List<String> unreachable = card.addressees().families().stream()
                .filter(family -> !family.reachable() && !before.childIds().contains(family.childId()))
                .map(Addressees.Family::child)
                .toList();
        List<String> all = new ArrayList<>(news);
        if (!unreachable.isEmpty()) {
            all.add("⚠️ No registered parent: " + Words.some(unreachable, MOST_NAMED)
                    + ". Nobody will get it for them.");
        }
        request.show(card.html(all), card.buttons());
    }
}
