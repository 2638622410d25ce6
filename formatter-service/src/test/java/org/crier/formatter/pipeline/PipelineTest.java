package org.crier.formatter.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crier.formatter.Desk;
import org.crier.formatter.Portal;
import org.crier.formatter.archive.Archive;
import org.crier.model.message.FormattedNotice;
import org.crier.model.notice.Notice;
import org.crier.model.notice.RawNotice;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PipelineTest {
    private static final String POSTING = Portal.posting("September, 14, 09:00 AM");

    private final Desk desk = new Desk(Desk.storedArchive(), Map.of());

    /** Fails at one write, as a crash would. */
    private static final class Failing implements Archive {
        private final Archive real = Desk.storedArchive();
        private int writesLeft = Integer.MAX_VALUE;

        @Override
        public <T> Optional<T> get(Class<T> type, String id) {
            return real.get(type, id);
        }

        @Override
        public <T> List<T> all(Class<T> type, String... unneeded) {
            return real.all(type, unneeded);
        }

        @Override
        public <T> void put(Class<T> type, List<T> records) {
            if (writesLeft-- == 0) {
                throw new IllegalStateException("crash");
            }
            real.put(type, records);
        }
    }

    @Test
    void aReplayAfterACrashAtAnyWriteEndsTheSame() {
        RawNotice first = desk.raw("a", Portal.POSTING, POSTING);
        RawNotice second = desk.raw("b", Portal.POSTING, POSTING.replace("14", "16"));
        List<FormattedNotice> expected =
                List.of(desk.handle(first).message(), desk.handle(second).message());
        for (int writes = 0; writes < 7; writes++) {
            Failing archive = new Failing();
            Desk crashing = new Desk(archive, Map.of());
            crashing.handle(first);
            archive.writesLeft = writes;
            assertThatThrownBy(() -> crashing.handle(second)).hasMessage("crash");

            crashing.clock.advance(Duration.ofDays(3));
            assertThat(List.of(
                            crashing.handle(first).message(),
                            crashing.handle(second).message()))
                    .isEqualTo(expected);
            assertThat(archive.all(Notice.class)).isEqualTo(desk.archive.all(Notice.class));
        }
    }

    @Test
    void aRepeatUnderANewIdIsDroppedForADay() {
        desk.post("Fees", "Pay them.");
        assertThat(desk.post("Fees", "Pay them.")).isNull();
        desk.clock.advance(Duration.ofHours(23));
        assertThat(desk.post("Fees", "Pay them.").text()).contains("Posted again");
    }

    @Test
    void aSilentNoticeSwallowsNoLaterOne() {
        assertThat(desk.handle(new RawNotice(
                                "old", "portal", Portal.POSTING, POSTING, null, desk.clock.instant(), null, null, true))
                        .message())
                .isNull();
        assertThat(desk.archive.all(Notice.class)).hasSize(1);
        assertThat(desk.post(Portal.POSTING, POSTING).revision()).isNull();
    }

    @Test
    void anOlderVersionChangesNothing() {
        RawNotice older = desk.raw("n", "Fees", "Pay 400.");
        desk.clock.advance(Duration.ofMinutes(5));
        FormattedNotice newer = desk.post("n", "Fees", "Pay 500.");
        assertThat(desk.handle(older).message()).isNull();
        assertThat(desk.stored(newer).message()).contains("Pay 500.");
    }

    @Test
    void aLateOriginalDoesNotTurnTheDeadlineBack() {
        RawNotice original = desk.raw("a", Portal.POSTING, POSTING);
        desk.clock.advance(Duration.ofHours(2));
        FormattedNotice repost = desk.post(Portal.POSTING, POSTING.replace("14", "16"));
        assertThat(desk.handle(original).message().about().deadline()).isNull();
        assertThat(desk.stored(repost).superseded()).isFalse();
    }
}
