package org.crier.importer;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.util.HexFormat;
import java.util.function.BiConsumer;
import org.crier.model.InvalidInput;
import org.crier.model.Json;

/**
 * Finds the documents in the output of {@code mongoexport}: one on each line, indented, or in an array. They are cut
 * apart before they are parsed, so that a damaged one costs only itself.
 */
final class ExportFile {
    private static final int LONGEST_DOCUMENT = 16 << 20;
    /** Stands for bytes that are not text. U+FFFD will not do, since real notices hold it. */
    private static final String UNDECODABLE = "\uFFFF";

    private final BiConsumer<Integer, JsonNode> documents;
    private final BiConsumer<Integer, String> faults;
    private final StringBuilder text = new StringBuilder();
    private int line = 1;
    private int firstLine;
    private int depth;
    private boolean inString;
    private boolean skippingLine;
    private boolean escaped;

    private ExportFile(BiConsumer<Integer, JsonNode> documents, BiConsumer<Integer, String> faults) {
        this.documents = documents;
        this.faults = faults;
    }

    /** Hands over each document, and each fault, with the line on which it begins. */
    static void read(InputStream bytes, BiConsumer<Integer, JsonNode> documents, BiConsumer<Integer, String> faults)
            throws IOException {
        ExportFile file = new ExportFile(documents, faults);
        Reader reader = decoded(new BufferedInputStream(bytes));
        int previous = '\n';
        for (int next = reader.read(); next >= 0; previous = next, next = reader.read()) {
            if (next == '\r' || (next == '\n' && previous != '\r')) {
                file.endLine();
            } else if (next != '\n') {
                file.take((char) next, previous == '\n' || previous == '\r');
            }
        }
        file.abandon("the document is cut short");
    }

    private void endLine() {
        if (inString) {
            abandon("the document is cut short");
        }
        skippingLine = false;
        line++;
    }

    private void take(char next, boolean startsLine) {
        if (next == '{' && startsLine) {
            abandon("the document is cut short");
        }
        if (skippingLine) {
            return;
        }
        if (depth > 0 || next == '{') {
            append(next);
        } else if (!Character.isWhitespace(next) && "[],\uFEFF\u001A".indexOf(next) < 0) {
            faults.accept(line, "not a JSON document");
            skippingLine = true;
        }
    }

    private void append(char next) {
        firstLine = depth == 0 ? line : firstLine;
        text.append(next);
        if (inString) {
            inString = escaped || next != '"';
            escaped = !escaped && next == '\\';
        } else if (next == '"') {
            inString = true;
        } else if (next == '{') {
            depth++;
        } else if (next == '}' && --depth == 0) {
            finish();
        }
        if (text.length() > LONGEST_DOCUMENT) {
            abandon("the document is larger than 16 MB");
            skippingLine = true;
        }
    }

    private void finish() {
        try {
            InvalidInput.unless(text.indexOf(UNDECODABLE) < 0, "not UTF-8 text; export it again, or save it as UTF-8");
            documents.accept(firstLine, Json.read(text.toString(), JsonNode.class));
        } catch (InvalidInput invalid) {
            faults.accept(firstLine, invalid.reason().replaceFirst(" at line.*", ""));
        }
        text.setLength(0);
    }

    private void abandon(String reason) {
        if (depth > 0) {
            faults.accept(firstLine, reason);
        }
        text.setLength(0);
        depth = 0;
        inString = false;
        escaped = false;
    }

    /** PowerShell's redirection writes UTF-16. */
    private static Reader decoded(BufferedInputStream bytes) throws IOException {
        bytes.mark(4);
        String start = HexFormat.of().formatHex(bytes.readNBytes(4));
        bytes.reset();
        String charset = start.equals("fffe0000")
                ? "UTF-32LE"
                : start.matches("(fffe|..00).*") ? "UTF-16LE" : start.matches("(feff|00).*") ? "UTF-16BE" : "UTF-8";
        return new BufferedReader(new InputStreamReader(
                bytes,
                Charset.forName(charset)
                        .newDecoder()
                        .onMalformedInput(CodingErrorAction.REPLACE)
                        .replaceWith(UNDECODABLE)));
    }
}
