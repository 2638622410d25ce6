package org.crier.gateway.college.drives;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.time.Instant;
import org.crier.gateway.bot.BotFixture;
import org.crier.gateway.college.calendar.CalendarEntry;
import org.crier.gateway.college.notices.NoticeDraft;
import org.crier.gateway.college.notices.Viewer;
import org.crier.gateway.college.profile.ProfileField;
import org.crier.model.notice.Category;
import org.crier.model.notice.DriveChange;
import org.crier.model.notice.OfferState;
import org.crier.model.notice.StudentOutcome;
import org.crier.model.people.Profile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class MineCommandTest {
    private static final String OWN = "22104518";
    private static final String OTHER = "22104777";

    private final BotFixture bot = new BotFixture();
    private final OwnDriveRepository drives = new OwnDriveRepository(new DriveRepository());
    private final BotFixture.Talk mira = bot.with(new MineCommand(drives, bot.students, bot.times, bot.clock))
            .chat(20);

    @BeforeEach
    void enrol() {
        mira.says("/start");
        bot.setProfile(20, ProfileField.ENROLLMENT.set(Profile.EMPTY, OWN));
    }

    @Test
    void followsADriveFromListToSelection() {
        list("test").stage(1, "Online test").listing(OTHER, OWN).save();
        assertThat(mira.says("/mine"))
                .contains(
                        "Quillon, Analyst",
                        "Shortlisted: Online test",
                        "no time announced yet · Lab: L518",
                        "Then: Interview")
                .doesNotContain("L777");

        update("venue").held("2026-03-03T05:15:00Z", "Block C").save();
        assertThat(mira.says("/mine")).contains("Next: Online test · Tue 3 Mar, 10:45 AM · Block C · Lab: L518");

        bot.clock.advance(Duration.ofDays(2));
        assertThat(mira.says("/mine")).contains("Next: the result");

        list("final").finalRound().listing(OWN).save();
        assertThat(mira.says("/mine")).contains("Selected (Wed 4 Mar)").doesNotContain("Next");
    }

    @Test
    void aSecondBatchKeepsThemInButALaterStageDoesNot() {
        list("test").stage(1, "Online test").listing(OWN).save();
        list("batch")
                .stage(1, "Online test")
                .listing(OTHER)
                .held("2026-03-03T05:15:00Z", "Block D")
                .save();
        list("empty").stage(2, "Interview").save();
        assertThat(mira.says("/mine")).contains("Shortlisted: Online test").doesNotContain("later list", "Block D");

        list("interview").stage(2, "Interview").listing(OTHER).save();
        update("venue").held("2026-03-05T05:15:00Z", "Block C").save();
        assertThat(mira.says("/mine"))
                .contains("A later list does not have your number")
                .doesNotContain("Next");
        assertThat(new DriveCalendar(drives, bot.times).entries(mira.user())).isEmpty();

        list("added").stage(2, "Interview").listing(OWN).save();
        assertThat(mira.says("/mine")).contains("Shortlisted: Interview").doesNotContain("later list");
    }

    @Test
    void aTimeThatCameBeforeItsListCountsOnlyForThoseOnIt() {
        update("early")
                .stage(1, "Online test")
                .held("2026-03-03T05:15:00Z", "Block C")
                .save();
        list("test").stage(1, "Online test").listing(OWN).save();
        update("ahead")
                .stage(2, "Interview")
                .held("2026-03-05T05:15:00Z", "Block D")
                .save();
        assertThat(mira.says("/mine")).contains("Next: Online test · Tue 3 Mar, 10:45 AM · Block C · Lab: L518");

        bot.clock.advance(Duration.ofDays(2));
        assertThat(mira.says("/mine")).contains("Next: Interview", "Block D").doesNotContain("Lab");
        list("interview").stage(2, "Interview").listing(OTHER).save();
        assertThat(mira.says("/mine")).doesNotContain("Block D");
    }

    @Test
    void aRepostWithoutAListKeepsThemOnTheEarlierOne() {
        list("first")
                .listing(OWN)
                .held("2026-03-03T05:15:00Z", "Block C")
                .superseded()
                .save();
        list("second")
                .reposting("first")
                .held("2026-03-04T05:15:00Z", "Block D")
                .save();

        assertThat(mira.says("/mine"))
                .contains("Shortlisted", "Next: Wed 4 Mar, 10:45 AM · Block D")
                .doesNotContain("Lab");
    }

    @Test
    void aListPostedAfterItsTestBeganDoesNotAwaitATime() {
        list("late").listing(OWN).held("2026-03-02T04:00:00Z", "Block C").save();

        assertThat(mira.says("/mine")).contains("Next: the result");
    }

    @Test
    void aRevisedListThatDropsThemIsToldAsThat() {
        list("first").listing(OWN).superseded().save();
        list("second").reposting("first").listing(OTHER).save();

        assertThat(mira.says("/mine")).contains("not on its latest version");
    }

    @Test
    void aMovedTestIsOneCalendarEntry() {
        list("test")
                .stage(1, "Online test")
                .listing(OWN)
                .held("2026-03-03T05:15:00Z", "Block C")
                .save();
        update("moved")
                .stage(1, "Online test")
                .held("2026-03-04T05:15:00Z", null)
                .save();

        assertThat(new DriveCalendar(drives, bot.times).entries(mira.user()))
                .singleElement()
                .satisfies(entry -> {
                    assertThat(entry.when())
                            .isEqualTo(new CalendarEntry.At(Instant.parse("2026-03-04T05:15:00Z"), null));
                    assertThat(entry.location()).isEqualTo("Block C · Lab: L518");
                    assertThat(entry.description()).contains("Lab: L518");
                });
    }

    @Test
    void aStudentWhoIsOutHasNoNextRound() {
        list("test").listing(OWN).held("2026-03-03T05:15:00Z", "Block C").save();
        list("result")
                .listing(OTHER)
                .naming(OWN, StudentOutcome.OUT, "Not selected:")
                .held("2026-03-05T05:15:00Z", "Block D")
                .save();

        assertThat(mira.says("/mine"))
                .contains("No longer in this drive", "“Not selected:”")
                .doesNotContain("Shortlisted", "Next");
        assertThat(new DriveCalendar(drives, bot.times).entries(mira.user())).isEmpty();
    }

    @Test
    void aListWithoutEvidenceIsQuoted() {
        list("result").naming(OWN, StudentOutcome.LISTED, "Chayan nahi hua").save();

        assertThat(mira.says("/mine"))
                .contains("On the list", "“Chayan nahi hua”")
                .doesNotContain("Shortlisted");
    }

    @Test
    void aPostponedRoundLosesItsTimeUntilItGetsANewOne() {
        list("list")
                .stage(2, "Interview")
                .listing(OWN)
                .held("2026-03-03T05:15:00Z", "Block C")
                .save();
        update("talk")
                .stage(2, "Pre-placement talk")
                .changing(DriveChange.ROUND_CANCELLED)
                .save();
        assertThat(mira.says("/mine")).contains("Pre-placement talk is cancelled", "Next: Interview · Tue 3 Mar");

        update("later").changing(DriveChange.ROUND_POSTPONED).save();
        assertThat(mira.says("/mine")).contains("is postponed").doesNotContain("Next");
        assertThat(new DriveCalendar(drives, bot.times).entries(mira.user())).isEmpty();

        update("again")
                .changing(DriveChange.RESCHEDULED)
                .held("2026-03-06T05:15:00Z", "Block D")
                .save();
        assertThat(mira.says("/mine")).contains("Next: Interview · Fri 6 Mar").doesNotContain("postponed");
    }

    @Test
    void aCancellationCountsOnlyWhereItsDriveIsKnown() {
        list("list").listing(OWN).held("2026-03-03T05:15:00Z", "Block C").save();
        update("unclear").changing(DriveChange.CANCELLED).withoutDrive().save();
        assertThat(mira.says("/mine")).contains("Next: Tue 3 Mar");

        update("clear").changing(DriveChange.CANCELLED).save();
        assertThat(mira.says("/mine")).contains("The drive is cancelled").doesNotContain("Next");
    }

    @Test
    void anOfferAndItsWithdrawalAreOneDriveWithItsRounds() {
        list("test").listing(OWN).save();
        new NoticeDraft(bot, "offer", Category.PLACEMENT_OFFER, "QUILLON Ltd")
                .finalRound()
                .listing(OWN)
                .offer(OfferState.PENDING)
                .save();
        assertThat(mira.says("/mine")).contains("Provisionally selected");

        update("gone")
                .naming(OWN, StudentOutcome.OUT, "Offer revoked")
                .offer(OfferState.WITHDRAWN)
                .save();
        assertThat(mira.says("/mine")).contains("Offer withdrawn");
        assertThat(drives.of(Viewer.of(mira.user()))).hasSize(1);
    }

    @Test
    void matchesOnTheNumberAlone() {
        list("test").listing(OTHER, OWN + "1").save();

        assertThat(mira.says("/mine")).contains("No list has " + OWN);
        assertThat(bot.chat(21).says("/mine")).contains("/me ");
    }

    private NoticeDraft list(String id) {
        return new NoticeDraft(bot, id, Category.SHORTLISTING, "Quillon");
    }

    private NoticeDraft update(String id) {
        return new NoticeDraft(bot, id, Category.UPDATE, "Quillon");
    }
}
