package org.crier.gateway.college.welcome;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Year;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.bot.Welcome;
import org.crier.gateway.bot.screens.ButtonArguments;
import org.crier.gateway.bot.screens.Screen;
import org.crier.gateway.college.drives.MineCommand;
import org.crier.gateway.college.profile.ProfileField;
import org.crier.gateway.college.profile.StudentService;
import org.crier.gateway.college.settings.PreferencesBuilder;
import org.crier.gateway.people.Access;
import org.crier.model.InvalidInput;
import org.crier.model.message.Button;
import org.crier.model.people.Branch;
import org.crier.model.people.Profile;
import org.crier.model.people.Programme;
import org.crier.telegram.text.Html;

/** A student's first minute: the number, programme, branch and batch, and how much they want to hear. Each step can be skipped. */
@Singleton
public class SetupSteps implements BotFeature {
    private static final String NUMBER = "number";
    private static final String PROGRAMME = "programme";
    private static final String BRANCH = "branch";
    private static final String BATCH = "batch";
    private static final String QUIET = "quiet";

    private final StudentService students;
    private final MineCommand mine;
    private final Clock clock;

    public SetupSteps(StudentService students, MineCommand mine, Clock clock) {
        this.students = students;
        this.mine = mine;
        this.clock = clock;
    }

    @Override
    public void register(Routes routes) {
        routes.action(Welcome.STEP, Access.STUDENT, this::press);
    }

    /** A first number that is sent by itself is saved. Any other is only offered, since it may be a friend's or a phone's. */
    void number(Request request, String number, boolean certain) {
        String known = StudentService.typedProfile(request.standing().user()).enrollment();
        if (number.equals(known) || (known == null && certain)) {
            saveNumber(request, number);
        } else {
            request.reply(
                    "Is " + Html.code(number) + " your enrollment number?"
                            + (known == null ? "" : " I have " + Html.code(known) + " so far."),
                    List.of(List.of(step("Yes, save it", NUMBER, number))));
        }
    }

    /** The argument is a step and its answer, which is empty where it is skipped. */
    private void press(Request request) {
        ButtonArguments arguments = ButtonArguments.of(request);
        String answer = arguments.from(1);
        Profile profile = StudentService.typedProfile(request.standing().user());
        switch (arguments.part(0)) {
            case NUMBER -> saveNumber(request, answer);
            case PROGRAMME ->
                afterProgramme(save(request, profile, ProfileField.PROGRAMME, answer))
                        .showTo(request);
            case BRANCH ->
                afterBranch(save(request, profile, ProfileField.BRANCH, answer)).showTo(request);
            case BATCH -> {
                save(request, profile, ProfileField.BATCH, answer);
                howMuch().showTo(request);
            }
            case QUIET -> finish(request, profile, answer);
            default -> afterNumber(profile).showTo(request);
        }
    }

    private void saveNumber(Request request, String typed) {
        Profile profile = ProfileField.ENROLLMENT.set(
                StudentService.typedProfile(request.standing().user()), typed);
        String number = InvalidInput.required(profile.enrollment(), "a number");
        Optional<String> refusal = students.save(students.known(request), profile);
        String theirs = refusal.isPresent() ? "" : mine.summary(request, number);
        String saved = refusal.map(why -> "⚠️ " + Html.escape(why))
                .orElse("✅ Enrollment number saved: " + Html.bold(number)
                        + (theirs.isEmpty() ? ". No list has it so far." : "\n\n" + theirs));
        Screen next = StudentService.preferences(request).quiet() && !profile.lacksAcademics()
                ? new Screen("/me shows your profile.", List.of())
                : afterNumber(profile);
        new Screen(saved + "\n\n" + next.html(), next.buttons())
                .noting(StudentService.unsubscribedWarning(request))
                .showTo(request);
    }

    private Profile save(Request request, Profile profile, ProfileField field, String answer) {
        if (answer.isEmpty()) {
            return profile;
        }
        Profile changed = field.set(profile, answer);
        students.saveAcademics(request, changed);
        return changed;
    }

    private Screen afterNumber(Profile profile) {
        return profile.programme() != null
                ? afterProgramme(profile)
                : choice(
                        "Which programme are you in?",
                        PROGRAMME,
                        Stream.of(Programme.values()).map(Programme::label));
    }

    private Screen afterProgramme(Profile profile) {
        boolean hasBranches =
                Programme.named(profile.programme()).map(Programme::hasBranches).orElse(true);
        return profile.branch() != null || !hasBranches
                ? afterBranch(profile)
                : choice(
                        "Which branch are you in?",
                        BRANCH,
                        Stream.of(Branch.values()).map(Branch::label));
    }

    private Screen afterBranch(Profile profile) {
        int year = Year.now(clock).getValue();
        return profile.batch() != null
                ? howMuch()
                : choice(
                        "In which year do you graduate?",
                        BATCH,
                        IntStream.range(year, year + 6).mapToObj(String::valueOf));
    }

    private static Screen howMuch() {
        return new Screen(
                Html.bold("How much do you want to hear?")
                        + "\nWith only what concerns you, your lists, your drives and new jobs ring. What may be yours arrives without a sound, and what is certainly not is left out.",
                List.of(
                        List.of(step("Everything", QUIET, "off")),
                        List.of(step("Only what concerns me", QUIET, "on")),
                        List.of(step("Skip", QUIET, ""))));
    }

    private void finish(Request request, Profile profile, String answer) {
        boolean quiet = answer.isEmpty() ? StudentService.preferences(request).quiet() : answer.equals("on");
        if (!answer.isEmpty()) {
            students.save(request, PreferencesBuilder.quiet(StudentService.preferences(request), quiet));
        }
        new Screen(
                        "✅ " + Html.bold("You are set up.")
                                + (quiet ? " Only what concerns you will ring." : " You get every notice.")
                                + " /settings changes that.",
                        List.of())
                .noting(
                        quiet && profile.enrollment() == null
                                ? "⚠️ Until you send me your enrollment number, I cannot tell which lists are yours, and all arrive without a sound."
                                : "")
                .noting((profile.cgpa() == null
                                ? "With your CGPA in /me, I can check more of each job's criteria. "
                                : "")
                        + "/jobs shows what is open, or just type a company's name.")
                .showTo(request);
    }

    private static Screen choice(String question, String step, Stream<String> answers) {
        return Screen.grid(
                Html.bold(question),
                answers.map(answer -> step(answer, step, answer)).toList(),
                3,
                List.of(step("Skip", step, "")));
    }

    private static Button step(String label, String step, String answer) {
        return Button.action(label, Welcome.STEP, step + ":" + answer);
    }
}
