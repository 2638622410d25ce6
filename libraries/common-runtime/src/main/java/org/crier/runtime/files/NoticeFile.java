package org.crier.runtime.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.crier.model.InvalidInput;
import org.crier.model.Json;
import org.crier.model.notice.RawNotice;

/** Reads raw notices from a JSON Lines file, however an editor or a shell has saved it. */
public final class NoticeFile {
    private static final int MAX_MEGABYTES = 32;
    private static final int MOST_FAULTS_SHOWN = 10;

    private NoticeFile() {}

    /** @throws InvalidInput naming the file and the lines that are wrong; a file is taken whole or not at all */
    public static List<RawNotice> read(Path file) {
        try (InputStream input = Files.newInputStream(file)) {
            byte[] bytes = input.readNBytes((MAX_MEGABYTES << 20) + 1);
            InvalidInput.unless(bytes.length <= MAX_MEGABYTES << 20, "larger than " + MAX_MEGABYTES + " MB; split it");
            return parse(bytes);
        } catch (NoSuchFileException e) {
            throw new InvalidInput(file + ": no such file");
        } catch (IOException e) {
            throw new InvalidInput(file + (Files.isDirectory(file) ? ": a folder, not a file" : ": cannot be read"));
        } catch (InvalidInput invalid) {
            throw new InvalidInput(file + ": " + invalid.reason());
        }
    }

    public static List<RawNotice> parse(byte[] bytes) {
        List<String> lines = decode(bytes).lines().toList();
        List<RawNotice> notices = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        for (int index = 0; index < lines.size() && faults.size() < MOST_FAULTS_SHOWN; index++) {
            // Files that were joined keep a byte-order mark in front of each part.
            String line = lines.get(index).replaceFirst("^\uFEFF", "").strip();
            try {
                if (!line.isEmpty()) {
                    notices.add(Json.read(line, RawNotice.class));
                }
            } catch (InvalidInput invalid) {
                String fault = "line " + (index + 1) + ": " + invalid.reason().replace("line 1, ", "");
                InvalidInput.unless(
                        !line.equals("{") && !line.startsWith("["),
                        fault + ". Write one JSON object on each line (JSON Lines)");
                faults.add(fault);
            }
        }
        InvalidInput.unless(faults.isEmpty(), String.join("\n", faults));
        InvalidInput.unless(!notices.isEmpty(), "holds no notice");
        return notices;
    }

    private static String decode(byte[] bytes) {
        Charset charset = charset(bytes);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        boolean broken =
                charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError();
        String decoded = text.flip().toString();
        if (broken) {
            long line = decoded.chars().filter(each -> each == '\n').count() + 1;
            throw new InvalidInput("line " + line + ": not " + charset + " text. Save the file as UTF-8");
        }
        return decoded;
    }

    /** JSON begins with an ASCII character, so its zero bytes tell the encoding even without a byte-order mark. */
    private static Charset charset(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (start.matches("(fffe|..00)0000")) {
            return Charset.forName("UTF-32LE");
        }
        if (start.startsWith("0000")) {
            return Charset.forName("UTF-32BE");
        }
        if (start.matches("(fffe|..00).*")) {
            return StandardCharsets.UTF_16LE;
        }
        return start.matches("(feff|00).*") ? StandardCharsets.UTF_16BE : UTF_8;
    }
}
