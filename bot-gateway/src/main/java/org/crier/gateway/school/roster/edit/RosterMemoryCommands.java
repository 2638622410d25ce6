package org.crier.gateway.school.roster.edit;

import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import org.crier.gateway.audit.AuditLog;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.bot.screens.ButtonArguments;
import org.crier.gateway.bot.screens.ListScreen;
import org.crier.gateway.bot.screens.Page;
import org.crier.gateway.people.Access;
import org.crier.gateway.school.roster.MembershipService;
import org.crier.gateway.school.roster.Roster;
import org.crier.gateway.school.roster.RosterEdits;
import org.crier.gateway.school.roster.RosterRepository;
import org.crier.gateway.school.roster.Ruling;
import org.crier.gateway.school.roster.upload.HeadingRepository;
import org.crier.model.Ids;
import org.crier.model.InvalidInput;
import org.crier.model.message.Button;
import org.crier.telegram.text.Html;

/** Shows what outlasts an upload, and lets an admin undo it: who is held back, and what headings mean. */
@Singleton
public class RosterMemoryCommands implements BotFeature {
    private static final String HELD = "rheld";
    private static final String ASK_LIFT = "rliftask";
    private static final String LIFT = "rlift";
    private static final String FORGET_HEADING = "rheading";
    private static final int MOST_HEADINGS = 90;

    private final RosterRepository rosters;
    private final MembershipService membership;
    private final HeadingRepository headings;
    private final CustodyQuestion custody;
    private final AuditLog audit;

    public RosterMemoryCommands(
            RosterRepository rosters,
            MembershipService membership,
            HeadingRepository headings,
            CustodyQuestion custody,
            AuditLog audit) {
        this.rosters = rosters;
        this.membership = membership;
        this.headings = headings;
        this.custody = custody;
        this.audit = audit;
    }

    @Override
    public void register(Routes routes) {
        routes.action(
                HELD,
                Access.ADMIN,
                request -> showHeld(request, ButtonArguments.of(request).page()));
        routes.action(ASK_LIFT, Access.ADMIN, request -> withRuling(request, this::askToLift));
        routes.action(LIFT, Access.ADMIN, request -> withRuling(request, this::lift));
        routes.action(FORGET_HEADING, Access.ADMIN, request -> {
            headings.listAll().stream()
                    .filter(known -> Ids.of(known.id()).equals(request.argument()))
                    .forEach(known -> headings.deleteById(known.id()));
            showHeadings(request);
        });
    }

    void showHeld(Request request, int page) {
        List<Ruling> held = rosters.current().rulings().stream()
                .filter(ruling -> ruling.kind() != Ruling.Kind.ALLOWED)
                .sorted(Comparator.comparing(ruling -> !ruling.waiting()))
                .toList();
        InvalidInput.unless(!held.isEmpty(), "Nobody is held back.");
        new ListScreen<Ruling>(
                        "⛔ Held back from every upload",
                        ruling -> Html.escape(ruling.describe()),
                        ruling -> ASK_LIFT + ":" + ruling.key(),
                        number -> HELD + ":" + number)
                .of(Page.of(held, page, ListScreen.PAGE_SIZE))
                .noting("Press a number to see why, and to change it.")
                .showTo(request);
    }

    void showHeadings(Request request) {
        List<List<Button>> buttons = headings.listAll().stream()
                .limit(MOST_HEADINGS)
                .map(known -> List.of(Button.action(
                        "✖ " + Html.shorten(known.heading(), 30) + ": "
                                + known.holds().label(),
                        FORGET_HEADING,
                        Ids.of(known.id()))))
                .toList();
        request.show(
                buttons.isEmpty()
                        ? "I remember no headings. I ask when a file has some that I do not know."
                        : Html.bold("Headings that I remember.") + " Press one to forget it.",
                buttons);
    }

    private void askToLift(Request request, Ruling ruling) {
        request.show(
                Html.bold("Lift this?") + "\n" + Html.escape(ruling.describe()) + ".\n"
                        + (ruling.reason().isEmpty() ? "" : Html.escape(ruling.reason()) + "\n")
                        + (ruling.ofOneTie()
                                ? "They would get the messages about this child."
                                : "The next file that lists them would bring them back."),
                List.of(List.of(Button.action("Lift", LIFT, ruling.key()), Button.action("Keep", HELD, 1))));
    }

    private void lift(Request request, Ruling ruling) {
        membership.change(roster -> RosterEdits.lift(roster, ruling, request.id()));
        audit.record(request, "lifted", ruling.describe());
        request.show(
                "✅ " + Html.bold("Lifted.")
                        + (ruling.ofOneTie()
                                ? " "
                                        + Html.code("/roster "
                                                + ruling.adults().get(0).name()) + " shows their link."
                                : " Send the roster file again."),
                List.of());
    }

    /** A hold on a child of the roster is never just lifted: the admin gets its words, and chooses for each contact. */
    private void withRuling(Request request, BiConsumer<Request, Ruling> step) {
        Roster roster = rosters.current();
        Ruling ruling = roster.rulings().stream()
                .filter(each -> each.key().equals(request.argument()))
                .findFirst()
                .orElse(null);
        if (ruling == null) {
            request.toast("That has been lifted or changed since. This is the list as it is now.");
            showHeld(request, 1);
        } else if (ruling.ofCustody() && roster.child(ruling.child().id()).isPresent()) {
            custody.show(request, ruling.child().id(), "");
        } else {
            step.accept(request, ruling);
        }
    }
}
