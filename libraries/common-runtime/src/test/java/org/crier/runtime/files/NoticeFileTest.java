package org.crier.runtime.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.crier.model.notice.RawNotice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NoticeFileTest {
    private static final String LINE = "{\"id\":\"1\",\"source\":\"desk\",\"title\":\"Café opens\"}";

    @Test
    void readsEveryUnicodeEncodingWithAndWithoutItsMark() {
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
            for (String mark : List.of("", "\uFEFF")) {
                byte[] file = (mark + LINE + "\r\n\r\n  \r\n" + LINE).getBytes(Charset.forName(charset));
                assertThat(NoticeFile.parse(file))
                        .extracting(RawNotice::title)
                        .containsExactly("Café opens", "Café opens");
            }
        }
    }

    @Test
    void namesEveryLineThatIsWrong() {
        byte[] file = (LINE + "\n\n{\"id\":\"2\",\"source\":\"desk\"}\n{broken").getBytes(UTF_8);
        assertThatThrownBy(() -> NoticeFile.parse(file))
                .hasMessageContainingAll("line 3: title is required", "line 4: not valid JSON");
    }

    @Test
    void doesNotGuessACodePage() {
        assertThatThrownBy(() -> NoticeFile.parse(("\n" + LINE).getBytes(StandardCharsets.ISO_8859_1)))
                .hasMessage("line 2: not UTF-8 text. Save the file as UTF-8");
    }

    @Test
    void aFileHasAtMostThirtyTwoMegabytes(@TempDir Path sizes) throws IOException {
        String notice = "{\"id\": \"1\", \"source\": \"desk\", \"title\": \"Open day\"}\n";
        Path file =
                Files.writeString(sizes.resolve("notices.jsonl"), notice + " ".repeat((32 << 20) - notice.length()));
        assertThat(NoticeFile.read(file)).hasSize(1);

        Files.writeString(file, " ", StandardOpenOption.APPEND);
        assertThatThrownBy(() -> NoticeFile.read(file)).hasMessageContaining("larger than 32 MB");
    }
}
