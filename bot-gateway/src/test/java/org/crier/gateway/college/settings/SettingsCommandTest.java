package org.crier.gateway.college.settings;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.crier.gateway.bot.BotFixture;
import org.crier.gateway.bot.PendingQuestionRepository;
import org.crier.gateway.bot.QuestionHandler;
import org.crier.gateway.college.drives.DriveRepository;
import org.crier.gateway.college.notices.NoticeDraft;
import org.crier.gateway.college.notices.NoticeRepository;
import org.crier.gateway.college.profile.StudentService;
import org.crier.model.message.Channel;
import org.crier.model.notice.Category;
import org.crier.model.people.Preferences;
import org.crier.model.people.QuietHours;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SettingsCommandTest {
    private final BotFixture bot = new BotFixture();
    private final StudentService students = bot.students;
    private final QuestionHandler questions = new QuestionHandler(new PendingQuestionRepository(), bot.clock);
    private final BotFixture.Talk mira = bot.with(
                    questions,
                    new SettingsCommand(students),
                    new CompanySettings(students, questions, new NoticeRepository(new DriveRepository(), bot.times)))
            .chat(20);

    @BeforeEach
    void open() {
        mira.says("/start");
        mira.says("/settings");
    }

    @Test
    void everyPreferenceIsSetByButtonsAndCanBeReset() {
        press(
                "Only shortlists",
                "Only jobs",
                "Remind me",
                "Categories",
                "Webinars",
                "Back",
                "Quiet hours",
                "10 PM",
                "7 AM",
                "Daily digest",
                "12 PM",
                "Channels",
                "Browser",
                "Back",
                "Companies",
                "follow");
        mira.says("Tessary");
        press("mute");
        mira.says("Quillon");
        press("Back");

        assertThat(mira.user().preferences())
                .isEqualTo(new Preferences(
                        Set.of(Category.WEBINAR),
                        true,
                        true,
                        List.of("Quillon"),
                        List.of("Tessary"),
                        new QuietHours(22, 7),
                        12,
                        true,
                        Set.of(Channel.WEB_PUSH)));
        assertThat(mira.last().labels())
                .contains(
                        "Quiet hours: 10 PM to 7 AM",
                        "Daily digest: 12 PM",
                        "Channels: Telegram",
                        "Categories: 9 of 10");
        assertThat(mira.last().edit()).isTrue();

        press("Reset", "Yes");
        assertThat(mira.user().preferences()).isEqualTo(Preferences.DEFAULT);
    }

    @Test
    void aDoubleTapDoesNotUndoItselfAndAUselessChoiceIsPointedOut() {
        String action = mira.last().buttons().get(0).action();
        mira.sends(action);

        assertThat(mira.sends(action)).contains("until /me has your enrollment number");
        assertThat(mira.user().preferences().onlyMyShortlists()).isTrue();
        press("Channels", "Telegram", "Browser");
        assertThat(mira.presses("Back")).contains("Every channel is off");
    }

    @Test
    void aButtonWithAnImpossibleValueChangesNothing() {
        List.of("digestat:24", "digestat:-1", "quietspan:7:7", "quietspan:7", "category:gossip:off", "channel:fax:off")
                .forEach(argument ->
                        assertThat(mira.sends("settings:" + argument)).doesNotContain("Saved", "went wrong"));

        assertThat(mira.user().preferences()).isEqualTo(Preferences.DEFAULT);
    }

    @Test
    void aCompanyIsOnOneListUnderItsKnownNameAndANearNameIsOnlySuggested() {
        new NoticeDraft(bot, "n1", Category.UPDATE, "Quillon Systems Ltd").save();
        press("Companies", "mute");
        assertThat(mira.says("Quill")).contains("Did you mean");
        assertThat(mira.user().preferences().mutedCompanies()).containsExactly("Quill");

        press("Also mute", "Quill ✕", "follow");
        assertThat(mira.user().preferences().mutedCompanies()).containsExactly("Quillon Systems Ltd");
        mira.says("quillon systems");
        assertThat(mira.user().preferences().mutedCompanies()).isEmpty();
        assertThat(mira.user().preferences().followedCompanies()).containsExactly("Quillon Systems Ltd");
    }

    @Test
    void fortyCompaniesAreTakenAndFortyOneAreNot() {
        for (int n = 1; n <= 41; n++) {
            mira.sends("company:" + (n % 2 == 0 ? "follow" : "mute"));
            assertThat(mira.says("Firm " + n).contains("40 companies in all")).isEqualTo(n == 41);
        }
        assertThat(mira.user().preferences().followedCompanies()).hasSize(20);
        assertThat(mira.user().preferences().mutedCompanies()).hasSize(20);
    }

    @Test
    void aTypedAnswerIsAwaitedForFifteenMinutes() {
        mira.sends("company:follow");
        bot.clock.advance(Duration.ofMinutes(15).minusMillis(1));
        mira.says("Tessary");
        mira.sends("company:follow");
        bot.clock.advance(Duration.ofMinutes(15).plusMillis(1));
        mira.says("Quillon");

        assertThat(mira.user().preferences().followedCompanies()).containsExactly("Tessary");
    }

    private void press(String... labels) {
        List.of(labels).forEach(mira::presses);
    }
}
