package org.crier.gateway.college.profile;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.crier.model.InvalidInput;
import org.crier.model.people.Profile;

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
}
