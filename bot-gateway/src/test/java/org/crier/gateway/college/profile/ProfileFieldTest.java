package org.crier.gateway.college.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.crier.model.InvalidInput;
import org.crier.model.people.Profile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfileFieldTest {
    @Property(tries = 300, seed = "7")
    void anyTextIsSavedOrRefused(@ForAll ProfileField field, @ForAll String text) {
        try {
            Profile profile = field.set(Profile.EMPTY, text);
            assertThat(field.set(Profile.EMPTY, field.shown(profile).orElse("")))
                    .isEqualTo(profile);
        } catch (InvalidInput refused) {
            assertThat(refused.reason()).endsWith(".");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "ENROLLMENT, A123, 123",
        "ENROLLMENT, AB/123, AB/C12",
        "ENROLLMENT, 12345678901234567890, 123456789012345678901",
        "CGPA, 0.0001, 0",
        "CGPA, 10, 10.0001",
        "CLASS_X, 10.0001, 10",
        "CLASS_XII, 100, 100.0001"
    })
    void aValueAtItsLimitIsTakenAndOnePastItIsRefused(ProfileField field, String atLimit, String past) {
        assertThat(field.shown(field.set(Profile.EMPTY, atLimit)).orElseThrow()).startsWith(atLimit);
        assertThatThrownBy(() -> field.set(Profile.EMPTY, past)).isInstanceOf(InvalidInput.class);
    }
}
