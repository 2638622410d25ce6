package org.crier.importer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.crier.model.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExportFileTest {
    private final List<String> found = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void linesArraysAndIndentedDocumentsReadAlike(String charset) throws IOException {
        read("\uFEFF{\"n\":\"é}\\\"\"}\r\n\r\n[{\"n\":\"b\"},{\n\t\"n\": \"c\",\n\t\"in\": {\n\t}\n}]"
                .getBytes(Charset.forName(charset)));

        assertThat(found).containsExactly("1 é}\"", "3 b", "3 c");
    }

    @Test
    void aDamagedDocumentCostsOnlyItself() throws IOException {
        read("connected to: old-host\n{\"n\":\"cut\n{\"n\":\"a\"}\n{\"n\":1,\n{\"n\":\"é\"}\n{n}\n{\"n\":\"b\"}\n{"
                .getBytes(StandardCharsets.ISO_8859_1));

        assertThat(found)
                .containsExactly(
                        "1 not a JSON document",
                        "2 the document is cut short",
                        "3 a",
                        "4 the document is cut short",
                        "5 not UTF-8 text; export it again, or save it as UTF-8",
                        "6 not valid JSON",
                        "7 b",
                        "8 the document is cut short");
    }

    @Property(seed = "11", tries = 100)
    void anyTextSurvives(
            @ForAll @net.jqwik.api.constraints.Chars({'{', '}', '"', '\\', '\n', '[', 'a', '₹'}) String text)
            throws IOException {
        found.clear();
        read((Json.text(Map.of("n", text)) + "\n").repeat(2).getBytes(UTF_8));

        assertThat(found).containsExactly("1 " + text, "2 " + text);
    }

    private void read(byte[] bytes) throws IOException {
        ExportFile.read(
                new ByteArrayInputStream(bytes),
                (line, json) -> found.add(line + " " + json.path("n").asText()),
                (line, fault) -> found.add(line + " " + fault));
    }
}
