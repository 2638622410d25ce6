package org.crier.gateway.bot.screens;

import java.util.List;
import java.util.stream.Collectors;
import org.crier.telegram.text.Html;

/** Counts and lists of people, short enough for a phone. */
public final class Words {
    private Words() {}

    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Plain text. */
    public static String some(List<String> names, int most) {
        return names.size() <= most
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, most)) + " and " + (names.size() - most) + " more";
    }

    /** Telegram HTML, from lines of plain text. */
    public static String bullets(List<String> lines, int most) {
        return lines.stream().limit(most).map(line -> "• " + Html.escape(line)).collect(Collectors.joining("\n"))
                + (lines.size() > most ? "\n… and " + (lines.size() - most) + " more" : "");
    }
}
