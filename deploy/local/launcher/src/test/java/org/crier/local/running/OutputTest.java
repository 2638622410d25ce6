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
        Output output = new Output(
                LogSettings.from(env),
                folder.resolve("unused"),
                new Redactor(env),
                new PrintStream(terminal, true, UTF_8));

        output.line("gateway", "no answer for 9:walnut-key");
        output.sayPrivately("sign in here");

        assertThat(Json.read(Files.readString(file), Output.Entry.class).message())
                .isEqualTo("no answer for [hidden]");
        assertThat(terminal.toString(UTF_8)).contains("sign in here");
    }

    @Test
    void theTerminalIsSparedTheServicesLinesUntilTheStartHasFinished() {
        Env env = new Env(Map.of());
        ByteArrayOutputStream terminal = new ByteArrayOutputStream();
        Output output = new Output(
                LogSettings.from(env),
                folder.resolve("crier.log"),
                new Redactor(env),
                new PrintStream(terminal, true, UTF_8));

        output.say("Starting");
        output.line("gateway", "Installed features");
        output.startFinished();
        output.line("gateway", "Accepted a notice");

        assertThat(terminal.toString(UTF_8).lines())
                .containsExactly("crier      | Starting", "gateway    | Accepted a notice");
        assertThat(folder.resolve("crier.log")).content(UTF_8).hasLineCount(3).contains("Installed features");
    }

    @Test
    void keepsOnlyTheLatestLogFiles() {
        LogFile log = new LogFile(folder.resolve("log"), 5);
        IntStream.rangeClosed(1, 9).forEach(number -> log.append("line " + number));

        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("log.1", "log.2", "log.3");
        assertThat(folder.resolve("log.1")).hasContent("line 9");
    }
}
