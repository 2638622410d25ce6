package org.crier.gateway.school.roster.edit;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.crier.gateway.audit.AuditLog;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.bot.screens.Words;
import org.crier.gateway.people.Access;
import org.crier.gateway.school.invites.InviteService;
import org.crier.gateway.school.roster.Child;
import org.crier.gateway.school.roster.CustodyChoices;
import org.crier.gateway.school.roster.InviteStateRepository;
import org.crier.gateway.school.roster.MembershipService;
import org.crier.gateway.school.roster.Roster;
import org.crier.gateway.school.roster.RosterEdits;
import org.crier.gateway.school.roster.RosterMember;
import org.crier.gateway.school.roster.RosterRepository;
import org.crier.model.InvalidInput;
import org.crier.model.message.Button;
import org.crier.telegram.text.Html;

/** Shows one person of the roster, and revokes or removes them once the admin has confirmed it. */
@Singleton
public class PersonCards implements BotFeature {
    static final String SHOW = "rshow";
    private static final String ASK_REMOVE = "rremoveask";
    private static final String REMOVE = "rremove";
    private static final String ASK_REVOKE = "rrevokeask";
    private static final String REVOKE = "rrevoke";
    private static final String GONE = "They are no longer on the roster.";

    private final RosterRepository rosters;
    private final MembershipService membership;
    private final InviteStateRepository inviteStates;
    private final InviteService invites;
    private final AuditLog audit;

    public PersonCards(
            RosterRepository rosters,
            MembershipService membership,
            InviteStateRepository inviteStates,
            InviteService invites,
            AuditLog audit) {
        this.rosters = rosters;
        this.membership = membership;
        this.inviteStates = inviteStates;
        this.invites = invites;
        this.audit = audit;
    }

    @Override
    public void register(Routes routes) {
        routes.action(SHOW, Access.ADMIN, request -> show(request, request.argument(), ""));
        routes.action(ASK_REMOVE, Access.ADMIN, request -> askToRemove(request, request.argument()));
        routes.action(REMOVE, Access.ADMIN, this::remove);
        routes.action(ASK_REVOKE, Access.ADMIN, this::askToRevoke);
        routes.action(REVOKE, Access.ADMIN, this::revoke);
    }

    /** @param news Telegram HTML to go above the card */
    void show(Request request, String id, String news) {
        Roster roster = rosters.current();
        List<List<Button>> buttons = new ArrayList<>();
        Button remove = Button.action("Remove…", ASK_REMOVE, id);
        Optional<Child> child = roster.child(id);
        String card;
        if (child.isPresent()) {
            card = Html.bold(child.get().name()) + "\nStudent"
                    + child.get().memberships().stream()
                            .map(group -> " · " + Html.escape(group))
                            .collect(Collectors.joining())
                    + (child.get().parentIds().isEmpty()
                            ? "\nNo parent yet: "
                                    + Html.code("/roster add parent NAME; "
                                            + child.get().name())
                            : "");
            roster.parentsOf(child.get())
                    .forEach(parent -> buttons.add(List.of(Button.action(
                            parent.name()
                                    + (inviteStates.get(parent.id()).chatId() == null ? " · not joined" : " · joined"),
                            SHOW,
                            parent.id()))));
            if (CustodyChoices.of(roster).stream()
                    .anyMatch(family -> family.child().id().equals(id))) {
                buttons.add(List.of(Button.action("Who may hear about them…", CustodyQuestion.SHOW, id)));
            }
            buttons.add(List.of(remove));
        } else {
            RosterMember member = member(id);
            card = Html.bold(member.label()) + "\n"
                    + (member.adult().classes().isEmpty()
                            ? ""
                            : Html.escape("Teaches "
                                            + String.join(", ", member.adult().classes())) + "\n")
                    + (member.joined()
                            ? "Joined from chat "
                                    + Html.code(
                                            String.valueOf(member.inviteState().chatId()))
                            : "Not joined. Their link:\n" + Html.code(invites.link(member)));
            roster.childrenOf(member.adult())
                    .forEach(each -> buttons.add(List.of(Button.action(each.label(), SHOW, each.id()))));
            buttons.add(List.of(Button.action("Revoke and reissue link…", ASK_REVOKE, id), remove));
        }
        List<Child> concerned =
                child.map(List::of).orElseGet(() -> roster.childrenOf(member(id).adult()));
        request.show(news + card + custodyWarnings(concerned), buttons);
    }

    /** An admin who adds a parent by hand reads this before handing out the link. */
    private static String custodyWarnings(List<Child> children) {
        return children.stream()
                .filter(child -> child.custodyWords() != null)
                .map(child -> Html.escape("\n\n⚠️ The file says of " + child.name() + ":\n" + child.custodyWords()))
                .collect(Collectors.joining());
    }

    void askToRemove(Request request, String id) {
        List<String> lost = lostWith(rosters.current(), id);
        InvalidInput.unless(!lost.isEmpty(), GONE);
        request.show(
                Html.bold("Remove from the roster?")
                        + " Links and access end with it, and no upload brings them back.\n"
                        + Words.bullets(lost, lost.size()),
                List.of(List.of(Button.action("Remove", REMOVE, id), Button.action("Keep", SHOW, id))));
    }

    private void remove(Request request) {
        List<String> lost = lostWith(rosters.current(), request.argument());
        membership.change(roster -> RosterEdits.remove(roster, request.argument()));
        InvalidInput.unless(!lost.isEmpty(), GONE);
        audit.record(request, "removed", String.join("; ", lost));
        request.show("🗑 " + Html.bold("Removed") + "\n" + Words.bullets(lost, lost.size()), List.of());
    }

    private void askToRevoke(Request request) {
        RosterMember member = member(request.argument());
        String id = member.adult().id();
        request.show(
                Html.bold("Revoke the link of " + member.label() + "?")
                        + (member.joined() ? " The account that used it is shut out." : "")
                        + " You get a new link to give them.",
                List.of(List.of(
                        Button.action(
                                "Revoke",
                                REVOKE,
                                id + "/" + member.inviteState().issue()),
                        Button.action("Keep", SHOW, id))));
    }

    /** The button names the issue, so that pressing it again does not void the new link. */
    private void revoke(Request request) {
        RosterMember member = member(request.argument().split("/", -1)[0]);
        boolean current = request.argument().endsWith("/" + member.inviteState().issue());
        if (current) {
            membership.revoke(member.inviteState());
            audit.record(request, "revoked", "the link of " + member.label());
        }
        show(
                request,
                member.adult().id(),
                current ? "✅ The old link is void.\n\n" : "That link was revoked already.\n\n");
    }

    private RosterMember member(String id) {
        return membership.member(id).orElseThrow(() -> new InvalidInput(GONE));
    }

    private static List<String> lostWith(Roster roster, String id) {
        Set<String> staying = new RosterSearch(RosterEdits.remove(roster, id))
                .everyone().stream().map(RosterSearch.Person::id).collect(Collectors.toSet());
        return new RosterSearch(roster)
                .everyone().stream()
                        .filter(person -> !staying.contains(person.id()))
                        .map(RosterSearch.Person::label)
                        .toList();
    }
}
