package org.crier.gateway.college.notices;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crier.clients.DispatcherRestClient;
import org.crier.clients.IngestRestClient;
import org.crier.gateway.bot.BotFixture;
import org.crier.gateway.bot.ScriptedServices;
import org.crier.gateway.college.drives.DriveRepository;
import org.crier.gateway.college.profile.ProfileField;
import org.crier.model.delivery.DispatcherApi;
import org.crier.model.ingest.IngestApi;
import org.crier.model.message.Button;
import org.crier.model.notice.Category;
import org.crier.model.notice.DriveChange;
import org.crier.model.people.Profile;
import org.crier.model.placement.Job;
import org.crier.model.placement.Pay;
import org.crier.testing.FormatterRecords;
import org.junit.jupiter.api.Test;

@QuarkusTest
class JobsCommandTest {
    private final BotFixture bot = new BotFixture();
    private final ScriptedServices services = new ScriptedServices();
    private final JobMarkRepository marks = new JobMarkRepository();
    private final OpeningFinder openings = new OpeningFinder(
            new JobRepository(),
            new NoticeRepository(new DriveRepository(), bot.times),
            new DriveRepository(),
            bot.clock);
    private final BotFixture.Talk mira = bot.with(
                    new JobsCommand(
                            openings,
                            new JobRepository(),
                            marks,
                            services.client(IngestRestClient.class),
                            bot.times,
                            bot.clock),
                    new ReminderButtons(
                            services.client(DispatcherRestClient.class), bot.students, marks, bot.times, bot.clock))
            .chat(20);

    @Test
    void listsEachOpenJobOnceByDeadline() {
        job("a", "Quillon", "2026-03-09T10:00:00Z");
        job("b", "Tessary Pvt Ltd", "2026-03-04T10:00:00Z");
        job("c", "Closed", "2026-03-01T10:00:00Z");
        posting("linked", "Quillon Systems")
                .ofJob("a")
                .closing("2026-03-03T10:00:00Z")
                .save();
        posting("unlinked", "TESSARY").save();
        posting("replaced", "Orrel")
                .closing("2026-03-03T10:00:00Z")
                .superseded()
                .save();
        posting("mailed", "Orrel").closing("2026-03-05T10:00:00Z").save();
        posting("undated", "Brindle").save();

        assertThat(openings.open(Viewer.STRANGER))
                .extracting(Opening::noticeId)
                .containsExactly("linked", "unlinked", "mailed", "undated");
        bot.clock.advance(Duration.ofDays(15));
        assertThat(mira.says("/jobs")).contains("No job is open");
    }

    @Test
    void aJobFollowsTheChangesOfItsDrive() {
        posting("first", "Orrel").closing("2026-03-05T10:00:00Z").save();
        change("unclear", DriveChange.CANCELLED).withoutDrive().save();
        change("held", DriveChange.POSTPONED).save();
        assertThat(mira.says("/jobs")).contains("The drive is postponed").doesNotContain("Closes");

        change("longer", DriveChange.EXTENDED)
                .closingOnDay("2026-03-07T18:29:00Z")
                .superseded()
                .save();
        assertThat(mira.says("/jobs")).contains("Closes Sat 7 Mar").doesNotContain("11:59", "postponed");

        change("off", DriveChange.CANCELLED).save();
        assertThat(mira.says("/jobs")).contains("No job is open");
        assertThat(openings.all(Viewer.STRANGER)).extracting(Opening::halt).containsExactly(DriveChange.CANCELLED);
    }

    private NoticeDraft change(String id, DriveChange change) {
        return new NoticeDraft(bot, id, Category.UPDATE, "Orrel").changing(change);
    }

    @Test
    void thePortalsDeadlineCountsWhenItWasReadLater() {
        posting("first", "Quillon").closing("2026-03-03T10:00:00Z").save();
        bot.clock.advance(Duration.ofMinutes(1));
        job("a", "Quillon", "2026-03-09T10:00:00Z");

        assertThat(mira.says("/jobs")).contains("Closes Mon 9 Mar, 3:30 PM", "₹8.5 LPA");
    }

    @Test
    void aLaterUpdateForEveryoneMovesTheDeadline() {
        new NoticeDraft(bot, "early", Category.UPDATE, "Orrel")
                .closing("2026-03-20T10:00:00Z")
                .save();
        posting("closed", "Orrel").closing("2026-03-01T10:00:00Z").save();
        posting("extended", "Quillon").closing("2026-03-01T10:00:00Z").save();
        new NoticeDraft(bot, "move", Category.UPDATE, "Quillon")
                .changing(DriveChange.EXTENDED)
                .closing("2026-03-04T10:00:00Z")
                .save();
        new NoticeDraft(bot, "form", Category.UPDATE, "Quillon")
                .closing("2026-03-08T10:00:00Z")
                .listing("22104518")
                .save();

        assertThat(mira.says("/jobs"))
                .contains("Quillon, Analyst\nCloses Wed 4 Mar")
                .doesNotContain("Orrel");
    }

