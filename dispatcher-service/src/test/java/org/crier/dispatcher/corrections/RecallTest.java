package org.crier.dispatcher.corrections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crier.dispatcher.DispatcherFixture.texts;
import static org.crier.dispatcher.Examples.broadcast;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import org.crier.dispatcher.Examples;
import org.crier.dispatcher.WithDispatcher;
import org.crier.model.Json;
import org.crier.model.delivery.DispatcherApi;
import org.crier.model.delivery.Outcome;
import org.crier.model.message.Audience;
import org.crier.model.message.FormattedNotice;
import org.crier.model.message.Revision;
import org.crier.model.notice.RecalledNotice;
import org.crier.model.people.Profile;
import org.crier.sandbox.api.Fault;
import org.crier.sandbox.chats.Group;
import org.crier.sandbox.chats.Person;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RecallTest extends WithDispatcher {

    @Test
    void theHoursCountFromTheSendNotFromAnEdit() {
        Person ira = crier.subscriber("Ira");
        crier.deliver(broadcast("1", "Helo"));
        crier.clock.skip(Duration.ofHours(30));
        crier.deliver(edit(broadcast("2", "Hello"), "1"));
        crier.clock.skip(Duration.ofHours(10));
        crier.deliver(edit(broadcast("3", "Hello!"), "2"));
        crier.clock.skip(Duration.ofHours(10));

        assertThat(recall("3")).isEqualTo(new DispatcherApi.Recalled(0, 0, 1));
        assertThat(texts(ira)).containsExactly("Hello!");
    }

    @Test
    void anOldGroupsMessageIdIsNeverUsedInItsSupergroup() {
        Group group = crier.telegram.group(-5, "Class");
        Audience there = Audience.person(group.id());
        crier.deliver(FormattedNotice.of("1", there, "Choir at for"));
        Group supergroup = group.upgrade(crier.telegram.person("Asha"), -1005);
        crier.deliver(FormattedNotice.of("other", there, "Water is off"));
        assertThat(supergroup.inbox().get(0).id())
                .isEqualTo(group.inbox().get(0).id());

        crier.deliver(edit(FormattedNotice.of("2", there, "Choir at four"), "1"));
        recall("1");
        assertThat(texts(supergroup)).containsExactly("Water is off", "Choir at four");

        recall("2");
        assertThat(texts(supergroup)).containsExactly("Water is off");
    }

    @Test
    void aNoticeThatWasRecalledBeforeItsTurnReachesNobody() {
        Person ira = crier.subscriber("Ira");
        crier.database
                .store(RecalledNotice.COLLECTION, RecalledNotice.class)
                .put(new RecalledNotice("1", crier.clock.instant(), null, null));

        crier.deliver(Examples.shortlist("1", null));
        crier.deliver(Examples.shortlist("2", null));

        assertThat(texts(ira)).containsExactly("Shortlist 2");
        assertThat(crier.report("1").recalled()).isTrue();
        assertThat(crier.report("1").settled()).isTrue();
    }

    @Test
    void aDigestLosesTheRecalledLineAndGoesWithItsLast() {
        Person ira = withTwoNoticesHeld();
        crier.heldDeliveries.releaseDue();
        crier.settle();

        assertThat(recall("1")).isEqualTo(new DispatcherApi.Recalled(0, 1, 0));
        assertThat(texts(ira)).containsExactly("🗞 Your digest: 1 notice\n\n• Shortlist 2");
        assertThat(ira.inbox().get(0).edited()).isTrue();
        assertThat(crier.row("1", ira).outcome()).isEqualTo(Outcome.RECALLED);

        recall("2");
        assertThat(texts(ira)).isEmpty();
    }

    @Test
    void aDigestThatIsStillOnItsWayArrivesWithoutTheRecalledLine() {
        Person ira = withTwoNoticesHeld();
        crier.telegram.failNext(ira, Fault.flood(1), Fault.flood(1));
        crier.heldDeliveries.releaseDue();
        crier.settle();
        assertThat(texts(ira)).isEmpty();

        recall("1");
        crier.clock.skip(Duration.ofMinutes(1));

        ira.awaitMessage("Your digest");
        assertThat(texts(ira)).containsExactly("🗞 Your digest: 1 notice\n\n• Shortlist 2");
    }

    @Test
    void aDigestThatIsTooOldIsCountedAsRemaining() {
        Person ira = withTwoNoticesHeld();
        crier.heldDeliveries.releaseDue();
        crier.settle();
        crier.clock.skip(Duration.ofHours(49));

        assertThat(recall("1")).isEqualTo(new DispatcherApi.Recalled(0, 0, 1));
        assertThat(ira.inbox("Your digest: 2 notices")).hasSize(1);
    }

    /** Returns when her digest is due. */
    private Person withTwoNoticesHeld() {
        Person ira = crier.subscriber("Ira", Profile.EMPTY, Examples.wishing("{'digestHour':20}"));
        crier.deliver(Examples.posting("1", "Wrong job", crier.clock.instant().plus(Duration.ofDays(5)), null));
        crier.deliver(Examples.shortlist("2", null));
        crier.clock.skip(Duration.ofHours(8));
        return ira;
    }

    private DispatcherApi.Recalled recall(String id) {
        DispatcherApi.Recalled recalled =
                crier.recalls.recall(crier.fanOuts.findMessage(id).orElseThrow());
        crier.recalls.deleteSome();
        return recalled;
    }

    private static FormattedNotice edit(FormattedNotice message, String previousId) {
        ObjectNode json = Json.MAPPER.valueToTree(message);
        return Json.read(
                Json.bytes(json.putPOJO("revision", new Revision(previousId, Revision.Kind.EDIT, null))),
                FormattedNotice.class);
    }
}
