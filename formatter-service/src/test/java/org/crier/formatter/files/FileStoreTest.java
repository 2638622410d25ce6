package org.crier.formatter.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import org.crier.model.notice.RawFile;
import org.crier.model.notice.RawNotice;
import org.crier.runtime.store.FileStore;
import org.crier.testing.TestClock;
import org.crier.testing.TestDatabase;
import org.junit.jupiter.api.Test;

class FileStoreTest {
    private final TestClock clock = new TestClock("2026-02-10T04:30:00Z");
    private final FileStore files = new FileStore(TestDatabase.fresh(), clock);

    private static byte[] bytes(int size) {
        byte[] bytes = new byte[size];
        new Random(size).nextBytes(bytes);
        return bytes;
    }

    private RawNotice kept(String id, byte[] bytes) {
        clock.advance(Duration.ofDays(1));
        return files.keepFilesOf(new RawNotice(
                id, "desk", "Brief", "", null, null, null, null, false, List.of(RawFile.of("a.pdf", bytes)), null));
    }

    @Test
    void equalBytesAreStoredOnceAndStayUntilTheirLastNoticeLetsGo() {
        byte[] large = bytes(700_000);
        RawNotice first = kept("first", large);
        RawNotice second = kept("second", large);
        String id = first.files().get(0).id();

        assertThat(files.totalBytes()).isEqualTo(700_000);
        files.release(id, first);
        assertThat(files.bytes(id).orElseThrow()).isEqualTo(large);
        files.releaseAllOf(second.key());
        assertThat(files.bytes(id)).isEmpty();
    }

    @Test
    void oldFilesGoAndSoDoTheOldestWhenRoomRunsOut() {
        List.of(100, 200, 300).forEach(size -> kept("n" + size, bytes(size)));

        files.trim(clock.instant().minus(Duration.ofHours(36)), 10_000);
        assertThat(files.totalBytes()).isEqualTo(500);
        files.trim(Instant.EPOCH, 400);
        assertThat(files.totalBytes()).isEqualTo(300);
    }
}
