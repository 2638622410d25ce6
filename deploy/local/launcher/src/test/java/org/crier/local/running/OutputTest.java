package org.crier.local.running;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.crier.model.Json;
import org.crier.runtime.logs.LogSettings;
import org.crier.runtime.logs.Redactor;
import org.crier.runtime.settings.Env;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputTest {
    @TempDir
    Path folder;

    @Test
    void writesJsonToTheFileWithoutSecretsOrSignInLinks() throws IOException {
        Path file = folder.resolve("logs/crier.log");
        Env env = new Env(Map.of(
                "LOG_JSON", "yes", "LOG_LEVEL", "critical", "LOG_FILE", file.toString(), "BOT_TOKEN", "9:walnut-key"));
        ByteArrayOutputStream terminal = new ByteArrayOutputStream();
        Output output = new Output(LogSettings.from(env), new Redactor(env), new PrintStream(terminal, true, UTF_8));

        output.line("gateway", "no answer for 9:walnut-key");
        output.confide("sign in here");

        assertThat(Json.read(Files.readString(file), Output.Entry.class).message())
                .isEqualTo("no answer for [hidden]");
        assertThat(terminal.toString(UTF_8)).contains("sign in here");
    }

    @Test
    void keepsOnlyTheLatestLogFiles() {
        LogFile log = new LogFile(folder.resolve("log"), 5);
        IntStream.rangeClosed(1, 9).forEach(number -> log.append("line " + number));

        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("log.1", "log.2", "log.3");
        assertThat(folder.resolve("log.1")).hasContent("line 9");
    }
}
