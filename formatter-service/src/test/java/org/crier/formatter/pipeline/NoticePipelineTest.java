package org.crier.formatter.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crier.formatter.FormatterFixture;
import org.crier.formatter.PortalSamples;
import org.crier.formatter.archive.Archive;
import org.crier.model.message.FormattedNotice;
import org.crier.model.notice.Notice;
import org.crier.model.notice.RawNotice;
import org.junit.jupiter.api.Test;

@QuarkusTest
class NoticePipelineTest {
    private static final String POSTING = PortalSamples.posting("September, 14, 09:00 AM");

    private final FormatterFixture formatter = new FormatterFixture(FormatterFixture.storedArchive(), Map.of());

    /** Fails at one write, as a crash would. */
    private static final class Failing implements Archive {
        private final Archive real = FormatterFixture.storedArchive();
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
        public <T> List<T> where(Class<T> type, String field, Object value, String... unneeded) {
            return real.where(type, field, value, unneeded);
        }

        @Override
        public void delete(Class<?> type, String id) {
            real.delete(type, id);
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
        RawNotice first = formatter.raw("a", PortalSamples.POSTING, POSTING);
        RawNotice second = formatter.raw("b", PortalSamples.POSTING, POSTING.replace("14", "16"));
        List<FormattedNotice> expected = List.of(
                formatter.handle(first).message(), formatter.handle(second).message());
        for (int writes = 0; writes < 7; writes++) {
            Failing archive = new Failing();
            FormatterFixture crashing = new FormatterFixture(archive, Map.of());
            crashing.handle(first);
            archive.writesLeft = writes;
            assertThatThrownBy(() -> crashing.handle(second)).hasMessage("crash");

            crashing.clock.advance(Duration.ofDays(3));
            assertThat(List.of(
                            crashing.handle(first).message(),
                            crashing.handle(second).message()))
                    .isEqualTo(expected);
            assertThat(archive.all(Notice.class)).isEqualTo(formatter.archive.all(Notice.class));
        }
    }

    @Test
    void aRepeatUnderANewIdIsDroppedForADay() {
        formatter.post("Fees", "Pay them.");
        assertThat(formatter.post("Fees", "Pay them.")).isNull();
        formatter.clock.advance(Duration.ofHours(23));
        assertThat(formatter.post("Fees", "Pay them.").text()).contains("Posted again");
    }

    @Test
    void aSilentNoticeSwallowsNoLaterOne() {
        assertThat(formatter
                        .handle(new RawNotice(
                                "old",
                                "portal",
                                PortalSamples.POSTING,
                                POSTING,
                                null,
                                formatter.clock.instant(),
                                null,
                                null,
                                true))
                        .message())
                .isNull();
        assertThat(formatter.archive.all(Notice.class)).hasSize(1);
        assertThat(formatter.post(PortalSamples.POSTING, POSTING).revision()).isNull();
    }

    @Test
    void anOlderVersionChangesNothing() {
        RawNotice older = formatter.raw("n", "Fees", "Pay 400.");
        formatter.clock.advance(Duration.ofMinutes(5));
        FormattedNotice newer = formatter.post("n", "Fees", "Pay 500.");
        assertThat(formatter.handle(older).message()).isNull();
        assertThat(formatter.stored(newer).message()).contains("Pay 500.");
    }

    @Test
    void aLateOriginalDoesNotTurnTheDeadlineBack() {
        RawNotice original = formatter.raw("a", PortalSamples.POSTING, POSTING);
        formatter.clock.advance(Duration.ofHours(2));
        FormattedNotice repost = formatter.post(PortalSamples.POSTING, POSTING.replace("14", "16"));
        assertThat(formatter.handle(original).message().about().deadline())
                .isEqualTo(repost.about().deadline());
        assertThat(formatter.stored(repost).superseded()).isFalse();
    }
}
