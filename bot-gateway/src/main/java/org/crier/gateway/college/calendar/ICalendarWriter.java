package org.crier.gateway.college.calendar;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.crier.model.Ids;

/** Writes RFC 5545. Times are in UTC, so that no app needs a definition of the time zone. */
final class ICalendarWriter {
    private static final DateTimeFormatter UTC =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final Duration USUAL_LENGTH = Duration.ofHours(1);
    private static final int LINE_BYTES = 75;

    /** A calendar must have a component, even when it has no entry. */
    private static final List<String> PLACEHOLDER = List.of(
            "BEGIN:VTIMEZONE",
            "TZID:UTC",
            "BEGIN:STANDARD",
            "DTSTART:19700101T000000",
            "TZOFFSETFROM:+0000",
            "TZOFFSETTO:+0000",
            "END:STANDARD",
            "END:VTIMEZONE");

    private ICalendarWriter() {}

    static String write(List<CalendarEntry> entries, Instant now) {
        List<String> lines = new ArrayList<>(List.of(
                "BEGIN:VCALENDAR",
                "VERSION:2.0",
                "PRODID:-//Crier//Calendar//EN",
                "X-WR-CALNAME:Crier",
                "X-PUBLISHED-TTL:PT1H"));
        entries.forEach(entry -> lines.addAll(event(entry, now)));
        if (entries.isEmpty()) {
            lines.addAll(PLACEHOLDER);
        }
        lines.add("END:VCALENDAR");
        return lines.stream().map(ICalendarWriter::folded).collect(Collectors.joining());
    }

    private static List<String> event(CalendarEntry entry, Instant now) {
        List<String> lines = new ArrayList<>(
                List.of("BEGIN:VEVENT", "UID:" + Ids.of(entry.id()) + "@crier", "DTSTAMP:" + UTC.format(now)));
        // Apps take a moved entry from a second import only if its sequence has grown.
        lines.add("SEQUENCE:" + now.getEpochSecond() / 60);
        lines.addAll(times(entry.when()));
        lines.add("SUMMARY:" + escaped(entry.title()));
        if (entry.location() != null && !entry.location().isBlank()) {
            lines.add("LOCATION:" + escaped(entry.location()));
        }
        if (entry.description() != null && !entry.description().isBlank()) {
            lines.add("DESCRIPTION:" + escaped(entry.description()));
        }
        lines.add("END:VEVENT");
        return lines;
    }

    private static List<String> times(CalendarEntry.When when) {
        if (when instanceof CalendarEntry.At at) {
            Instant end = at.end() != null && at.end().isAfter(at.start())
                    ? at.end()
                    : at.start().plus(USUAL_LENGTH);
            return List.of("DTSTART:" + UTC.format(at.start()), "DTEND:" + UTC.format(end));
        }
        if (when instanceof CalendarEntry.Due due) {
            return List.of("DTSTART:" + UTC.format(due.deadline()), "TRANSP:TRANSPARENT");
        }
        return List.of(
                "DTSTART;VALUE=DATE:" + DateTimeFormatter.BASIC_ISO_DATE.format(((CalendarEntry.AllDay) when).day()));
    }

    private static String escaped(String text) {
        return text.replaceAll("[\\\\;,]", "\\\\$0").replaceAll("\\R", "\\\\n").replaceAll("\\p{Cntrl}", " ");
    }

    /** The limit counts bytes, and a fold may not fall inside a character. */
    private static String folded(String line) {
        StringBuilder out = new StringBuilder();
        int used = 0;
        for (int codePoint : line.codePoints().toArray()) {
            int bytes = Character.toString(codePoint).getBytes(UTF_8).length;
            if (used + bytes > LINE_BYTES) {
                out.append("\r\n ");
                used = 1;
            }
            out.appendCodePoint(codePoint);
            used += bytes;
        }
        return out.append("\r\n").toString();
    }
}
