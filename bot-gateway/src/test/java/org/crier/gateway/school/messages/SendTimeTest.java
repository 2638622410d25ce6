package org.crier.gateway.school.messages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.ZonedDateTime;
import org.crier.model.InvalidInput;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SendTimeTest {
    private static final ZonedDateTime MONDAY_TEN = ZonedDateTime.parse("2026-03-02T10:00+05:30[Asia/Kolkata]");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        15:30             | Mon 2 Mar at 15:30
        8                 | Tue 3 Mar at 08:00
        at 3.30 PM        | Mon 2 Mar at 15:30
        Tomorrow at 12am  | Tue 3 Mar at 00:00
        mon 7:45          | Mon 9 Mar at 07:45
        on Monday, 11:00  | Mon 2 Mar at 11:00
        25th March 9:00   | Wed 25 Mar at 09:00
        Apr 1 9am         | Wed 1 Apr at 09:00
        1 May 10:00       | Fri 1 May at 10:00
        2026-03-04 07:30  | Wed 4 Mar at 07:30
        """)
    void aTypedTimeIsTheNextSuchTime(String typed, String expected) {
        assertThat(SendTime.label(SendTime.parse(typed, MONDAY_TEN), MONDAY_TEN.getZone()))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        today 9:00    | has passed
        1 Mar 9:00    | 60 days at most
        1 May 10:01   | 60 days at most
        3/4 9:00      | Say when
        tomorrow      | Say when
        31 Feb 9:00   | Say when
        25:00         | no time of day
        13pm          | no time of day
        """)
    void anUncertainOrImpossibleTimeIsRefused(String typed, String reason) {
        assertThatThrownBy(() -> SendTime.parse(typed, MONDAY_TEN))
                .isInstanceOf(InvalidInput.class)
                .hasMessageContaining(reason);
    }
}
