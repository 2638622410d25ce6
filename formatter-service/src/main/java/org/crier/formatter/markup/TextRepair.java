package org.crier.formatter.markup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Mends text that was damaged on its way here. */
public final class TextRepair {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final String NEXT = "[\\x{80}-\\x{BF}€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]";

    /** One UTF-8 character as Windows-1252 or Latin-1 shows it. Lone pairs that real words contain are left alone. */
    private static final Pattern MISREAD =
            Pattern.compile("[Â-Å]" + NEXT + "|(?:[Æ-ß]" + NEXT + "){2,40}|[à-ï]" + NEXT + "{2}|[ð-ô]" + NEXT + "{3}");

    private static final Pattern INVISIBLE = Pattern.compile(
            "[\\p{Cc}\\p{Cs}\\x{AD}\\x{200B}\\x{FEFF}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}&&[^\\n\\t]]");

    private TextRepair() {}

    public static String mend(String text) {
        if (text.chars().allMatch(each -> each == '\n' || (each >= ' ' && each <= '~'))) {
            return text;
        }
        // Twice, for text that went through two such systems.
        String decoded = redecode(redecode(text))
                // A closing quote's last byte has no character in Windows-1252 and is often lost.
                .replaceAll("â€\uFFFD?", "”")
                .replaceAll("(?<!\\p{Lu})Â(?= |$)", "");
        return INVISIBLE
                .matcher(decoded)
                .replaceAll("")
                .replaceAll("\\p{Z}", " ")
                // Word's bullets are private characters of its symbol fonts.
                .replaceAll("[\\x{F0A7}\\x{F0B7}\\x{F0D8}\\x{F0FC}]", "•");
    }

    private static String redecode(String text) {
        return MISREAD.matcher(text).replaceAll(match -> {
            String seen = match.group();
            byte[] bytes = new byte[seen.length()];
            for (int index = 0; index < bytes.length; index++) {
                char each = seen.charAt(index);
                bytes[index] = each < 0x100 ? (byte) each : String.valueOf(each).getBytes(WINDOWS)[0];
            }
            String meant = new String(bytes, UTF_8);
            return Matcher.quoteReplacement(meant.contains("\uFFFD") ? seen : meant);
        });
    }
}
