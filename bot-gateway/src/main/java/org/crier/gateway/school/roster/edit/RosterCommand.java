package org.crier.gateway.school.roster.edit;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Collectors;
import org.crier.gateway.audit.AuditLog;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.bot.screens.Words;
import org.crier.gateway.people.Access;
import org.crier.gateway.school.roster.MembershipService;
import org.crier.gateway.school.roster.NameMatcher;
import org.crier.gateway.school.roster.Roster;
import org.crier.gateway.school.roster.RosterMember;
import org.crier.gateway.school.roster.RosterRepository;
import org.crier.model.InvalidInput;
import org.crier.model.message.Button;
import org.crier.model.people.Role;
import org.crier.telegram.text.Html;

/** /roster: looks people up, and adds, edits and removes them one by one. */
@Singleton
public class RosterCommand implements BotFeature {
    private static final int MOST_FOUND = 50;

    private final RosterRepository rosters;
    private final MembershipService membership;
    private final PersonCards cards;
    private final RosterMemoryCommands memory;
    private final AuditLog audit;

    public RosterCommand(
            RosterRepository rosters,
            MembershipService membership,
            PersonCards cards,
            RosterMemoryCommands memory,
            AuditLog audit) {
        this.memory = memory;
        this.rosters = rosters;
        this.membership = membership;
        this.cards = cards;
        this.audit = audit;
    }

    @Override
    public void register(Routes routes) {
        routes.command("roster", "Students, parents and staff", Access.ADMIN, request -> {
            InvalidInput.unless(
                    request.message().chat().oneToOne(),
                    "The roster holds private links. Please ask me in a private chat.");
            if (request.argument().isEmpty()) {
                overview(request);
            } else if (request.argument().equalsIgnoreCase("held")) {
                memory.showHeld(request, 1);
            } else if (request.argument().equalsIgnoreCase("headings")) {
                memory.showHeadings(request);
            } else {
                RosterEditRequest.parse(request.argument())
                        .ifPresentOrElse(amendment -> amend(request, amendment), () -> search(request));
            }
        });
    }

    private void overview(Request request) {
        Roster roster = rosters.current();
        List<RosterMember> members = membership.members();
        List<String> groups = roster.groups().entrySet().stream()
                .map(group -> group.getKey() + " (" + group.getValue().size() + ")")
                .toList();
        request.reply(Html.bold("Roster: " + Words.count(roster.children().size(), "student"))
                + (groups.isEmpty() ? "" : "\n" + Html.escape(Words.some(groups, MOST_FOUND)))
                + "\nParents: " + joined(members, true) + "\nStaff: " + joined(members, false)
                + "\n\nTo import, send me a spreadsheet with headings such as Student, Class, Parent 1, Parent 1 phone, Teacher."
                + "\n\n" + Html.code("/roster NAME") + " finds a person with their link, a class, or the staff.\n"
                + Html.code("/roster held") + " lists who is held back, and " + Html.code("/roster headings")
                + " the columns that I remember.\n"
                + RosterEditRequest.USAGE.lines().map(Html::code).collect(Collectors.joining("\n")));
    }

    private void search(Request request) {
        List<RosterSearch.Person> found =
                new RosterSearch(rosters.current()).search(NameMatcher.tidy(request.argument()));
        InvalidInput.unless(
                !found.isEmpty(), "Nobody on the roster has a name like that. /roster shows how to add them.");
        if (found.size() == 1) {
            cards.show(request, found.get(0).id(), "");
        } else {
            request.reply(
                    found.size() + " found"
                            + (found.size() > MOST_FOUND ? "; these are the first " + MOST_FOUND + "." : "."),
                    found.stream()
                            .limit(MOST_FOUND)
                            .map(person -> List.of(
                                    Button.action(Html.shorten(person.label(), 60), PersonCards.SHOW, person.id())))
                            .toList());
        }
    }

    private void amend(Request request, RosterEditRequest amendment) {
        if (amendment.removal()) {
            cards.askToRemove(
                    request,
                    new RosterSearch(rosters.current())
                            .person(amendment.field(0))
                            .id());
            return;
        }
        String personId = amendment.applyTo(rosters.current(), request.id()).personId();
        membership.change(roster -> amendment.applyTo(roster, request.id()).roster());
        audit.record(
                request, "edited", "the roster: " + amendment.verb() + " " + String.join("; ", amendment.fields()));
        cards.show(request, personId, "✅ Saved.\n\n");
    }

    private static String joined(List<RosterMember> members, boolean parents) {
        List<RosterMember> those = members.stream()
                .filter(member -> (member.adult().role() == Role.PARENT) == parents)
                .toList();
        return those.stream().filter(RosterMember::joined).count() + " of " + those.size() + " have joined";
    }
}
