package org.crier.gateway.college.notices;

import static org.assertj.core.api.Assertions.assertThat;

import com.mongodb.client.model.Updates;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.crier.gateway.bot.BotFixture;
import org.crier.gateway.college.calendar.DeadlineCalendar;
import org.crier.gateway.college.drives.DriveRepository;
import org.crier.gateway.college.drives.OwnDriveRepository;
import org.crier.model.notice.Category;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The limits that the manual states for searches and lists, each at the limit and one past it. */
@QuarkusTest
class NoticeLimitsTest {
    private static final Duration INSTANT = Duration.ofMillis(1);

    private final BotFixture bot = new BotFixture();
    private final NoticeRepository notices = new NoticeRepository(new DriveRepository(), bot.times);
    private final JobMarkRepository marks = new JobMarkRepository();
    private final OpeningFinder openings =
            new OpeningFinder(new JobRepository(), notices, new DriveRepository(), bot.clock);
    private final BotFixture.Talk mira = bot.with(
                    new NoticeCommands(notices, bot.times),
                    new DeadlinesCommand(
                            openings,
                            notices,
                            new OwnDriveRepository(new DriveRepository()),
                            marks,
                            bot.times,
                            bot.clock))
            .chat(20);

    @Test
    void aSearchTakesEightWordsAndTwoHundredCharacters() {
        assertThat(mira.says("/search a b c d e f g h")).contains("No notice has");
        assertThat(mira.says("/search a b c d e f g h i")).contains("at most 8 words");
        for (String letter : List.of("a", "𝒜")) {
            assertThat(mira.says("/search " + letter.repeat(200))).contains("No notice has");
            assertThat(mira.says("/search " + letter.repeat(201))).contains("at most 200 characters");
        }
    }

    @Test
    void aPageHasFiveEntries() {
        IntStream.rangeClosed(1, 5).forEach(n -> new NoticeDraft(bot, "n" + n, Category.UPDATE, "Orrel").save());
        mira.says("/recent");
        assertThat(mira.last().labels()).containsExactly("1", "2", "3", "4", "5");

        new NoticeDraft(bot, "n6", Category.UPDATE, "Orrel").save();
        assertThat(mira.says("/recent")).contains("page 1 of 2").doesNotContain("Orrel n1");
    }

    @Test
    void aJobWithoutADeadlineIsListedForFourteenDays() {
        new NoticeDraft(bot, "undated", Category.JOB_POSTING, "Orrel").save();
        assertListedForExactly(Duration.ofDays(14), () -> openings.open(Viewer.STRANGER));
    }

    @Test
    void aDeadlineStaysInTheCalendarForSevenDays() {
        mira.says("/start");
        new NoticeDraft(bot, "closing", Category.JOB_POSTING, "Orrel")
                .closing("2026-03-02T04:30:01Z")
                .save();
        DeadlineCalendar calendar = new DeadlineCalendar(openings, marks, bot.clock);
        assertListedForExactly(Duration.ofDays(7), () -> calendar.entries(mira.user()));
    }

    @Test
    void aDoubtfulNoticeIsListedForAWeek() {
        new NoticeDraft(bot, "names", Category.UPDATE, "Orrel")
                .listing("22104518")
                .save();
        bot.database.notices().update("names", Updates.set("messageId", "sent"));
        assertListedForExactly(
                Duration.ofDays(7),
                () -> new DoubtfulNoticeRepository().since(bot.clock.instant().minus(Duration.ofDays(7))));
    }

    @ParameterizedTest
    @CsvSource({"today, 2026-03-02", "tomorrow, 2026-03-03", "'', 2026-03-09"})
    void deadlinesReachToTheEndOfTheirLastDay(String span, String lastDay) {
        for (Category category : List.of(Category.JOB_POSTING, Category.WEBINAR)) {
            new NoticeDraft(bot, "in-" + category, category, "Orrel")
                    .withoutDrive()
                    .closing(lastDay + "T18:29:59.999Z")
                    .save();
            new NoticeDraft(bot, "out-" + category, category, "Brindle")
                    .closing(lastDay + "T18:30:00Z")
                    .save();
        }
        assertThat(mira.says("/deadlines " + span))
                .contains("Orrel, Analyst", "Orrel in-")
                .doesNotContain("Brindle");
    }

    private void assertListedForExactly(Duration time, Supplier<List<?>> list) {
        bot.clock.advance(time.minus(INSTANT));
        assertThat(list.get()).hasSize(1);
        bot.clock.advance(INSTANT);
        assertThat(list.get()).isEmpty();
    }
}
