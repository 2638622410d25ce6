package org.crier.gateway.school.roster.edit;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.crier.gateway.audit.Actor;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.bot.screens.ButtonArguments;
import org.crier.gateway.bot.screens.Screen;
import org.crier.gateway.bot.screens.Words;
import org.crier.gateway.people.Access;
import org.crier.gateway.school.roster.CustodyChoices;
import org.crier.gateway.school.roster.Ruling;
import org.crier.model.message.Button;
import org.crier.telegram.text.Html;

/** Shows an admin what a file says about a child's custody, with a pair of buttons for each contact. */
@Singleton
public class CustodyQuestion implements BotFeature {
    static final String SHOW = "rcustody";
    private static final String CHOOSE = "rchoose";
    private static final String LINK_ALIKE = "ralike";
    private static final String LINK = "link";
    /** Each takes two of a message's 100 buttons. Those who wait come first, so the rest move up. */
    private static final int MOST_CONTACTS = 40;

    private static final int MOST_WARNINGS = 4;

    private final CustodyChoiceService choices;

    public CustodyQuestion(CustodyChoiceService choices) {
        this.choices = choices;
    }

    @Override
    public void register(Routes routes) {
        routes.action(SHOW, Access.ADMIN, request -> show(request, request.argument(), ""));
        routes.action(CHOOSE, Access.ADMIN, this::choose);
        routes.action(LINK_ALIKE, Access.ADMIN, this::linkAlike);
    }

    /** Asks about the first child who waits, if any does. */
    public void ask(Request request) {
        List<CustodyChoices> families = choices.families();
        families.stream()
                .filter(CustodyChoices::waiting)
                .findFirst()
                .map(family -> screen(family, families, ""))
                .ifPresent(screen -> request.reply(screen.html(), screen.buttons()));
    }

    /** @param news Telegram HTML to go above the question */
    void show(Request request, String childId, String news) {
        List<CustodyChoices> families = choices.families();
        families.stream()
                .filter(family -> family.child().id().equals(childId))
                .findFirst()
                .map(family -> screen(family, families, news))
                .orElse(new Screen(news + "Nobody is held back from that child any more.", List.of()))
                .showTo(request);
    }

    private void choose(Request request) {
        ButtonArguments pressed = ButtonArguments.of(request);
        Optional<Ruling> chosen =
                choices.choose(pressed.part(1), pressed.part(2).equals(LINK), request.id(), Actor.of(request));
        show(request, pressed.part(0), chosen.isPresent() ? "" : "⚠️ " + CustodyChoiceService.OUTDATED + "\n\n");
    }

    private void linkAlike(Request request) {
        ButtonArguments pressed = ButtonArguments.of(request);
        int children = choices.linkAlike(pressed.part(1), request.id(), Actor.of(request));
        show(
                request,
                pressed.part(0),
                (children > 0
                                ? "The contacts of " + children + " children are linked."
                                : "⚠️ " + CustodyChoiceService.OUTDATED)
                        + "\n\n");
    }

    private static Screen screen(CustodyChoices family, List<CustodyChoices> families, String news) {
        String childId = family.child().id();
        List<Ruling> contacts = family.contacts().size() <= MOST_CONTACTS || !family.waiting()
                ? family.contacts()
                : family.contacts().stream().filter(Ruling::waiting).toList();
        List<List<Button>> rows = new ArrayList<>();
        contacts.stream().limit(MOST_CONTACTS).forEach(contact -> rows.add(buttons(childId, contact)));
        int alike = family.alikeAmong(families).size();
        if (alike > 0) {
            rows.add(List.of(Button.action(
                    "Link all: " + alike + " children have these words",
                    LINK_ALIKE,
                    childId + ":" + family.wordsKey())));
        }
        List<CustodyChoices> others = families.stream()
                .filter(other -> other.waiting() && !other.equals(family))
                .toList();
        families.stream()
                .skip(families.indexOf(family) + 1L)
                .filter(CustodyChoices::waiting)
                .findFirst()
                .or(() -> others.stream().findFirst())
                .ifPresent(next -> rows.add(List.of(Button.action(
                        "Next child (" + others.size() + " waiting) ›",
                        SHOW,
                        next.child().id()))));
        return new Screen(
                news + (family.waiting() ? "❓ " : "✅ ")
                        + Html.bold("Who may hear about " + family.child().label() + "?") + "\nThe file says:\n"
                        + Words.bullets(family.words(), family.words().size()) + "\n\n"
                        + Words.bullets(
                                contacts.stream()
                                        .map(contact -> contact.adult().name() + ": " + contact.state())
                                        .toList(),
                                MOST_CONTACTS)
                        + family.warnings().stream()
                                .limit(MOST_WARNINGS)
                                .map(warning -> "\n\n⚠️ " + Html.escape(warning))
                                .collect(Collectors.joining())
                        + (family.waiting()
                                ? ""
                                : "\n\nWhoever has joined needs nothing more. /invites has the others' links."),
                rows);
    }

    private static List<Button> buttons(String childId, Ruling contact) {
        String name = Html.shorten(contact.adult().name(), 30);
        String argument = childId + ":" + contact.key() + ":";
        List<Button> buttons = new ArrayList<>();
        if (contact.kind() != Ruling.Kind.ALLOWED) {
            buttons.add(Button.action("✅ Link " + name, CHOOSE, argument + LINK));
        }
        if (contact.kind() != Ruling.Kind.BARRED) {
            buttons.add(Button.action("⛔ Bar " + name, CHOOSE, argument + "bar"));
        }
        return buttons;
    }
}
