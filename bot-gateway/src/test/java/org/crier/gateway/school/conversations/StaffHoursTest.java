package org.crier.gateway.school.conversations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.ZonedDateTime;
import org.crier.model.InvalidInput;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StaffHoursTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        8-16                       | 08:00–16:00, every day
        Mon-Fri 8:00 - 16:30       | 08:00–16:30, Mon Tue Wed Thu Fri
        7.30am to 2pm sun to tue   | 07:30–14:00, Mon Tue Sun
        weekdays, sat 9-12         | 09:00–12:00, Mon Tue Wed Thu Fri Sat
        """)
    void hoursAreReadAsTyped(String typed, String label) {
        assertThat(StaffHours.parse(1, typed).label()).isEqualTo(label);
    }

    @ParameterizedTest
    @CsvSource({
        "2026-03-06T08:00Z,true",
        "2026-03-06T16:00Z,false",
        "2026-03-06T07:59Z,false",
        "2026-03-07T10:00Z,false"
    })
    void theyHoldOnTheirDaysUntilTheirEnd(ZonedDateTime time, boolean within) {
        assertThat(StaffHours.parse(1, "mon-fri 8-16").includes(time)).isEqualTo(within);
    }

    @ParameterizedTest
    @ValueSource(strings = {"8-4", "mornings", "8-25", "often 8-16", "- 8-16"})
    void whatCannotBeReadIsRefused(String typed) {
        assertThatThrownBy(() -> StaffHours.parse(1, typed)).isInstanceOf(InvalidInput.class);
    }
}
