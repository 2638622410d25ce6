package org.crier.formatter.dates;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.crier.formatter.FormatterFixture;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeadlineReaderTest {
    private static final DateMentionFinder MOMENTS =
            new DateMentionFinder(FormatterFixture.at("2026-12-21T10:00").atZone(FormatterFixture.TIMES.zone()));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Apply by 4 PM, 08 January 2027                              | 2027-01-08T16:00
            Fill the form before 6 pm, 2nd Jan                          | 2027-01-02T18:00
            Register latest by Tuesday, 22nd December (11.30 A.M.)      | 2026-12-22T11:30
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
        assertThat(new DeadlineReader(MOMENTS).find(List.of(line)))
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
}
