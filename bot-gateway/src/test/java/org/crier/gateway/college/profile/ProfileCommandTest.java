package org.crier.gateway.college.profile;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.BotFixture;
import org.crier.gateway.bot.Conversation;
import org.crier.gateway.bot.PendingQuestionRepository;
import org.crier.gateway.bot.QuestionHandler;
import org.crier.gateway.college.drives.DriveRepository;
import org.crier.gateway.college.drives.MineCommand;
import org.crier.gateway.college.drives.OwnDriveRepository;
import org.crier.model.people.Profile;
import org.crier.runtime.store.Database;
import org.crier.testing.TestDatabase;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ProfileCommandTest {
    private final BotFixture bot = started(TestDatabase.ofService());
    private final BotFixture.Talk mira = bot.chat(20);

    @Test
    void fillsInAndClearsEveryField() {
        mira.says("/start");
        assertThat(mira.says("/me \u200e22b104 518")).contains("saved: 22B104518");
        List.of("Programme", "B.Tech", "Branch", "ECE", "Batch", "2027", "CGPA").forEach(mira::presses);
        mira.says("7,85 / 10");
        mira.presses("Class X");
        mira.says("９１%");
        mira.says("/me class xii: 86.4");
        assertThat(mira.user().profile()).isEqualTo(new Profile("22B104518", "B.Tech", "ECE", 2027, 7.85, 91.0, 86.4));

        List.of("CGPA", "Leave empty", "Branch", "Leave empty").forEach(mira::presses);
        assertThat(mira.user().profile()).isEqualTo(new Profile("22B104518", "B.Tech", null, 2027, null, 91.0, 86.4));
        assertThat(mira.says("8")).contains("did not understand");
    }

    @Test
    void aValueThatCannotBeRightIsRefusedWithWhatWouldDo() {
        assertThat(mira.says("/me Mira Sen")).contains("enrollment number");
        assertThat(mira.says("/me cgpa 78")).contains("up to 10");
        assertThat(mira.says("/me x 9.4")).contains("percentage");
        assertThat(mira.says("/me branch alchemy")).contains("CSE");
        assertThat(mira.sends("profile:BATCH:set:99999999999")).contains("four digits");
        assertThat(bot.users.get(20)).isEmpty();
    }

    @Test
    void savingDoesNotSubscribeButSaysSo() {
        assertThat(mira.says("/me 22104518")).contains("/start");
        assertThat(mira.user().subscribed()).isFalse();
    }

    @Test
    void aQuestionSurvivesARestartAndAWrongAnswer() {
        mira.sends("profile:CGPA");
        BotFixture.Talk later = started(bot.database).chat(20);

        assertThat(later.says("eight")).contains("up to 10");
        assertThat(later.says("8")).contains("CGPA saved: 8");
    }

    @Test
    void aQuestionExpiresOrIsCancelled() {
        mira.sends("profile:CGPA");
        bot.clock.advance(Duration.ofMinutes(16));
        assertThat(mira.says("8")).contains("expired");

        mira.sends("profile:CGPA");
        mira.says("eight");
        mira.presses("Cancel");
        assertThat(mira.says("8")).contains("did not understand");
    }

    @Test
    void aQuestionLeavesAnotherConversationItsMessages() {
        List<String> draft = new ArrayList<>();
        BotFixture.Talk teacher = started(
                        bot.database,
                        routes -> routes.conversation(Conversation.DRAFT, request -> draft.add(request.argument())))
                .chat(BotFixture.ADMIN);
        teacher.sends("profile:CGPA");
        teacher.says("9");

        assertThat(draft).containsExactly("9");
        assertThat(bot.users.get(BotFixture.ADMIN)).isEmpty();
    }

    private static BotFixture started(Database database, BotFeature... others) {
        BotFixture bot = new BotFixture(database, Map.of());
        QuestionHandler questions = new QuestionHandler(new PendingQuestionRepository(), bot.clock);
        return bot.with(Stream.concat(
                        Stream.of(
                                questions,
                                new ProfileCommand(
                                        bot.students,
                                        questions,
                                        new MineCommand(
                                                new OwnDriveRepository(new DriveRepository()),
                                                bot.students,
                                                bot.times,
                                                bot.clock),
                                        bot.clock)),
                        Stream.of(others))
                .toArray(BotFeature[]::new));
    }
}