    @Test
    void saysWhatTheProfileLacks() {
        posting("low", "Orrel").needing(7).closing("2026-03-05T10:00:00Z").save();
        mira.says("/start");
        bot.setProfile(20, ProfileField.BRANCH.set(Profile.EMPTY, "CSE"));

        assertThat(mira.says("/jobs"))
                .contains("Add your CGPA with /me to check the criteria.")
                .doesNotContain("You meet");
    }

    @Test
    void saysWhichCriterionIsMissedAndNothingWhenUnsure() {
        posting("high", "Quillon").needing(8).closing("2026-03-02T07:00:00Z").save();
        posting("low", "Orrel").needing(7).closing("2026-03-05T10:00:00Z").save();
        assertThat(mira.says("/jobs")).contains("in 2 h", "Fill in /me").doesNotContain("Not eligible", "You meet");

        mira.says("/start");
        bot.setProfile(20, ProfileField.CGPA.set(Profile.EMPTY, "7.4"));
        assertThat(mira.says("/jobs"))
                .containsSubsequence("Quillon", "needs CGPA 8, you have 7.4", "Orrel", "You meet the criteria");
    }

    @Test
    void everyPressFetchesAFreshLink() {
        job("a", "Quillon", "2026-03-09T10:00:00Z");
        services.answer(
                IngestApi.DOCUMENT_LINK,
                () -> Optional.of(new IngestApi.Link("https://files.example/" + services.asked.size())));
        mira.says("/jobs");
        mira.presses("1");
        List<Button> buttons = mira.last().buttons();
        assertThat(mira.sends(buttons.get(0).action())).isEqualTo(Viewer.SUBSCRIBE);
        mira.says("/start");

        for (int press = 1; press <= 2; press++) {
            mira.sends(buttons.get(0).action());
            assertThat(mira.last().text().body()).contains("href=\"https://files.example/" + press);
        }
        assertThat(services.asked).containsOnly(new IngestApi.DocumentRef("a", "d".repeat(80)));
        assertThat(mira.sends(buttons.get(2).action())).isEqualTo("Quillon, Analyst\nBuild <things>\n• Java\n• SQL");

        services.answer(IngestApi.DOCUMENT_LINK, Optional::empty);
        assertThat(mira.sends(buttons.get(0).action())).contains("no longer has");
    }

    @Test
    void appliedCountsOnlyOnceTheDispatcherHasIt() {
        posting("p1", "Quillon").closing("2026-03-05T10:00:00Z").save();
        assertThat(mira.sends("applied:p1")).contains("try again");
        assertThat(mira.says("/jobs")).doesNotContain("applied");

        plan("2026-03-05T10:00:00Z");
        mira.presses("1");
        assertThat(mira.presses("Applied")).contains("Marked as applied");
        assertThat(services.asked).containsExactly(new DispatcherApi.ReminderWish(20, "p1", false));
        assertThat(mira.says("/jobs")).contains("You have applied");
    }

    @Test
    void remindMePromisesOnlyWhatWillHappen() {
        plan("2026-03-05T10:00:00Z", "2026-03-05T04:00:00Z", "2026-03-05T09:00:00Z");
        assertThat(mira.sends("remind:p1")).contains("Thu 5 Mar, 9:30 AM and Thu 5 Mar, 2:30 PM");
        plan("2026-03-02T05:00:00Z");
        assertThat(mira.sends("remind:p1")).contains("10:30 AM, too soon");
        plan("2026-03-01T05:00:00Z");
        assertThat(mira.sends("remind:p1")).contains("closed on Sun 1 Mar");
        services.answer(DispatcherApi.REMINDER, Optional::empty);
        assertThat(mira.sends("remind:p1")).contains("cannot remind");
        mira.says("/stop");
        assertThat(mira.sends("remind:p1")).contains("/start");
    }

    private void plan(String deadline, String... times) {
        services.answer(
                DispatcherApi.REMINDER,
                () -> Optional.of(new DispatcherApi.ReminderPlan(
                        Instant.parse(deadline),
                        Stream.of(times).map(Instant::parse).toList())));
    }

    private NoticeDraft posting(String id, String company) {
        return new NoticeDraft(bot, id, Category.JOB_POSTING, company);
    }

    private void job(String id, String company, String deadline) {
        bot.database
                .jobs()
                .put(new Job(
                        id,
                        company,
                        "Analyst",
                        "Pune",
                        new Pay(850_000, false),
                        null,
                        null,
                        null,
                        NoticeDraft.cgpa(7),
                        List.of(),
                        List.of(),
                        List.of(),
                        "<p>Build &lt;things&gt;</p><ul><li>Java</li><li><p>SQL</p></li></ul>",
                        List.of(new Job.Attachment("d".repeat(80), "Role.pdf")),
                        null,
                        Instant.parse(deadline),
                        bot.clock.instant()));
        FormatterRecords.deriveDrives(bot.database);
    }
}
