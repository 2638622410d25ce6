package org.crier.gateway.admin.uploads;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import org.crier.gateway.bot.BotFixture;
import org.crier.runtime.store.FileStore;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ListUploadRepositoryTest {
    private static final byte[] ROSTER = "Student,Class\nAda Holt,Maple".getBytes(UTF_8);

    private final BotFixture bot = new BotFixture();
    private final ListUploadRepository uploads =
            new ListUploadRepository(new FileStore(bot.database, bot.clock), bot.clock);

    @Test
    void anUploadThatNobodyConfirmsIsKeptForAnHour() {
        ListUpload upload = uploads.begin(true, "roster.csv", ROSTER);

        bot.clock.advance(Duration.ofHours(1));
        uploads.removeAbandoned();
        assertThat(uploads.content(upload)).isEqualTo(ROSTER);

        bot.clock.advance(Duration.ofSeconds(1));
        uploads.removeAbandoned();
        assertThat(uploads.findByIdOptional(upload.id())).isEmpty();
        assertThatThrownBy(() -> uploads.content(upload)).hasMessageContaining("no longer kept");
    }
}
