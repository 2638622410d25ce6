package org.crier.gateway.http.web.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import org.crier.model.message.Channel;
import org.crier.model.notice.Category;
import org.crier.model.people.Preferences;
import org.crier.model.people.Profile;
import org.crier.model.people.QuietHours;
import org.junit.jupiter.api.Test;

class SettingsFormTest {
    private final SettingsForm form = SettingsView.saved(Profile.EMPTY, Preferences.DEFAULT);

    @Test
    void savingAnUntouchedFormChangesNothing() {
        Profile profile = new Profile("22103017", "B.Tech", "CSE", 2026, 8.25, 91.0, null);
        Preferences chosen = new Preferences(
                Set.of(Category.WEBINAR),
                true,
                false,
                List.of("Tessary, Inc."),
                List.of("Quillon", "Pellam"),
                new QuietHours(22, 0),
                0,
                true,
                Set.of(Channel.TELEGRAM));
        assertThat(SettingsView.saved(profile, chosen).profile()).isEqualTo(profile);
        assertThat(SettingsView.saved(profile, chosen).preferences()).isEqualTo(chosen);
        assertThat(form.preferences()).isEqualTo(Preferences.DEFAULT);
    }

    @Test
    void aCompanyIsOnOneListAtMost() {
        form.fields().putSingle("followed", "Tessary\r\n\r\nTESSARY");
        assertThat(form.preferences().followedCompanies()).containsExactly("Tessary");
        form.fields().putSingle("muted", "Tessary Pvt. Ltd.");
        assertThatThrownBy(form::preferences).hasMessageContaining("both followed and muted");
    }

    @Test
    void quietHoursNeedBothEnds() {
        form.fields().putSingle("quietFrom", "22");
        assertThatThrownBy(form::preferences).hasMessageContaining("a beginning and an end");
    }
}
