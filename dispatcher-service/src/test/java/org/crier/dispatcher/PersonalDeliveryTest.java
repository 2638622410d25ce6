package org.crier.dispatcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.crier.dispatcher.DispatcherFixture.texts;
import static org.crier.dispatcher.Examples.posting;
import static org.crier.dispatcher.Examples.shortlist;
import static org.crier.dispatcher.Examples.student;
import static org.crier.dispatcher.Examples.wishing;

import com.mongodb.client.model.Filters;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.crier.dispatcher.sending.DeliveryLane;
import org.crier.dispatcher.sending.QueuedDelivery;
import org.crier.model.delivery.DispatcherApi;
import org.crier.model.message.About;
import org.crier.model.message.Audience;
import org.crier.model.message.Channel;
import org.crier.model.message.FormattedNotice;
import org.crier.model.message.Personal;
import org.crier.model.message.Revision;
import org.crier.model.notice.Category;
import org.crier.model.notice.DriveChange;
import org.crier.model.notice.Eligibility;
import org.crier.model.people.Preferences;
import org.crier.model.people.Profile;
import org.crier.sandbox.api.Fault;
import org.crier.sandbox.chats.Person;
import org.crier.testing.FormatterRecords;
import org.junit.jupiter.api.Test;

/** The clock starts at noon in India. */
@QuarkusTest
class PersonalDeliveryTest extends WithDispatcher {

    final Instant noon = Instant.parse("2030-03-04T06:30:00Z");
    final Instant inThreeDays = noon.plus(Duration.ofDays(3));

    @Test
    void listedStudentsComeFirstThenFollowers() {
        Person other = crier.subscriber("Other");
        Person follower = crier.subscriber("Follower", Profile.EMPTY, wishing("{'followedCompanies':['QUILLON Ltd']}"));
        Person listed = crier.subscriber("Listed", student("700", null), Preferences.DEFAULT);

        crier.deliver(shortlist("m", null, new Personal.Listed("700", "lab 4", false)));

        assertThat(crier.queuedDeliveries)
                .extracting(queued -> queued.delivery().chatId())
                .containsExactly(listed.id(), follower.id(), other.id());
        assertThat(crier.queuedDeliveries)
                .extracting(QueuedDelivery::lane)
                .containsExactly(DeliveryLane.URGENT, DeliveryLane.GENERAL, DeliveryLane.GENERAL);
        assertThat(texts(listed)).containsExactly("You are on it: lab 4.");
        assertThat(texts(other)).containsExactly("Shortlist m");
    }

    @Test
    void aChangeRepliesToTheOriginalAndANewcomerGetsTheWhole() {
        Person ira = crier.subscriber("Ira");
        crier.deliver(posting("1", "Whole 1", inThreeDays, null));
        Person late = crier.subscriber("Late");
        crier.deliver(posting("2", "Whole 2", inThreeDays, new Revision("1", Revision.Kind.CHANGE, "Change 2")));
        crier.deliver(posting("3", "Whole 3", inThreeDays, new Revision("2", Revision.Kind.CHANGE, "Change 3")));
        crier.deliver(posting("4", "Whole 4", inThreeDays, new Revision("3", Revision.Kind.EDIT, null)));

        assertThat(texts(ira)).containsExactly("Whole 4", "Change 2", "Change 3");
        assertThat(ira.inbox().get(2).replyTo()).isEqualTo(ira.inbox().get(0).id());
        assertThat(texts(late)).containsExactly("Whole 4", "Change 3");
    }

    @Test
    void anEditOfAMessageThatIsGoneIsSentAnew() {
        Person ira = crier.subscriber("Ira");
        crier.deliver(posting("1", "Whole 1", inThreeDays, null));
        crier.telegram.failNext(ira, Fault.badRequest("message to edit not found"));
        crier.deliver(posting("2", "Whole 2", inThreeDays, new Revision("1", Revision.Kind.EDIT, null)));

        assertThat(texts(ira)).containsExactly("Whole 1", "Whole 2");
    }

    @Test
    void aStudentTakenOffAListIsToldDespiteTheirFilter() {
        Person ira = crier.subscriber("Ira", student("700", null), wishing("{'onlyMyShortlists':true}"));
        crier.deliver(shortlist("1", null, new Personal.Listed("700", "lab 4", false)));
        crier.deliver(shortlist(
                "2", new Revision("1", Revision.Kind.CHANGE, "List changed"), new Personal.Listed("701", "", true)));

        assertThat(texts(ira).get(1)).contains("List changed", "not on the new list");
    }

