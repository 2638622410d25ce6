package org.crier.formatter.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.crier.formatter.FormatterFixture;
import org.crier.formatter.archive.Archive;
import org.crier.formatter.archive.MemoryArchive;
import org.crier.formatter.archive.ReadingRecord;
import org.crier.formatter.drives.DriveHistory;
import org.crier.formatter.offers.OfferMailHandler;
import org.crier.model.drive.Drive;
import org.crier.model.drive.DriveNotice;
import org.crier.model.notice.Correction;
import org.crier.model.notice.FormatterApi;
import org.crier.model.notice.Notice;
import org.crier.model.notice.RawNotice;
import org.crier.model.notice.StudentOutcome;
import org.crier.runtime.store.Leases;
import org.crier.testing.InventedDrive;
import org.crier.testing.TestDatabase;
import org.crier.testing.quarkus.ServiceTestBeans;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** After any order of notices, corrections, moves, recalls and replays, the stored records equal those worked out afresh. */
@QuarkusTest
class DrivePropertyTest {
    private final FormatterFixture formatter = new FormatterFixture(FormatterFixture.storedArchive(), Map.of());
    private final Archive archive = formatter.archive;
    private final NoticeCorrectionService corrections = new NoticeCorrectionService(
            archive,
            ServiceTestBeans.bean(OfferMailHandler.class),
            ServiceTestBeans.bean(SubscriberRepository.class),
            ServiceTestBeans.bean(StoredFiles.class),
            new NoticeLock(),
            new Leases(TestDatabase.fresh(), "formatter", Clock.systemUTC()),
            (topic, key, value) -> {},
            FormatterFixture.TIMES,
            formatter.clock);

    @ParameterizedTest(name = "seed {0}")
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void theRecordIsAFunctionOfTheNoticesThatStand(int seed) {
        Random random = new Random(seed);
        InventedDrive invented = new InventedDrive("Orbis", 47_205_000, LocalDate.of(2026, 9, 9), random);
        List<RawNotice> published = new ArrayList<>();
        for (int step = 0; step < 24; step++) {
            formatter.clock.advance(Duration.ofMinutes(30));
            int move = published.isEmpty() ? 0 : random.nextInt(10);
            RawNotice earlier = published.isEmpty() ? null : published.get(random.nextInt(published.size()));
            InventedDrive.Wording words = invented.next();
            switch (move) {
                case 5 -> {
                    List<Drive> before = archive.all(Drive.class);
                    formatter.handle(earlier);
                    assertThat(archive.all(Drive.class)).as("after a replay").isEqualTo(before);
                }
                case 6 -> ServiceTestBeans.bean(NoticeRecallService.class).recall(earlier.key(), random.nextBoolean());
                case 7 -> correct(earlier, step, random);
                case 8 -> corrections.move(new FormatterApi.Move(earlier.key(), "", false));
                default -> {
                    RawNotice raw =
                            formatter.raw(move == 9 ? earlier.id() : "n" + step, words.title(), words.content());
                    published.add(raw);
                    formatter.handle(raw);
                }
            }
            assertThat(archive.all(Drive.class))
                    .as("after step %d, move %d", step, move)
                    .containsExactlyInAnyOrderElementsOf(afresh(random));
            assertEachThreadShowsANotice();
        }
    }

    private void correct(RawNotice notice, int step, Random random) {
        Correction correction = new Correction(
                null,
                random.nextInt(4) == 0 ? "Kelvo" : null,
                formatter.clock.instant().plus(Duration.ofDays(3)),
                false,
                false,
                StudentOutcome.values()[random.nextInt(StudentOutcome.values().length)]);
        corrections
                .wording(notice.key())
                .filter(wording -> !wording.replaced())
                .ifPresent(wording -> corrections.correct(
                        new FormatterApi.CorrectionWish("form" + step, notice.key(), correction, null, false)));
    }

    /** From the documents of the notices themselves, in any order. */
    private List<Drive> afresh(Random random) {
        List<Notice> notices = new ArrayList<>(archive.all(Notice.class));
        Collections.shuffle(notices, random);
        Map<String, List<DriveNotice>> byDrive = new HashMap<>();
        for (Notice notice : notices) {
            ReadingRecord stored = archive.get(ReadingRecord.class, notice.id()).orElseThrow();
            Optional.ofNullable(ComposedNotice.of(
                                    stored.whole(notice),
                                    notice.facts(),
                                    notice.threadId(),
                                    stored.filing(),
                                    notice.messageId() != null,
                                    FormatterFixture.TIMES)
                            .forDrive())
                    .ifPresent(part -> byDrive.computeIfAbsent(
                                    Drive.idOf(notice.driveId(), notice.threadId()), id -> new ArrayList<>())
                            .add(part));
        }
        return byDrive.entrySet().stream()
                .flatMap(drive ->
                        new DriveHistory(new MemoryArchive(), drive.getKey()).driveOf(drive.getValue()).stream())
                .toList();
    }

    private void assertEachThreadShowsANotice() {
        archive.all(Notice.class).stream()
                .filter(notice -> notice.messageId() != null)
                .collect(Collectors.groupingBy(Notice::threadId))
                .values()
                .forEach(thread -> assertThat(thread).anyMatch(notice -> !notice.superseded()));
    }
}
