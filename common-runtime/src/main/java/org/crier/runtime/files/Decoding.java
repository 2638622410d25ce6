package org.crier.runtime.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;

/** Text from bytes whose encoding nobody declared. */
public final class Decoding {
    public static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private Decoding() {}

    /** By its byte-order mark, else UTF-16 if it looks so, else UTF-8 if it is valid, else windows-1252. */
    public static String text(byte[] bytes) {
        String text =
                wideEncoding(bytes).map(charset -> new String(bytes, charset)).orElseGet(() -> narrow(bytes));
        return text.startsWith("\ufeff") ? text.substring(1) : text;
    }

    private static String narrow(byte[] bytes) {
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (java.nio.charset.CharacterCodingException e) {
            return new String(bytes, WINDOWS_1252);
        }
    }

    private static Optional<Charset> wideEncoding(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 4));
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (start.startsWith("fffe") || start.matches("((?!00)..00){2}")) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        if (start.startsWith("feff") || start.matches("(00(?!00)..){2}")) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return Optional.empty();
    }
}
