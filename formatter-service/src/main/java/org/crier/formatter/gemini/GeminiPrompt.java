package org.crier.formatter.gemini;

import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.crier.formatter.reading.NoticeReading;
import org.crier.formatter.students.PersonalDataRemover;
import org.crier.kit.text.NoticeLine;
import org.crier.model.Json;
import org.crier.telegram.text.Html;

/**
 * A notice for the model, which sees it through a {@link NameMask}: without students, mail addresses and phone numbers, and with a number for each link,
 * since an address may identify someone and a number cannot be made up.
 */
record GeminiPrompt(String text, List<String> links, ZonedDateTime written) {
    private static final int LONGEST = 12_000;
    private static final Pattern ADDRESS = Pattern.compile("(?i)\\b(https?://|www\\.)\\S+");

    private static final Pattern CREDENTIAL = Pattern.compile(
            "(?i)\\b(pass ?(?:code|word|key)|pwd|pin|otp|user ?(?:name|id)|(?:access|test|exam|meeting|login|secret) (?:code|key|id))\\b(?: is\\b)?\\W*\\S+(?: \\d+\\b)*");

    static GeminiPrompt of(NoticeReading reading, ZoneId zone) {
        PersonalDataRemover privacy = reading.privacy();
        Map<String, Integer> links = new LinkedHashMap<>();
        StringBuilder text = new StringBuilder(privacy.clean(reading.origin().title())).append("\n\n");
        for (NoticeLine line : privacy.clean(reading.body())) {
            text.append(CREDENTIAL
                    .matcher(ADDRESS.matcher(line.text()).replaceAll(""))
                    .replaceAll("$1 […]"));
            line.links().stream()
                    .map(link -> String.valueOf(link.href()))
                    .distinct()
                    .forEach(address -> text.append(" [link ")
                            .append(links.computeIfAbsent(address, unknown -> links.size() + 1))
                            .append(']'));
            text.append('\n');
        }
        return new GeminiPrompt(
                Html.shorten(text.toString(), LONGEST),
                List.copyOf(links.keySet()),
                reading.origin().written().atZone(zone));
    }

    /** The notice is a JSON string, so nothing in it can pass for the end of the data. */
    String message(NameMask names) {
        return "Published: " + written.toLocalDateTime().truncatedTo(ChronoUnit.MINUTES) + "\nNotice: "
                + Json.text(names.masked());
    }
}
