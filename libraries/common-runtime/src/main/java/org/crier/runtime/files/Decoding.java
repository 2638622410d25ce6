package org.crier.runtime.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crier.model.InvalidInput;

/** Text from bytes whose encoding nobody declared. */
public final class Decoding {
    public static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    /** No Western word has so many accented letters in a row. */
    private static final Pattern ANOTHER_ALPHABET = Pattern.compile("[^\\x00-\\x7f\\xa0]{4}");

    private static final Pattern DECLARED =
            Pattern.compile("(?i)<(?:meta|\\?xml)\\s[^<>]*?(?:charset|encoding)\\s*=\\s*[\"']?(\\w[\\w.:-]*)");
    private static final int HEAD_BYTES = 8192;

    private Decoding() {}

    /** By its byte-order mark, else UTF-16 if it looks so, else UTF-8 if nearly all of it is valid, else windows-1252. */
    public static String text(byte[] bytes) {
        String text =
                wideEncoding(bytes).map(charset -> new String(bytes, charset)).orElseGet(() -> narrow(bytes));
        return text.startsWith("\ufeff") ? text.substring(1) : text;
    }

    /** @throws InvalidInput where {@link #text} would garble another alphabet's code page, which no byte names */
    static String certainText(byte[] bytes) {
        InvalidInput.unless(
                wideEncoding(bytes).isPresent()
                        || mostlyUtf8(bytes)
                        || !ANOTHER_ALPHABET
                                .matcher(new String(bytes, WINDOWS_1252))
                                .find(),
                "the file is in a code page that cannot be told from its bytes; save it as \"CSV UTF-8\" or XLSX");
        return text(bytes);
    }

    /** The beginning, which is enough to tell a format. */
    static String head(byte[] bytes) {
        return text(Arrays.copyOf(bytes, Math.min(bytes.length, HEAD_BYTES)));
    }

    /** HTML or XML, in the code page that it declares unless a byte-order mark says otherwise. */
    static String markup(byte[] bytes) {
        Matcher declared = DECLARED.matcher(head(bytes));
        boolean marked = wideEncoding(bytes).isPresent() || bytes[0] == (byte) 0xef;
        if (marked || !declared.find() || !Charset.isSupported(declared.group(1))) {
            return certainText(bytes);
        }
        Charset charset = Charset.forName(declared.group(1));
        if (charset.name().startsWith("UTF") || charset.equals(StandardCharsets.US_ASCII)) {
            return certainText(bytes);
        }
        // Browsers read Latin-1 as its Windows superset, and pages rely on that.
        return new String(bytes, charset.equals(StandardCharsets.ISO_8859_1) ? WINDOWS_1252 : charset);
    }

    private static String narrow(byte[] bytes) {
        if (!mostlyUtf8(bytes)) {
            return new String(bytes, WINDOWS_1252);
        }
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer rest = ByteBuffer.wrap(bytes);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        while (decoder.decode(rest, text, true).isError()) {
            text.put(new String(new byte[] {rest.get()}, WINDOWS_1252));
        }
        return text.flip().toString();
    }

    /** A line that was pasted in from an older file leaves a few stray bytes. */
    private static boolean mostlyUtf8(byte[] bytes) {
        String text = new String(bytes, UTF_8);
        return text.chars().filter(c -> c == 0xfffd).count() * 3
                <= text.chars().filter(c -> c > 0x7f).count();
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
