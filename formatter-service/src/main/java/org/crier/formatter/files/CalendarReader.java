package org.crier.formatter.files;

import biweekly.ICalendar;
import biweekly.component.VEvent;
import biweekly.io.text.ICalReader;
import biweekly.property.DateOrDateTimeProperty;
import biweekly.property.TextProperty;
import biweekly.util.DateTimeComponents;
import biweekly.util.ICalDate;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.TimeZone;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads an iCalendar file. Its guests' addresses are left behind. */
record CalendarReader(ZoneId zone) {
    private static final int LONGEST = 256 * 1024;
    private static final int MOST_EVENTS = 50;
    private static final Pattern ZONE = Pattern.compile("(?is)BEGIN:VTIMEZONE.*?(?:END:VTIMEZONE|\\z)");

    /** Clocks change once a year each way. Any finer rule would take hours to work through. */
    private static final Pattern ENDLESS_RULE =
            Pattern.compile("(?im)^(?:R|EX)RULE(?:(?!.*FREQ=YEARLY)|.*BY(?:HOUR|MINUTE|SECOND))");

    FileContent read(String text) {
        if (text.length() > LONGEST) {
            return new FileContent.Unusable("the calendar is larger than 256 KB");
        }
        if (ZONE.matcher(text.replaceAll("\\r?\\n[ \\t]", ""))
                .results()
                .anyMatch(found -> ENDLESS_RULE.matcher(found.group()).find())) {
            return new FileContent.Unusable("its time zone cannot be read");
        }
        try (ICalReader reader = new ICalReader(text)) {
            reader.setDefaultTimezone(TimeZone.getTimeZone(zone));
            List<CalendarEvent> events = reader.readAll().stream()
                    .flatMap(calendar -> calendar.getEvents().stream().map(event -> event(calendar, event)))
                    .limit(MOST_EVENTS)
                    .toList();
            return events.isEmpty()
                    ? new FileContent.Unusable("it holds no event")
                    : new FileContent.Invitation(events);
        } catch (IOException damaged) {
            return new FileContent.Unusable(FileContentReader.DAMAGED);
        }
    }

    private CalendarEvent event(ICalendar calendar, VEvent event) {
        String summary = text(event.getSummary());
        if ((calendar.getMethod() != null && calendar.getMethod().isCancel())
                || (event.getStatus() != null && event.getStatus().isCancelled())) {
            return new CalendarEvent("Cancelled: " + summary, null, null, false, "", "");
        }
        Instant start = instant(event.getDateStart());
        boolean wholeDay = start != null && !event.getDateStart().getValue().hasTime();
        Instant end = start == null || wholeDay
                ? null
                : event.getDuration() != null && event.getDuration().getValue() != null
                        ? start.plusMillis(event.getDuration().getValue().toMillis())
                        : instant(event.getDateEnd());
        return new CalendarEvent(
                summary,
                start,
                end != null && start != null && end.isAfter(start) ? end : null,
                wholeDay,
                text(event.getLocation()),
                text(event.getDescription()));
    }

    /** The library takes {@code TZID} away once it has applied it. */
    private @Nullable Instant instant(@Nullable DateOrDateTimeProperty property) {
        if (property == null || property.getValue() == null || property.getParameter("TZID") != null) {
            return null;
        }
        ICalDate date = property.getValue();
        DateTimeComponents written = date.getRawComponents();
        return date.hasTime()
                ? date.toInstant()
                : LocalDate.of(written.getYear(), written.getMonth(), written.getDate())
                        .atStartOfDay(zone)
                        .toInstant();
    }

    private static String text(@Nullable TextProperty property) {
        return property == null ? "" : Objects.toString(property.getValue(), "").strip();
    }
}
