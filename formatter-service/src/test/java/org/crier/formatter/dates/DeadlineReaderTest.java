package org.crier.formatter.dates;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.crier.formatter.FormatterFixture;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DeadlineReaderTest {
    private static final DateMentionFinder MOMENTS =
            new DateMentionFinder(FormatterFixture.at("2026-12-21T10:00").atZone(FormatterFixture.TIMES.zone()));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Apply by 4 PM, 08 January 2027                              | 2027-01-08T16:00
            Fill the form before 6 pm, 2nd Jan                          | 2027-01-02T18:00
            Register latest by Tuesday, 22nd December (11.30 A.M.)      | 2026-12-22T11:30
            The direction to apply by 23 Dec may be ignored.            |
            Applications shut on 23 Dec at 10 pm                        | 2026-12-23T22:00
            Apply soon, and you'll hear back by 28 Dec                  |
            Last date to apply: 23/12/2026                              | 2026-12-23T23:59
            Deadline:9:15 AM on 24-Dec-26                               | 2026-12-24T09:15
            Registrations close on Dec 28, 2026 at 17:30 hrs            | 2026-12-28T17:30
            Submit your resume by tomorrow noon                         | 2026-12-22T12:00
            Kindly confirm by 3 PM                                      | 2026-12-21T15:00
            Apply on or before EOD 26 Dec                               | 2026-12-26T23:59
            The deadline is extended from 22 Dec, 5 PM to 24 Dec, 1 PM  | 2026-12-24T13:00
            The deadline has been extended till 9 AM, 30 December       | 2026-12-30T09:00
            The test is on 29 Dec. Register by 23 Dec 10 AM             | 2026-12-23T10:00
            Report by 8 AM, 23 Dec                                      |
            Registered students must report by 8 AM, 23 Dec             |
            The registration link will be shared by 23 Dec              |
            Apply by 31 February                                        |
            """)
    void readsOrdinaryWording(String line, String expected) {
        assertThat(new DeadlineReader(MOMENTS).find(List.of(line.split("¶"))).map(StatedDeadline::at))
                .isEqualTo(Optional.ofNullable(expected).map(FormatterFixture::at));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            The session is on 23 Dec from 11 to 1 PM                    | 2026-12-23T11:00
            New time : 4th Jan @ 5.45 PM                                | 2027-01-04T17:45
            The test on 22 Dec, 9 AM is rescheduled to 24 Dec, 2 PM     | 2026-12-24T14:00
            The test on 22 Dec, 9 AM is postponed                       |
            Register for the test by 22 Dec, 9 AM                       |
            """)
    void readsWhenSomethingTakesPlace(String line, String expected) {
        assertThat(new ScheduleReader(MOMENTS).find(List.of(line)).flatMap(DateMention::instant))
                .isEqualTo(Optional.ofNullable(expected).map(FormatterFixture::at));
    }

    /** Written on Monday 21 December. A pilcrow parts lines. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Apply by Thursday, 5 PM.                                    | 2026-12-24T17:00
            Registration closes this Friday at 5 PM.                    | 2026-12-25T17:00
            Closing date: 23.12.2026 (within 3 p.m.)                     | 2026-12-23T15:00
            Fill the form by Thursday (24th) 11 am.                     | 2026-12-24T11:00
            Apply by midday this Thursday, 24 December                  | 2026-12-24T12:00
            Apply by Thu 5pm                                            | 2026-12-24T17:00
            Apply by 5 PM, Thursday (24 Dec)                            | 2026-12-24T17:00
            Apply by next Monday, 9 AM                                  | 2026-12-28T09:00
            Register by 23rd Dec, 1700 hrs.                             | 2026-12-23T17:00
            Apply by 23/12, 5 PM                                        | 2026-12-23T17:00
            Apply by 2nd, 5 PM                                          | 2027-01-02T17:00
            Last date: 23/12/26¶Time: 10 AM                             | 2026-12-23T10:00
            Last date:¶23 December¶5:00 PM                              | 2026-12-23T17:00
            Last date: 23 Dec. The link closes at 5 PM.                 | 2026-12-23T17:00
            The last date for the drive on 29 Dec is 23 Dec, 5 PM       | 2026-12-23T17:00
            The last date may be read as 26 Dec, 5 PM instead of 23 Dec | 2026-12-26T17:00
            Earlier deadline: 22 Dec, 5 PM¶New deadline: 26 Dec, 1 PM   | 2026-12-26T13:00
            """)
    void readsWeekdaysAndHoursAsOfficesWriteThem(String lines, String expected) {
        assertThat(read(lines))
                .extracting(StatedDeadline::at, StatedDeadline::isDay)
                .containsExactly(FormatterFixture.at(expected), false);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Apply by tomorrow EOD", "Last date: 22 Dec¶Test: 29 Dec, 10 AM", "Apply by Tuesday"})
    void aDayGetsNoHour(String lines) {
        assertThat(read(lines))
                .extracting(StatedDeadline::at, StatedDeadline::isDay)
                .containsExactly(FormatterFixture.at("2026-12-22T23:59"), true);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Apply by Friday, 24 December, 5 PM.       | Friday, 24 December, 5 PM
            Apply by next Friday, 9 AM                | next Friday, 9 AM
            Apply by Monday, 5 PM                     | Monday, 5 PM
            Apply by 23 Dec (desk shuts 3 PM)         | 23 Dec (desk shuts 3 PM)
            Apply by 23 Dec forenoon.                 | 23 Dec forenoon
            Apply by 23 Dec, 3:30                     | 23 Dec, 3:30
            Apply by 23 Dec, 5 PM PST                 | 23 Dec, 5 PM PST
            Apply by 5 PM on the day before the test  | 5 PM on the day before the test
            The drive is on 29 Dec. Register by 5 PM. | 5 PM
            """)
    void whatIsDoubtfulIsKeptAsWritten(String lines, String words) {
        assertThat(read(lines))
                .extracting(StatedDeadline::at, StatedDeadline::asWritten)
                .containsExactly(null, words);
    }

    @Property(seed = "5", tries = 300)
    void aWeekdayIsItsNextOccurrenceOrNothing(
            @ForAll @IntRange(max = 400) int daysLater,
            @ForAll DayOfWeek weekday,
            @ForAll @IntRange(min = 8, max = 23) int hour) {
        ZonedDateTime written = MOMENTS.written().plusDays(daysLater);
        Instant read = new DeadlineReader(new DateMentionFinder(written))
                .find(List.of("Apply by %s, %02d00 hrs".formatted(weekday, hour)))
                .orElseThrow()
                .at();

        assertThat(read)
                .isEqualTo(
                        weekday == written.getDayOfWeek()
                                ? null
                                : written.with(TemporalAdjusters.next(weekday))
                                        .withHour(hour)
                                        .toInstant());
    }

    private static StatedDeadline read(String lines) {
        return new DeadlineReader(MOMENTS).find(List.of(lines.split("¶"))).orElseThrow();
    }
}
