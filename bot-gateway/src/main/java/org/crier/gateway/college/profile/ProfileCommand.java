package org.crier.gateway.college.profile;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Year;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.QuestionHandler;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.bot.screens.ButtonArguments;
import org.crier.gateway.bot.screens.Screen;
import org.crier.gateway.college.drives.MineCommand;
import org.crier.gateway.people.Access;
import org.crier.model.message.Button;
import org.crier.model.people.Branch;
import org.crier.model.people.Profile;
import org.crier.model.people.Programme;
import org.crier.telegram.text.Html;

/** /me: shows the profile, and edits it with buttons or as {@code /me cgpa 8.1}. */
@Singleton
public class ProfileCommand implements BotFeature {
    private static final String ACTION = "profile";

    private final StudentService students;
    private final QuestionHandler questions;
    private final MineCommand mine;
    private final Clock clock;

    public ProfileCommand(StudentService students, QuestionHandler questions, MineCommand mine, Clock clock) {
        this.mine = mine;
        this.students = students;
        this.questions = questions;
        this.clock = clock;
    }

    @Override
    public void register(Routes routes) {
        routes.command("me", "Your enrollment number and profile", Access.STUDENT, this::command, "profile");
        routes.action(ACTION, Access.STUDENT, this::press);
        for (ProfileField field : ProfileField.values()) {
            questions.onAnswer(topic(field), request -> save(request, field, request.argument()));
        }
    }

    private void command(Request request) {
        questions.withdraw(request.chatId());
        if (request.argument().isEmpty()) {
            show(request, StudentService.typedProfile(request.standing().user()), "", students.pendingClaim(request));
        } else {
            ProfileField.Typed typed = ProfileField.typed(request.argument());
            save(request, typed.field(), typed.value());
        }
    }

    /** The argument is empty, {@code FIELD}, or {@code FIELD:set:VALUE}. */
    private void press(Request request) {
        questions.withdraw(request.chatId());
        ButtonArguments arguments = ButtonArguments.of(request);
        ProfileField field = Stream.of(ProfileField.values())
                .filter(each -> each.name().equals(arguments.part(0)))
                .findFirst()
                .orElse(null);
        if (field == null) {
            show(request, StudentService.typedProfile(request.standing().user()), "", students.pendingClaim(request));
        } else if (arguments.part(1).equals("set")) {
            save(request, field, arguments.from(2));
        } else {
            edit(request, field);
        }
    }

    private void edit(Request request, ProfileField field) {
        int year = Year.now(clock).getValue();
        switch (field) {
            case PROGRAMME ->
                offer(
                        request,
                        field,
                        "Which programme are you in?",
                        Stream.of(Programme.values()).map(Programme::label));
            case BRANCH ->
                offer(
                        request,
                        field,
                        "Which branch are you in? Leave it empty if yours is not here.",
                        Stream.of(Branch.values()).map(Branch::label));
            case BATCH ->
                offer(
                        request,
                        field,
                        "In which year do you graduate?",
                        IntStream.range(year, year + 6).mapToObj(String::valueOf));
            case ENROLLMENT -> ask(request, field, "Send your enrollment number, as it appears on shortlists.");
            case CGPA -> ask(request, field, "Send your CGPA out of 10, such as 7.85.");
            case CLASS_X, CLASS_XII ->
                ask(request, field, "Send your " + field.label() + " marks as a percentage, such as 86.4.");
        }
    }

    private static void offer(Request request, ProfileField field, String question, Stream<String> values) {
        Screen.grid(question, values.map(value -> setting(value, field, value)).toList(), 3, waysOut(field))
                .showTo(request);
    }

    private void ask(Request request, ProfileField field, String question) {
        questions.ask(request, topic(field), question, waysOut(field));
    }

    private void save(Request request, ProfileField field, String text) {
        Profile profile =
                field.set(StudentService.typedProfile(request.standing().user()), text);
        Optional<String> refusal = students.save(students.known(request), profile);
        String saved = field.shown(profile)
                .map(value -> "✅ " + field.label() + " saved: " + Html.bold(value))
                .orElse(field.label() + " cleared.");
        String number = profile.enrollment();
        String theirs = field == ProfileField.ENROLLMENT && number != null && refusal.isEmpty()
                ? mine.summary(request, number)
                : "";
        show(
                request,
                profile,
                refusal.isPresent() && field == ProfileField.ENROLLMENT
                        ? ""
                        : saved + "\n\n" + (theirs.isEmpty() ? "" : theirs + "\n\n"),
                refusal);
    }

    private static void show(Request request, Profile profile, String opening, Optional<String> refusal) {
        String rows = Stream.of(ProfileField.values())
                .map(field -> field.label() + ": "
                        + field.shown(profile).map(Html::bold).orElse("–"))
                .collect(Collectors.joining("\n"));
        List<Button> fields = Stream.of(ProfileField.values())
                .skip(1)
                .map(ProfileCommand::editing)
                .toList();
        Screen.grid(
                        opening + Html.bold("Your profile") + "\n" + rows,
                        fields,
                        3,
                        List.of(editing(ProfileField.ENROLLMENT)))
                .noting(refusal.map(why -> "⚠️ " + Html.escape(why)).orElseGet(() -> advice(profile)))
                .noting(StudentService.unsubscribedWarning(request))
                .showTo(request);
    }

    private static String advice(Profile profile) {
        if (profile.enrollment() == null) {
            return "With your enrollment number, you hear first when a list has you on it. All of this is optional, and /forget erases it.";
        }
        return "You hear first when a list has your number, and /mine shows your drives."
                + (profile.lacksAcademics() ? " Add the rest, and I check each job's criteria against it." : "");
    }

    private static List<Button> waysOut(ProfileField field) {
        return List.of(Button.action("‹ Back", ACTION, ""), setting("Leave empty", field, ""));
    }

    private static Button editing(ProfileField field) {
        return Button.action(field.label(), ACTION, field.name());
    }

    private static Button setting(String label, ProfileField field, String value) {
        return Button.action(label, ACTION, field.name() + ":set:" + value);
    }

    private static String topic(ProfileField field) {
        return ACTION + "/" + field.name();
    }
}
