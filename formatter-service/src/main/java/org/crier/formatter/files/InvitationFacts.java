package org.crier.formatter.files;

import java.time.Instant;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.formatter.reading.FactsBuilder;
import org.crier.formatter.reading.NoticeReading;
import org.crier.model.Times;
import org.crier.model.notice.Facts;
import org.crier.telegram.text.Html;

/** What a calendar invitation adds to its notice. */
final class InvitationFacts {
    private InvitationFacts() {}

    /** An invitation is exact, so its time stands above one that was read from words. */
    static NoticeReading add(CalendarEvent event, NoticeReading reading, Times times) {
        FactsBuilder builder = new FactsBuilder(reading);
        Instant start = event.start();
        if (builder.change != null && builder.change.callsOff()) {
            return reading;
        }
        if (start != null && !event.wholeDay()) {
            builder.clearSchedule();
            builder.startsAt = start;
            builder.endsAt = event.end();
        } else if (start != null && builder.startsAt == null) {
            builder.detail(Facts.DAY, times.day(start));
        }
        builder.venue = FactsBuilder.either(builder.venue, event.place());
        return reading.with(builder);
    }

    /** @param oneOfSeveral so that its time and place are not the notice's own facts */
    static String html(CalendarEvent event, boolean oneOfSeveral, Times times) {
        Instant start = event.start();
        String time = start == null ? "" : event.wholeDay() ? times.day(start) : times.dayAndTime(start);
        String words = oneOfSeveral
                ? Stream.of(event.summary(), time, event.place())
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(", "))
                : event.description().isEmpty() ? event.summary() : event.description();
        return "<p>" + Html.escape(words).replaceAll("\\R", "<br>") + "</p>";
    }
}
