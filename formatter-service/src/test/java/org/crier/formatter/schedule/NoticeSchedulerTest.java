package org.crier.formatter.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.crier.model.notice.RawNotice;
import org.crier.runtime.store.FileStore;
import org.crier.testing.TestClock;
import org.crier.testing.TestDatabase;
import org.junit.jupiter.api.Test;

@QuarkusTest
class NoticeSchedulerTest {
    private final TestClock clock = new TestClock("2026-09-07T04:30:00Z");
    private final Instant written = clock.instant();
    private final Instant noon = written.plus(Duration.ofHours(2));
    private final RawNotice notice = new RawNotice(
            "n", "office", "Bus at noon", "", null, written, null, null, false, List.of(), null, noon, null);
    private final List<RawNotice> published = new ArrayList<>();
    private final NoticeScheduler scheduler = new NoticeScheduler(
            new ScheduledNoticeRepository(),
            new FileStore(TestDatabase.ofService(), clock),
            (topic, key, value) -> published.add((RawNotice) value),
            clock);

    @Test
    void itIsPublishedOnceAtItsTime() {
        assertThat(scheduler.admit(notice, written)).isEmpty();
        releaseAfter(Duration.ofMinutes(119));
        assertThat(published).isEmpty();

        releaseAfter(Duration.ofMinutes(1));
        releaseAfter(Duration.ofMinutes(1));

        assertThat(published)
                .extracting(RawNotice::publishedAt, RawNotice::sendAt)
                .containsExactly(tuple(noon, null));
        assertThat(scheduler.cancel(notice.key())).isFalse();
    }

    @Test
    void aReplayDoesNotUndoACancellationButPublishingAgainDoes() {
        scheduler.admit(notice, written);
        clock.advance(Duration.ofMinutes(1));
        assertThat(scheduler.cancel(notice.key())).isTrue();
        releaseAfter(Duration.ofHours(3));

        assertThat(scheduler.admit(notice, written)).isEmpty();
        assertThat(published).isEmpty();
        assertThat(scheduler.admit(notice, clock.instant())).contains(notice.due());
    }

    @Test
    void aSecondCancellationStopsARecordThatIsStillOnItsWay() {
        scheduler.admit(notice, written);
        scheduler.cancel(notice.key());
        clock.advance(Duration.ofMinutes(2));

        assertThat(scheduler.cancel(notice.key())).isTrue();
        scheduler.admit(notice, written.plus(Duration.ofMinutes(1)));

        releaseAfter(Duration.ofHours(3));
        assertThat(published).isEmpty();
    }

    private void releaseAfter(Duration wait) {
        clock.advance(wait);
        scheduler.releaseDue();
    }
}
