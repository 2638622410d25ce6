package org.crier.gateway.college.welcome;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.util.stream.IntStream;
import org.crier.gateway.bot.BotFixture;
import org.crier.gateway.college.drives.DriveRepository;
import org.crier.gateway.college.drives.MineCommand;
import org.crier.gateway.college.drives.OwnDriveRepository;
import org.crier.gateway.college.notices.NoticeRepository;
import org.crier.model.people.Profile;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SetupStepsTest {
    private final BotFixture bot = new BotFixture();
    private final SetupSteps steps = new SetupSteps(
            bot.students,
            new MineCommand(new OwnDriveRepository(new DriveRepository()), bot.students, bot.times, bot.clock),
            bot.clock);
    private final BotFixture.Talk mira = bot.with(
                    steps, new PlainWordsHandler(new NoticeRepository(new DriveRepository(), bot.times), steps))
            .chat(20);

    @Test
    void aNumberAndFourPressesSetAStudentUp() {
        assertThat(mira.says("/start")).contains("enrollment number");
        assertThat(mira.says("44105017")).contains("saved", "Which programme");
        assertThat(mira.presses("B.Tech")).contains("Which branch");
        mira.presses("ECE");
        mira.presses("2027");
        assertThat(mira.presses("Only what concerns me")).contains("You are set up");

        assertThat(mira.user().profile()).isEqualTo(new Profile("44105017", "B.Tech", "ECE", 2027, null, null, null));
        assertThat(mira.user().preferences().quiet()).isTrue();
        assertThat(mira.says("44105999")).contains("Is 44105999 your");
        assertThat(mira.user().profile().enrollment()).isEqualTo("44105017");
    }

    @Test
    void aProgrammeWithoutBranchesIsNotAskedForOne() {
        mira.says("/start");
        mira.presses("Skip");

        assertThat(mira.presses("MBA")).contains("graduate");
        assertThat(mira.user().profile().programme()).isEqualTo("MBA");
    }

    @Test
    void everyStepCanBeSkipped() {
        mira.says("/start");
        IntStream.range(0, 4).forEach(step -> mira.presses("Skip"));

        assertThat(mira.presses("Skip")).contains("You get every notice");
        assertThat(mira.user().subscribed()).isTrue();
        assertThat(mira.user().profile()).isEqualTo(Profile.EMPTY);
        assertThat(mira.says("/start")).contains("already subscribed");
    }

    @Test
    void aSlipInACommandGetsASuggestionAndStopStops() {
        mira.says("/start");
        assertThat(mira.says("/stauts")).contains("Did you mean /status?");
        mira.says("stop");
        assertThat(mira.user().active()).isFalse();
    }
}
