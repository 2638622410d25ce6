package org.crier.gateway.school.drafts;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.screens.Words;
import org.crier.gateway.school.messages.AddresseeResolver;
import org.crier.gateway.school.messages.Addressees;
import org.crier.gateway.school.roster.RosterRepository;

/** Shows drafts against the roster as it is now. */
@Singleton
public class DraftPresenter {
    private static final int MOST_NAMED = 30;

    private final AddresseeResolver families;
    private final RosterRepository rosters;

    public DraftPresenter(RosterRepository rosters, AddresseeResolver families) {
        this.families = families;
        this.rosters = rosters;
    }

    boolean anyStudents() {
        return !rosters.current().children().isEmpty();
    }

    NameLookup names() {
        return new NameLookup(NameCandidate.all(rosters.current()));
    }

    DraftCard of(Draft draft) {
        return new DraftCard(draft, families.addressees(draft.childIds()), names());
    }

    void show(Request request, Draft draft, List<String> news) {
        showChange(request, draft, draft, news);
    }

    /** Warns of each newly selected child whom nothing would reach. */
    void showChange(Request request, Draft before, Draft after, List<String> news) {
        DraftCard card = of(after);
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
