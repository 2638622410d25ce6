package org.crier.model.notice;

import java.nio.ByteBuffer;
import java.util.Base64;
import org.crier.model.InvalidInput;

/** Checks and decodes a file's Base64 without the whole copies of it that Java's own decoder makes. */
final class Base64Text {
    private static final String REFUSAL = "a file's content is not Base64";

    private static final int DIGITS_AT_A_TIME = 4 * 4096;

    private Base64Text() {}

    static byte[] decode(String text) {
        ByteBuffer decoded = ByteBuffer.allocate(Math.toIntExact(decodedSize(text)));
        ByteBuffer digits = ByteBuffer.allocate(DIGITS_AT_A_TIME);
        for (int at = 0; at < text.length(); at++) {
            if (isDigit(text.charAt(at)) && !digits.put((byte) text.charAt(at)).hasRemaining()) {
                decoded.put(Base64.getDecoder().decode(digits.flip()));
                digits.clear();
            }
        }
        return decoded.put(Base64.getDecoder().decode(digits.flip())).array();
    }

    /** @throws InvalidInput unless {@link Base64#getMimeDecoder} can decode it, and has only line breaks to pass over */
    static long decodedSize(String text) {
        int padding = text.indexOf('=');
        long digits = 0;
        for (int at = 0; at < text.length(); at++) {
            char sign = text.charAt(at);
            if (sign != '=' && sign != '\r' && sign != '\n') {
                InvalidInput.unless(isDigit(sign) && (padding < 0 || at < padding), REFUSAL);
                digits++;
            }
        }
        long inLastGroup = digits % 4;
        InvalidInput.unless(
                padding < 0
                        ? inLastGroup != 1
                        : inLastGroup == 3 || (inLastGroup == 2 && text.startsWith("==", padding)),
                REFUSAL);
        return digits * 3 / 4;
    }

    private static boolean isDigit(char sign) {
        return sign < 128 && (Character.isLetterOrDigit(sign) || sign == '+' || sign == '/');
    }
}
