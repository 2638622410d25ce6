package org.crier.gateway.college.calendar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import net.fortuna.ical4j.data.CalendarBuilder;
import net.fortuna.ical4j.model.Calendar;
import net.fortuna.ical4j.model.component.VEvent;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** An independent parser reads what is written. */
class ICalendarWriterTest {
    private static final Instant NOW = Instant.parse("2026-03-02T04:30:00Z");

    @Property(tries = 100, seed = "11")
    void anyTitleComesBackAsItWasInLinesOfLegalLength(@ForAll("titles") String title) throws Exception {
        String text = ICalendarWriter.write(
                List.of(new CalendarEntry("a", title, new CalendarEntry.Due(NOW), null, null)), NOW);

        assertThat(text.split("\r\n")).allSatisfy(line -> {
            assertThat(line.getBytes(UTF_8).length).isLessThanOrEqualTo(75);
            assertThat(new String(line.getBytes(UTF_8), UTF_8)).isEqualTo(line);
        });
        assertThat(events(text))
                .singleElement()
                .satisfies(event -> assertThat(event.getSummary().getValue()).isEqualTo(title));
    }

    @Provide
    Arbitrary<String> titles() {
        return Arbitraries.of("a", " ", ",", ";", ":", "\\x", "\n", "\nEND:VEVENT\n", "₹", "🎯", "परीक्षा")
                .list()
                .ofMaxSize(80)
                .map(parts -> "<" + String.join("", parts) + ">");
    }

    @Test
    void writesEachKindOfTime() throws Exception {
        String text = ICalendarWriter.write(
                List.of(
                        new CalendarEntry("a", "Test", new CalendarEntry.At(NOW, null), "Block C", "Lab 2"),
                        new CalendarEntry("b", "Exam", new CalendarEntry.AllDay(LocalDate.of(2026, 3, 9)), null, null)),
                NOW);

        assertThat(events(text)).hasSize(2);
        assertThat(text).contains("DTSTART:20260302T043000Z\r\nDTEND:20260302T053000Z", "DTSTART;VALUE=DATE:20260309");
    }

    @Test
    void anEmptyCalendarIsValid() throws Exception {
        assertThat(events(ICalendarWriter.write(List.of(), NOW))).isEmpty();
    }

    private static List<VEvent> events(String text) throws Exception {
        Calendar calendar = new CalendarBuilder().build(new StringReader(text));
        assertThat(calendar.validate().getEntries()).isEmpty();
        return calendar.getComponents("VEVENT");
    }
}
