package org.crier.formatter.preview;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.crier.formatter.FormatterFixture;
import org.crier.formatter.PortalSamples;
import org.crier.model.Json;
import org.crier.runtime.settings.Env;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreviewMainTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    private int preview(String... args) {
        return PreviewMain.run(
                List.of(args), new Env(Map.of()), new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8));
    }

    @Test
    void printsOneLineANotice(@TempDir Path folder) throws IOException {
        String line = Json.text(new FormatterFixture()
                .raw("n", PortalSamples.POSTING, PortalSamples.posting("September, 14, 09:00 AM")));
        assertThat(preview(
                        "--json",
                        Files.write(folder.resolve("n.jsonl"), List.of(line, line))
                                .toString()))
                .isZero();
        assertThat(out.toString(UTF_8).lines())
                .hasSize(2)
                .allSatisfy(row -> assertThat(row)
                        .contains(
                                "\"category\":\"job_posting\"",
                                "\"deadline\":\"2026-09-14T09:00:00+05:30\"",
                                "\"students\":0",
                                "\"reader\":\"template\""));
    }

    @Test
    void aMissingFileIsOneClearLine() {
        assertThat(preview("absent.jsonl")).isOne();
        assertThat(err.toString(UTF_8)).isEqualToIgnoringNewLines("absent.jsonl: no such file");
    }
}
