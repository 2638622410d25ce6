package org.crier.gateway.admin.writing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.crier.gateway.audit.Actor;
import org.crier.gateway.audit.AuditEntryRepository;
import org.crier.gateway.audit.AuditLog;
import org.crier.gateway.bot.BotFixture;
import org.crier.model.notice.RawFile;
import org.crier.runtime.store.FileStore;
import org.junit.jupiter.api.Test;

@QuarkusTest
class NoticeDraftServiceTest {
    private static final Actor CLERK = new Actor("Clerk", 1L);
    private static final String ID = "0123456789abcdef0123";

    private final BotFixture bot = new BotFixture();
    private final WrittenNoticeRepository written = new WrittenNoticeRepository();
    private final FileStore files = new FileStore(bot.database, bot.clock);
    private final NoticeDraftService drafts =
            new NoticeDraftService(written, files, new AuditLog(new AuditEntryRepository(), bot.clock), bot.clock);

    @Test
    void ofTwoWritesThatReadTheSameDraftOnlyOneHappensEvenInOneMillisecond() {
        WrittenNotice seen = save(null, "Gowns");
        assertThat(drafts.save(null, typed("Caps"), Set.of(), CLERK)).isEmpty();

        save(seen, "Gowns at nine");

        assertThat(drafts.save(seen, typed("Caps"), Set.of(), CLERK)).isEmpty();
        assertThat(drafts.delete(seen, CLERK)).isFalse();
        assertThat(written.findById(ID).title()).isEqualTo("Gowns at nine");
    }

    @Test
    void whatIsSavedWhileADraftIsBeingSentBecomesANewDraft() {
        WrittenNotice going = save(null, "Gowns");
        save(going, "Gowns at nine");

        drafts.markSent(going, bot.clock.instant());

        assertThat(written.sentOrScheduled())
                .extracting(WrittenNoticeRepository.Outline::title)
                .containsExactly("Gowns");
        assertThat(written.drafts())
                .extracting(WrittenNoticeRepository.Outline::title)
                .containsExactly("Gowns at nine");
    }

    @Test
    void theWordsAndUploadsOfADeletedDraftAreKeptOnce() {
        WrittenNotice typed = typed("Gowns").withFiles(upload(1));

        WrittenNotice copy = drafts.saveAsNew(typed, CLERK);

        assertThat(drafts.saveAsNew(typed, CLERK)).isEqualTo(copy);
        assertThat(files.bytes(copy.files().get(0).id())).isPresent();
        assertThat(drafts.delete(copy, CLERK)).isTrue();
        assertThat(files.totalBytes()).isZero();
    }

    @Test
    void aDraftIsKeptForNinetyDays() {
        save(null, "Gowns");
        assertKeptForExactly(Duration.ofDays(90));
    }

    @Test
    void aCancelledNoticeHasNinetyDaysAgain() {
        drafts.markSent(save(null, "Gowns"), bot.clock.instant().plus(Duration.ofDays(200)));
        bot.clock.advance(Duration.ofDays(100));
        written.makeDraftAgain(written.sentOrScheduled().get(0), bot.clock.instant());
        assertKeptForExactly(Duration.ofDays(90));
    }

    @Test
    void whatHasGoneIsKeptForADay() {
        drafts.markSent(save(null, "Gowns"), bot.clock.instant());
        assertKeptForExactly(Duration.ofDays(1));
    }

    @Test
    void twentyFilesCanBeSentAndTwentyOneCannot() {
        Instant now = bot.clock.instant();
        assertThat(typed("Forms")
                        .withFiles(upload(20))
                        .notice(bot.clock.getZone(), null, now)
                        .files())
                .hasSize(20);
        WrittenNotice tooMany = typed("Forms").withFiles(upload(21));
        assertThatThrownBy(() -> tooMany.notice(bot.clock.getZone(), null, now))
                .hasMessageContaining("at most 20 files");
    }

    private void assertKeptForExactly(Duration time) {
        bot.clock.advance(time);
        drafts.removeExpired();
        assertThat(written.count()).isOne();
        bot.clock.advance(Duration.ofMillis(1));
        drafts.removeExpired();
        assertThat(written.count()).isZero();
    }

    private List<RawFile> upload(int count) {
        return drafts.upload(
                ID,
                IntStream.range(0, count)
                        .mapToObj(n -> new NoticeDraftService.NewFile("form" + n + ".txt", () -> new byte[] {(byte) n}))
                        .toList());
    }

    private WrittenNotice save(WrittenNotice seen, String title) {
        return drafts.save(seen, typed(title), Set.of(), CLERK).orElseThrow();
    }

    private WrittenNotice typed(String title) {
        return new WrittenNotice(ID, title, "", "", ReadingFields.EMPTY, "", List.of(), bot.clock.instant(), null);
    }
}
