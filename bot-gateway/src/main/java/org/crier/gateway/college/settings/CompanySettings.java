package org.crier.gateway.college.settings;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.QuestionHandler;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.bot.screens.ButtonArguments;
import org.crier.gateway.bot.screens.Screen;
import org.crier.gateway.college.notices.NoticeRepository;
import org.crier.gateway.college.profile.StudentService;
import org.crier.gateway.people.Access;
import org.crier.model.Companies;
import org.crier.model.Ids;
import org.crier.model.InvalidInput;
import org.crier.model.message.Button;
import org.crier.model.people.Preferences;
import org.crier.telegram.text.Html;

/** The part of /settings that follows and mutes companies. A company is on one of the two lists at most. */
@Singleton
public class CompanySettings implements BotFeature {
    static final String ACTION = "company";

    private static final int MOST = 40;
    private static final int LONGEST_NAME = 100;
    private static final int MOST_SUGGESTIONS = 5;

    private enum Stance {
        FOLLOW("⭐", "follow"),
        MUTE("🔇", "mute");

        private final String icon;
        private final String verb;

        Stance(String icon, String verb) {
            this.icon = icon;
            this.verb = verb;
        }
    }

    private final StudentService students;
    private final QuestionHandler questions;
    private final NoticeRepository notices;

    public CompanySettings(StudentService students, QuestionHandler questions, NoticeRepository notices) {
        this.students = students;
        this.questions = questions;
        this.notices = notices;
    }

    @Override
    public void register(Routes routes) {
        routes.action(ACTION, Access.STUDENT, this::press);
        for (Stance stance : Stance.values()) {
            questions.onAnswer(topic(stance), request -> typed(request, stance));
        }
    }

    /** The argument is empty, {@code drop:ID}, a stance, or {@code STANCE:ID} of a suggested company. */
    private void press(Request request) {
        questions.withdraw(request.chatId());
        ButtonArguments arguments = ButtonArguments.of(request);
        String id = arguments.part(1);
        Stance stance = Stream.of(Stance.values())
                .filter(each -> each.verb.equals(arguments.part(0)))
                .findFirst()
                .orElse(null);
        if (arguments.part(0).equals("drop")) {
            overview(save(
                            request,
                            choices -> choices.dropCompany(name -> idOf(name).equals(id))))
                    .showTo(request);
        } else if (stance == null) {
            overview(StudentService.preferences(request)).showTo(request);
        } else if (id.isEmpty()) {
            questions.ask(
                    request,
                    topic(stance),
                    "Send the name of the company to " + stance.verb + ".",
                    List.of(Button.action("‹ Back", ACTION, "")));
        } else {
            String company = notices.companies().stream()
                    .filter(name -> idOf(name).equals(id))
                    .findFirst()
                    .orElseThrow(() -> new InvalidInput(ButtonArguments.STALE));
            overview(add(request, stance, company)).showTo(request);
        }
    }

    /** A near name is only suggested: muting the wrong company would cost a student its jobs. */
    private void typed(Request request, Stance stance) {
        String typed = request.argument().replaceAll("\\s+", " ");
        InvalidInput.unless(
                typed.length() <= LONGEST_NAME && !Companies.key(typed).isEmpty(),
                "Send one company's name, of at most " + LONGEST_NAME + " characters.");
        List<String> near = notices.meaning(typed, notices.companies());
        Optional<String> same =
                near.stream().filter(name -> idOf(name).equals(idOf(typed))).findFirst();
        Screen saved = overview(add(request, stance, same.orElse(typed)));
        if (same.isPresent()) {
            saved.showTo(request);
            return;
        }
        List<List<Button>> rows = new ArrayList<>();
        near.stream()
                .limit(MOST_SUGGESTIONS)
                .forEach(name -> rows.add(List.of(Button.action(
                        "Also " + stance.verb + " " + Html.shorten(name, 40),
                        ACTION,
                        stance.verb + ":" + idOf(name)))));
        rows.addAll(saved.buttons());
        new Screen(saved.html(), rows)
                .noting("Saved, but no notice names " + Html.bold(typed) + " so far."
                        + (near.isEmpty() ? "" : " Did you mean one of these?"))
                .showTo(request);
    }

    private Preferences add(Request request, Stance stance, String company) {
        return save(request, choices -> {
            choices.dropCompany(name -> idOf(name).equals(idOf(company)));
            InvalidInput.unless(
                    choices.followedCompanies.size() + choices.mutedCompanies.size() < MOST,
                    "You can follow and mute " + MOST + " companies in all. Remove one in /settings first.");
            (stance == Stance.FOLLOW ? choices.followedCompanies : choices.mutedCompanies).add(company);
        });
    }

    private Preferences save(Request request, Consumer<PreferencesBuilder> change) {
        Preferences changed = PreferencesBuilder.changed(StudentService.preferences(request), change);
        students.save(request, changed);
        return changed;
    }

    private static Screen overview(Preferences chosen) {
        List<List<Button>> rows = new ArrayList<>();
        chosen.followedCompanies().forEach(name -> rows.add(removal(Stance.FOLLOW, name)));
        chosen.mutedCompanies().forEach(name -> rows.add(removal(Stance.MUTE, name)));
        String hint = rows.isEmpty() ? "" : "Tap a company to remove it.";
        rows.add(Stream.of(Stance.values())
                .map(stance -> Button.action(stance.icon + " Add one to " + stance.verb, ACTION, stance.verb))
                .toList());
        rows.add(List.of(SettingsScreens.BACK));
        return new Screen(Html.bold("Companies") + """

                ⭐ Followed: you get all its notices, whatever else you filter out.
                🔇 Muted: you get none, unless its list has your number.""", rows).noting(hint);
    }

    private static List<Button> removal(Stance stance, String name) {
        return List.of(Button.action(stance.icon + " " + Html.shorten(name, 40) + " ✕", ACTION, "drop:" + idOf(name)));
    }

    private static String idOf(String company) {
        return Ids.of(Companies.key(company));
    }

    private static String topic(Stance stance) {
        return ACTION + "/" + stance.verb;
    }
}
