package org.crier.formatter.policies;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolicyMailTest {
    private static final String POLICY =
            "<p>A student who accepts an offer may apply only for a higher package afterwards.</p>";

    @ParameterizedTest
    @CsvSource({"2019,", "2020, 2020", "2040, 2040", "2041,"})
    void aBatchGraduatesFrom2020To2040(int named, Integer taken) {
        assertThat(PolicyMail.read("Placement policy " + named, POLICY, false, null)
                        .map(PolicyMail::year))
                .isEqualTo(Optional.ofNullable(taken));
        assertThat(PolicyMail.read("Placement policy", POLICY, false, named).map(PolicyMail::year))
                .isEqualTo(Optional.ofNullable(taken));
    }
}