    @Test
    void quietHoursKeepAMessageUntilTheyEnd() {
        Person ira = crier.subscriber("Ira", Profile.EMPTY, wishing("{'quietHours':{'from':11,'until':15}}"));
        crier.deliver(posting("m", "Hello", inThreeDays, null));
        assertThat(crier.heldDeliveries.releaseDue()).isFalse();
        assertThat(crier.report("m").tally(Channel.TELEGRAM).held()).isEqualTo(1);

        crier.clock.skip(Duration.ofHours(3));
        crier.heldDeliveries.releaseDue();
        crier.settle();

        assertThat(texts(ira)).containsExactly("Hello");
    }

    @Test
    void aDeadlineBroughtForwardTakesItsHeldOriginalAlong() {
        Person ira = crier.subscriber("Ira", Profile.EMPTY, wishing("{'digestHour':20}"));
        crier.deliver(posting("1", "Whole", inThreeDays, null));
        crier.deliver(posting(
                "2", "Whole 2", noon.plus(Duration.ofHours(2)), new Revision("1", Revision.Kind.CHANGE, "Now today")));

        assertThat(texts(ira)).containsExactly("Whole", "Now today");
    }

    @Test
    void aDigestHasOneLineForANoticeAndItsRevisions() {
        Person ira = crier.subscriber("Ira", student("700", null), wishing("{'digestHour':20}"));
        crier.deliver(posting("1", "Quillon <3", inThreeDays, null).titled("First wording"));
        crier.deliver(posting("2", "Quillon", inThreeDays, new Revision("1", Revision.Kind.CHANGE, "x"))
                .titled("Quillon <3"));
        crier.deliver(shortlist("3", null, new Personal.Listed("701", "", false)));

        crier.clock.skip(Duration.ofHours(8));
        crier.heldDeliveries.releaseDue();
        crier.settle();

        assertThat(texts(ira))
                .containsExactly("🗞 Your digest: 2 notices\n\n• Quillon <3 · by Thu 7 Mar, 12:00 PM\n• Shortlist 3");
        assertThat(crier.report("1").settled()).isTrue();
    }

    @Test
    void whatCannotBeJudgedIsSaidAndCostsNoReminder() {
        Person fitting = crier.subscriber("Fitting", student(null, 8.0), Preferences.DEFAULT);
        Person below = crier.subscriber("Below", student(null, 6.0), Preferences.DEFAULT);
        Eligibility criteria = new Eligibility(List.of(), Examples.CGPA_7.minimums(), List.of(), true, true);
        crier.deliver(posting("1", "Job", noon.plus(Duration.ofHours(8)), null, criteria));

        after(Duration.ofMinutes(121));
        after(Duration.ofMinutes(1));

        assertThat(texts(fitting).get(0))
                .contains("Your CGPA fits. Check yourself: backlogs and other conditions.")
                .doesNotContain("meets");
        assertThat(reminders(fitting)).hasSize(1);
        assertThat(reminders(below)).isEmpty();
    }

    @Test
    void remindersComeOnceFollowTheDeadlineAndSpareThoseWhoApplied() {
        Person eligible = crier.subscriber("Eligible", student(null, 8.0), Preferences.DEFAULT);
        Person applied = crier.subscriber("Applied", student(null, 8.0), Preferences.DEFAULT);
        Person asked = crier.subscriber("Asked");
        Person silent = crier.subscriber("Silent");
        crier.deliver(posting("1", "Job", noon.plus(Duration.ofHours(8)), null));
        crier.reminders.wish(new DispatcherApi.ReminderWish(applied.id(), "thread", false));
        assertThat(crier.reminders
                        .wish(new DispatcherApi.ReminderWish(asked.id(), "thread", true))
                        .times())
                .hasSize(2);

        after(Duration.ofMinutes(121));
        after(Duration.ofMinutes(1));
        crier.deliver(
                posting("2", "Job", noon.plus(Duration.ofHours(30)), new Revision("1", Revision.Kind.CHANGE, "Moved")));
        after(Duration.ofHours(5));
        after(Duration.ofHours(22));
        after(Duration.ofHours(2));

        for (Person person : List.of(eligible, asked)) {
            assertThat(reminders(person))
                    .containsExactly(
                            "⏰ Closing soon: Quillon Pvt Ltd, Analyst\nApply by Mon 4 Mar, 8:00 PM",
                            "⏰ Last hour: Quillon Pvt Ltd, Analyst\nApply by Tue 5 Mar, 6:00 PM");
        }
        assertThat(reminders(applied)).isEmpty();
        assertThat(reminders(silent)).isEmpty();
    }

