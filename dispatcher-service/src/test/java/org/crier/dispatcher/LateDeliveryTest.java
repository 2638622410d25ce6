package org.crier.dispatcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crier.dispatcher.DispatcherFixture.texts;
import static org.crier.dispatcher.Examples.wishing;

import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.crier.model.delivery.DispatcherApi;
import org.crier.model.message.About;
import org.crier.model.message.Audience;
import org.crier.model.message.FormattedNotice;
import org.crier.model.message.Revision;
import org.crier.model.notice.Category;
import org.crier.model.notice.Notice;
import org.crier.model.people.Profile;
import org.crier.sandbox.chats.Person;
import org.crier.testing.FormatterRecords;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What goes out late says what stands by then. The clock starts at noon in India on Monday 4 March. */
@QuarkusTest
class LateDeliveryTest extends WithDispatcher {
    private static final String THURSDAY = "{'company':'Quillon','deadline':'2030-03-07T06:30:00Z'}";
    private static final String EXTENSION =
            "{'company':'Quillon','deadline':'2030-03-08T06:30:00Z','change':'extended'}";

    @Test
    void aHeldPostingGoesWithTheDeadlineThatAnotherNoticeHasSet() {
        Person ira = crier.subscriber("Ira", Profile.EMPTY, wishing("{'quietHours':{'from':11,'until':15}}"));
        send(store("posting", Category.JOB_POSTING, THURSDAY, "Apply by Thursday", "m1"), null);
        store("posting", Category.JOB_POSTING, THURSDAY, "Apply by Friday", "m1");
        store("addendum", Category.UPDATE, EXTENSION, "Extended", null);

        release(3);

        assertThat(texts(ira)).containsExactly("Apply by Friday\n⚠️ New deadline: Fri 8 Mar, 12:00 PM");
    }

    @ParameterizedTest
    @CsvSource({"extended, ' · by Fri 8 Mar, 12:00 PM'", "cancelled, ' · The drive is cancelled (Mon 4 Mar)'"})
    void aDigestSaysWhatHasBecomeOfAPosting(String change, String ending) {
        Person ira = crier.subscriber("Ira", Profile.EMPTY, wishing("{'digestHour':20}"));
        send(store("posting", Category.JOB_POSTING, THURSDAY, "Job", "m1"), null);
        store("addendum", Category.UPDATE, EXTENSION.replace("extended", change), "Changed", null);

        release(8);

        assertThat(texts(ira)).singleElement().asString().endsWith("• Job" + ending);
    }

    @Test
    void aRetrySendsTheVersionThatStands() {
        Person ira = crier.subscriber("Ira");
        ira.block();
        send(store("fees", Category.ANNOUNCEMENT, "{}", "Pay 400", "m1"), null);
        send(
                store("fees", Category.ANNOUNCEMENT, "{}", "Pay 500", "m2"),
                new Revision("m1", Revision.Kind.CHANGE, "Now 500"));
        ira.unblock();

        crier.retries.retry(crier.fanOuts.findMessage("m1").orElseThrow());
        crier.settle();

        assertThat(texts(ira)).containsExactly("Pay 500");
    }

    @Test
    void aRetryDoesNotSendAnAnswerThatTheOfficeHasChanged() {
        Person ira = crier.subscriber("Ira");
        Person dev = crier.subscriber("Dev");
        ira.block();
        dev.block();
        send(
                store("list", Category.UPDATE, "{}", "Got the job", "a1"),
                null,
                new Audience.People(List.of(ira.id(), dev.id())));
        ira.unblock();
        dev.unblock();
        send(store("list", Category.UPDATE, "{}", "Out", "a2"), null, new Audience.People(List.of(ira.id())));

        crier.retries.retry(crier.fanOuts.findMessage("a1").orElseThrow());
        crier.settle();

        assertThat(texts(ira)).containsExactly("Out");
        assertThat(texts(dev)).containsExactly("Got the job");
    }

    @Test
    void remindersFollowTheDriveAlsoWhenNoMessageTellsOfTheChange() {
        Person ira = crier.subscriber("Ira");
        send(store("posting", Category.JOB_POSTING, THURSDAY, "Job", "m1"), null);
        crier.reminders.wish(new DispatcherApi.ReminderWish(ira.id(), "posting", true));
        store("addendum", Category.UPDATE, EXTENSION, "Extended", null);

        for (int hours : List.of(1, 66, 24)) {
            crier.clock.skip(Duration.ofHours(hours));
            crier.reminders.sendDue();
            crier.settle();
        }

        assertThat(texts(ira)).containsExactly("Job", "⏰ Closing soon: Quillon\nApply by Fri 8 Mar, 12:00 PM");
    }

    private Notice store(String id, Category category, String facts, String text, String messageId) {
        crier.clock.skip(Duration.ofSeconds(1));
        Notice notice =
                FormatterRecords.notice(id, id, "drive", crier.clock.instant(), category, facts, text, messageId);
        FormatterRecords.store(crier.database, notice);
        return notice;
    }

    private void send(Notice notice, Revision revision) {
        send(notice, revision, new Audience.Subscribers());
    }

    private void send(Notice notice, Revision revision, Audience audience) {
        About about = new About(
                notice.id(),
                notice.threadId(),
                notice.category(),
                "Quillon",
                null,
                notice.facts().deadline(),
                null,
                null,
                false,
                false,
                "drive",
                null,
                null);
        crier.deliver(new FormattedNotice(
                notice.messageId(),
                audience,
                notice.headline(),
                notice.message(),
                List.of(),
                List.of(),
                Set.of(),
                about,
                null,
                revision,
                null));
    }

    private void release(int hoursLater) {
        crier.clock.skip(Duration.ofHours(hoursLater));
        crier.heldDeliveries.releaseDue();
        crier.settle();
    }
}
