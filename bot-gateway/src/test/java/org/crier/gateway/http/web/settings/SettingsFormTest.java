package org.crier.gateway.http.web.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crier.gateway.http.web.forms.FormConflict;
import org.crier.gateway.http.web.forms.FormVersions;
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

    @Test
    void fortyCompaniesAreTakenAndFortyOneAreNot() {
        form.fields()
                .putSingle(
                        "followed",
                        IntStream.range(0, 39).mapToObj(n -> "Firm " + n).collect(Collectors.joining("\n")));
        form.fields().putSingle("muted", "Tessary");
        assertThat(form.preferences().followedCompanies()).hasSize(39);

        form.fields().putSingle("muted", "Tessary\nQuillon");
        assertThatThrownBy(form::preferences).hasMessageContaining("40 companies");
    }

    @Test
    void afterAConflictTheFormHasBothSidesChanges() {
        FormVersions versions = new FormVersions();
        String version = versions.open(SettingsFields.of(Profile.EMPTY, Preferences.DEFAULT));
        Preferences inBot = new Preferences(
                Set.of(Category.WEBINAR),
                true,
                false,
                List.of("Orrel"),
                List.of(),
                new QuietHours(22, 7),
                6,
                true,
                Set.of(Channel.WEB_PUSH));
        form.fields().putSingle("CGPA", "8,1");
        form.fields().putSingle("digest", "9");
        form.fields().get("category").remove("reminder");

        FormConflict conflict = versions.conflict(
                        version,
                        SettingsFields.of(Profile.EMPTY, inBot),
                        SettingsFields.of(form.profile(), form.preferences()))
                .orElseThrow();
        SettingsForm merged = SettingsFields.merged(conflict, SettingsView.saved(Profile.EMPTY, inBot), form);

        assertThat(merged.text("CGPA")).isEqualTo("8,1");
        assertThat(merged.preferences())
                .isEqualTo(new Preferences(
                        Set.of(Category.WEBINAR, Category.REMINDER),
                        true,
                        false,
                        List.of("Orrel"),
                        List.of(),
                        new QuietHours(22, 7),
                        9,
                        true,
                        Set.of(Channel.WEB_PUSH)));
    }
}