    @Test
    void aReminderThatCouldNotBeSentInTimeIsNeverSent() {
        Person ira = crier.subscriber("Ira", student(null, 8.0), Preferences.DEFAULT);
        crier.deliver(posting("1", "Job", noon.plus(Duration.ofHours(2)), null));
        crier.telegram.failNext(ira, Fault.flood(1), Fault.flood(600));
        after(Duration.ofMinutes(61));

        after(Duration.ofHours(1));

        await().untilAsserted(() -> assertThat(crier.ledger.store().count(Filters.eq("reason", "its time had passed")))
                .isEqualTo(1));
        assertThat(reminders(ira)).isEmpty();
    }

    @Test
    void aPostingThatWasNeverSentCanStillBeRemindedOf() {
        Person asked = crier.subscriber("Asked");
        FormatterRecords.store(
                crier.database,
                FormatterRecords.notice(
                        "quiet",
                        "quiet",
                        null,
                        noon,
                        Category.JOB_POSTING,
                        "{'company':'Quillon','deadline':'2030-03-04T14:30:00Z'}",
                        "Job",
                        null));

        crier.reminders.wish(new DispatcherApi.ReminderWish(asked.id(), "quiet", true));
        after(Duration.ofMinutes(121));

        assertThat(texts(asked)).containsExactly("⏰ Closing soon: Quillon\nApply by Mon 4 Mar, 8:00 PM");
    }

    @Test
    void aPostponedDriveRemindsNobodyUntilItHasANewDeadline() {
        Person ira = crier.subscriber("Ira", student(null, 8.0), Preferences.DEFAULT);
        crier.deliver(posting("1", "Job", noon.plus(Duration.ofHours(8)), null));
        crier.deliver(change("2", DriveChange.POSTPONED, null, false));
        after(Duration.ofHours(3));
        assertThat(reminders(ira)).isEmpty();
        assertThat(crier.reminders
                        .wish(new DispatcherApi.ReminderWish(ira.id(), "thread", true))
                        .deadline())
                .isNull();

        crier.deliver(change("3", DriveChange.EXTENDED, noon.plus(Duration.ofHours(10)), false));
        after(Duration.ofHours(2));
        crier.deliver(change("4", DriveChange.CANCELLED, null, false));
        after(Duration.ofMinutes(270));

        assertThat(reminders(ira))
                .containsExactly("⏰ Closing soon: Quillon Pvt Ltd, Analyst\nApply by Mon 4 Mar, 10:00 PM");
    }

    @Test
    void aDeadlineWithoutAnHourIsRemindedOfByItsMorning() {
        Person ira = crier.subscriber("Ira", student(null, 8.0), Preferences.DEFAULT);
        crier.deliver(posting("1", "Job", inThreeDays, null));
        crier.deliver(change("2", DriveChange.CORRECTED, Instant.parse("2030-03-05T18:29:00Z"), true));
        after(Duration.ofMinutes(361));
        after(Duration.ofHours(14));
        List<String> byMorning = reminders(ira);
        after(Duration.ofHours(15));

        assertThat(reminders(ira))
                .isEqualTo(byMorning)
                .containsExactly(
                        "⏰ Closing soon: Quillon Pvt Ltd, Analyst\nApply by Tue 5 Mar",
                        "⏰ Closes today: Quillon Pvt Ltd, Analyst\nApply by Tue 5 Mar");
    }

    private static FormattedNotice change(String id, DriveChange change, Instant deadline, boolean isDay) {
        About about = new About(
                id,
                id,
                Category.UPDATE,
                "Quillon Pvt Ltd",
                "Analyst",
                deadline,
                null,
                null,
                false,
                isDay,
                "drive",
                change,
                null);
        return new FormattedNotice(
                id,
                new Audience.Subscribers(),
                null,
                "Changed",
                List.of(),
                List.of(),
                Set.of(),
                about,
                null,
                null,
                null);
    }

    @Test
    void theWordOnEligibilityFollowsTheHeading() {
        Person ira = crier.subscriber("Ira", student(null, 8.0), Preferences.DEFAULT);
        crier.deliver(posting("1", "<i>Updated</i>\n<b>Quillon</b>, Analyst\nApply soon", inThreeDays, null));

        assertThat(texts(ira))
                .containsExactly("Updated\nQuillon, Analyst\n✅ Your profile meets the criteria\nApply soon");
    }

    private void after(Duration time) {
        crier.clock.skip(time);
        crier.reminders.sendDue();
        crier.settle();
    }

    private static List<String> reminders(Person person) {
        return texts(person).stream().filter(text -> text.startsWith("⏰")).toList();
    }
}
