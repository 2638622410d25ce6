package org.crier.gateway.school.drafts;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.regex.Pattern;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.bot.screens.Screen;
import org.crier.gateway.people.Access;
import org.crier.gateway.school.messages.PostOptions;
import org.crier.gateway.school.messages.SendTime;
import org.crier.gateway.school.roster.NameMatcher;
import org.crier.model.InvalidInput;
import org.crier.model.message.Button;
import org.crier.telegram.text.Html;

/** /ask and /later: a question with buttons under a draft, and the time at which it goes. */
@Singleton
public class DraftOptionCommands implements BotFeature {
    static final String YES_OR_NO = "Yes;No";
    static final String OFF = "off";

    private static final int MOST_CHOICES = 6;
    private static final int LONGEST_CHOICE = 30;
    private static final List<String> OFFERED_TIMES = List.of("7:30", "12:00", "16:00", "mon 7:30");

    private final DraftRepository drafts;
    private final DraftPresenter cards;
    private final Clock clock;

    public DraftOptionCommands(DraftRepository drafts, DraftPresenter cards, Clock clock) {
        this.drafts = drafts;
        this.cards = cards;
        this.clock = clock;
    }

    @Override
    public void register(Routes routes) {
        routes.command(
                "ask",
                "Put answers under your draft",
                Access.STAFF,
                request -> ask(request, drafts.open(request), request.argument()));
        routes.command(
                "later",
                "Send your draft at a later time",
                Access.STAFF,
                request -> later(request, drafts.open(request), request.argument()));
        routes.action(DraftCard.ASK, Access.STAFF, request -> {
            Draft draft = drafts.pressed(request);
            ask(request, draft, request.argument().substring(draft.tag().length()));
        });
        routes.action(DraftCard.LATER, Access.STAFF, request -> {
            Draft draft = drafts.pressed(request);
            later(request, draft, request.argument().substring(draft.tag().length()));
        });
    }

    private void ask(Request request, Draft draft, String typed) {
        List<String> choices = typed.equalsIgnoreCase(OFF) ? List.of() : choices(typed.isEmpty() ? YES_OR_NO : typed);
        cards.show(
                request,
                drafts.save(
                        draft.choosing(new PostOptions(choices, draft.chosen().sendAt()))),
                choices.isEmpty() ? List.of() : List.of("For other answers, send for example /ask Bus; Car; On foot"));
    }

    static List<String> choices(String typed) {
        String separator = typed.contains(";") || typed.contains("\n") ? "[;\\n]" : "[,/]";
        List<String> choices = Pattern.compile(separator)
                .splitAsStream(typed)
                .map(NameMatcher::tidy)
                .filter(choice -> !choice.isEmpty())
                .distinct()
                .toList();
        InvalidInput.unless(
                choices.size() >= 2 && choices.size() <= MOST_CHOICES,
                "Write the question in your message, and give 2 to " + MOST_CHOICES
                        + " answers here, such as /ask Yes; No; Not sure yet");
        InvalidInput.unless(
                choices.stream().allMatch(choice -> choice.codePointCount(0, choice.length()) <= LONGEST_CHOICE),
                "An answer has at most " + LONGEST_CHOICE + " characters, so that it fits its button.");
        return choices;
    }

    private void later(Request request, Draft draft, String typed) {
        ZonedDateTime now = ZonedDateTime.now(clock);
        if (typed.isEmpty()) {
            List<Button> times = OFFERED_TIMES.stream()
                    .map(time -> SendTime.parse(time, now))
                    .distinct()
                    .sorted()
                    .map(at -> Button.action(
                            SendTime.label(at, now.getZone()),
                            DraftCard.LATER,
                            draft.tag()
                                    + LocalDateTime.ofInstant(at, now.getZone())
                                            .toString()
                                            .replace('T', ' ')))
                    .toList();
            Screen.grid(
                            Html.bold("When shall it go?") + " Choose, or send for example /later tomorrow 8am",
                            times,
                            2,
                            List.of(Button.action("Back", DraftCard.BACK, draft.tag())))
                    .showTo(request);
            return;
        }
        Instant at = typed.equalsIgnoreCase(OFF) || typed.equalsIgnoreCase("now") ? null : SendTime.parse(typed, now);
        cards.show(
                request,
                drafts.save(draft.choosing(new PostOptions(draft.chosen().choices(), at))),
                List.of());
    }
}
