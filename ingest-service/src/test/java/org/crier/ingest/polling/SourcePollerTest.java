package org.crier.ingest.polling;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.quarkus.test.junit.QuarkusTest;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.crier.ingest.IngestFixture;
import org.crier.ingest.remote.RemoteFailure;
import org.crier.model.ingest.IngestApi;
import org.crier.model.message.Audience;
import org.crier.model.notice.RawNotice;
import org.crier.runtime.store.Leases;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SourcePollerTest {
    private final IngestFixture fixture = new IngestFixture();
    private final Scripted portal = new Scripted("superset");
    private final Scripted mail = new Scripted("email");

    private static final class Scripted implements Source {
        final AtomicInteger polls = new AtomicInteger();
        final String name;
        volatile Consumer<PollTally> script = PollTally::reached;

        Scripted(String name) {
            this.name = name;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public boolean configured() {
            return true;
        }

        @Override
        public Instant nextRun(Instant last, boolean failed) {
            return last.plusSeconds(120);
        }

        @Override
        public void poll(PollTally tally) {
            polls.incrementAndGet();
            script.accept(tally);
        }
    }

    private SourcePoller replica(String name) {
        return new SourcePoller(
                List.of(portal, mail),
                new SourceHealthTracker(new SourceStateRepository(), new PollingSwitchRepository(), fixture),
                fixture.held,
                new Leases(fixture.database, name, fixture.clock),
                fixture.clock);
    }

    @Test
    void aSourceIsPolledWhenDueByWhicheverReplica() {
        replica("a").pollDue().join();
        fixture.later();
        replica("b").pollDue().join();
        assertThat(portal.polls).hasValue(1);
        assertThat(replica("b").status().sources().get(0).nextRun()).isEqualTo(fixture.later());
        replica("b").pollDue().join();
        assertThat(portal.polls).hasValue(2);
    }

    @Test
    void aPauseOutlastsARestartButNotAnAdminsWish() {
        replica("a").pause(true);
        SourcePoller restarted = replica("b");
        restarted.pollDue().join();
        assertThat(portal.polls).hasValue(0);
        restarted.pollNow("SuperSet");
        assertThat(List.of(portal.polls.get(), mail.polls.get())).containsExactly(1, 0);
        restarted.pause(false);
        restarted.pollDue().join();
        assertThat(mail.polls).hasValue(1);
    }

    @Test
    void aPollThatIsAskedForWaitsForAnotherReplicas() {
        CompletableFuture<Boolean> gate = new CompletableFuture<>();
        portal.script = tally -> gate.join();
        CompletableFuture<Void> running = replica("a").pollDue();
        await().until(() -> portal.polls.get() == 1);

        CompletableFuture<IngestApi.PollReport> asked =
                CompletableFuture.supplyAsync(() -> replica("b").pollNow(null));
        replica("c").pollDue().join();
        await().until(() -> mail.polls.get() == 2);
        assertThat(portal.polls).hasValue(1);

        gate.complete(true);
        running.join();
        assertThat(asked.join().results())
                .extracting(IngestApi.PollResult::summary)
                .containsExactly("0 new", "0 new");
        assertThat(portal.polls).hasValue(2);
    }

    @Test
    void theLeaseOfAKilledReplicaRunsOut() {
        new Leases(fixture.database, "killed", fixture.clock).hold("poll-superset", JobLock.LEASE);
        replica("a").pollDue().join();
        assertThat(portal.polls).hasValue(0);
        fixture.clock.advance(JobLock.LEASE);
        replica("a").pollDue().join();
        assertThat(portal.polls).hasValue(1);
    }

    @Test
    void theThirdFailureIsToldOnceAndSoIsTheRecovery() {
        SourcePoller poller = replica("a");
        portal.script = tally -> {
            throw new RemoteFailure(502, "the portal answered <502>");
        };
        List<Integer> told = new ArrayList<>();
        for (int poll = 0; poll < 5; poll++) {
            assertThat(poller.pollNow(null).results())
                    .extracting(IngestApi.PollResult::error)
                    .containsExactly("the portal answered <502>", null);
            told.add(fixture.messages.size());
        }
        assertThat(told).containsExactly(0, 0, 1, 1, 1);

        portal.script = PollTally::reached;
        poller.pollNow(null);
        poller.pollNow(null);
        assertThat(fixture.texts())
                .satisfiesExactly(
                        failed -> assertThat(failed).contains("superset has failed 3 times", "answered <502>"),
                        recovered -> assertThat(recovered).contains("superset has recovered"));
        assertThat(fixture.messages).allMatch(message -> message.audience() instanceof Audience.Admins);
    }

    @Test
    void aRefusedLoginIsNotToldASecondTimeAsAFailure() {
        mail.script = tally -> {
            throw new LoginGuard.Refused("wrong password");
        };
        IntStream.range(0, 4).forEach(poll -> replica("a").pollNow("email"));
        assertThat(fixture.messages).isEmpty();
        assertThat(replica("a").status().sources().get(1))
                .returns(4, IngestApi.SourceStatus::failures)
                .returns(null, IngestApi.SourceStatus::lastSuccess);
    }

    @Test
    void anUnknownSourceIsRefusedWithTheNames() {
        assertThatThrownBy(() -> replica("a").pollNow("gmail")).hasMessageContaining("superset, email");
    }

    @Test
    void anOversizedNoticeLosesItsPicturesFirstAndThenItsEnd() {
        assertThat(NoticeTruncator.content("<p>Venue</p><img src=\"data:" + "A".repeat(600_000) + "\">"))
                .isEqualTo("<p>Venue</p>");
        String cut = NoticeTruncator.content("<table>" + "<tr><td>विद्यार्थी</td></tr>".repeat(20_000));
        assertThat(cut).contains("विद्यार्थी</td></tr></tbody></table><p><i>The rest was too long");
        assertThat(cut.getBytes(UTF_8).length).isBetween(400_000, RawNotice.MAX_CONTENT_BYTES);
    }
}
