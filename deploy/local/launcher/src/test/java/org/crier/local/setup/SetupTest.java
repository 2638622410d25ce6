package org.crier.local.setup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SetupTest {
    @TempDir
    Path folder;

    @Test
    void keepsTheSandboxApartFromARealBotsData() {
        Setup sandbox = Setup.of(Map.of(
                "CRIER_DATA_DIR",
                folder.toString(),
                Setup.MONGO,
                "mongodb://db.test",
                Setup.KAFKA,
                "broker.test:9092"));
        Setup real = Setup.of(Map.of("CRIER_DATA_DIR", folder.toString(), "BOT_TOKEN", "1:a"));

        assertThat(sandbox.env().text(Setup.MONGO, Setup.KAFKA)).isEmpty();
        assertThat(sandbox.data().database()).isNotEqualTo(real.data().database());
        assertThat(sandbox.secret()).isNotEqualTo(real.secret());
    }

    @Test
    void makesTheSecretOnceAndForItsOwnerOnly() throws IOException {
        String first = new DataFolder(folder).secret();

        assertThat(new DataFolder(folder).secret()).hasSize(64).isEqualTo(first);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve("secret"))))
                .isEqualTo("rw-------");
    }

    @Test
    void doesNotTakeALaterProcessWithTheSameIdForCrier() throws IOException {
        DataFolder data = new DataFolder(folder);
        data.note(Running.here(Map.of(), null));
        assertThat(data.running()).isPresent();

        data.note(new Running(ProcessHandle.current().pid(), Instant.EPOCH, Map.of(), null));
        assertThat(data.running()).isEmpty();
    }
}
