package org.crier.gateway.people;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.crier.gateway.bot.BotFixture;
import org.crier.gateway.college.profile.ProfileField;
import org.crier.gateway.college.settings.PreferencesBuilder;
import org.crier.model.message.Channel;
import org.crier.model.notice.Category;
import org.crier.model.people.Preferences;
import org.crier.model.people.Profile;
import org.crier.model.people.QuietHours;
import org.crier.model.people.Role;
import org.crier.model.people.User;
import org.crier.telegram.api.Account;
import org.crier.telegram.api.Chat;
import org.junit.jupiter.api.Test;

@QuarkusTest
class UserRepositoryTest {
    private final BotFixture bot = new BotFixture();
    private final UserRepository users = bot.users;
    private final UserChoicesRepository choices = new UserChoicesRepository();

    @Test
    void eachChangeLeavesTheRestAlone() {
        Profile profile = new Profile("22104518", "B.Tech", "CSE", 2027, 8.1, 90.0, 85.5);
        Preferences preferences = new Preferences(
                Set.of(Category.WEBINAR),
                true,
                true,
                List.of("Quillon"),
                List.of("Tessary"),
                new QuietHours(22, 7),
                8,
                true,
                Set.of(Channel.WEB_PUSH));
        users.welcome(20, new Account(20, "Mira", null, "mira"));
        bot.setProfile(20, profile);
        users.grant(20, Role.STAFF);
        choices.setPreferences(users.get(20).orElseThrow(), preferences);

        Instant now = bot.clock.instant();
        assertThat(users.welcome(20, new Account(20, "Mira", "Sen", null)))
                .isEqualTo(
                        new User(20, "Mira Sen", null, true, null, now, now, Set.of(Role.STAFF), profile, preferences));
    }

    @Test
    void aLateChangeDoesNotBringAnErasedPersonBack() {
        User erased = users.welcome(20, new Account(20, "Mira", null, null));
        users.erase(20);
        users.subscribe(20);
        choices.setPreferences(erased, PreferencesBuilder.quiet(Preferences.DEFAULT, true));
        users.returned(new Chat(20, "private", null));

        assertThat(users.get(20)).isEmpty();
    }

    @Test
    void anAdminIsOneBySettingOrByRole() {
        users.welcome(20, new Account(20, "Mira", null, null));
        users.grant(20, Role.ADMIN);
        assertThat(bot.permissions.standing(20).admin()).isTrue();
        assertThat(bot.permissions.withOwnMenu()).containsExactly(BotFixture.ADMIN, 20L);

        users.revoke(20, Role.ADMIN);
        assertThat(bot.permissions.standing(20).admin()).isFalse();
        assertThat(bot.permissions.standing(BotFixture.ADMIN).admin()).isTrue();
    }

    @Test
    void addingTheBotToAGroupDoesNotSubscribeIt() {
        users.returned(new Chat(-500, "group", "Hostel"));

        assertThat(users.get(-500))
                .hasValueSatisfying(group -> assertThat(group.subscribed()).isFalse());
    }

    @Test
    void aMistypedAccessSettingIsNamed() {
        assertThatThrownBy(() -> new BotFixture(bot.database, Map.of("CRIER_ACCESS", "closed")))
                .hasMessageContaining("CRIER_ACCESS");
    }

    @Test
    void aChangeFromAnOlderReadingLeavesNewerChoicesAlone() {
        User older = users.welcome(20, new Account(20, "Mira", null, null));
        Preferences digest = new Preferences(Set.of(), false, false, List.of(), List.of(), null, 8, false, Set.of());
        assertThat(choices.replaceChoices(older, ProfileField.CGPA.set(Profile.EMPTY, "8.1"), digest))
                .isTrue();

        choices.setPreferences(older, PreferencesBuilder.quiet(older.preferences(), true));
        choices.setAcademics(older, ProfileField.BATCH.set(older.profile(), "2027"));

        User both = users.get(20).orElseThrow();
        assertThat(both.preferences()).isEqualTo(PreferencesBuilder.quiet(digest, true));
        assertThat(both.profile()).isEqualTo(new Profile(null, null, null, 2027, 8.1, null, null));
    }

    @Test
    void ofTwoFormsThatReadTheSameOnlyOneIsWritten() {
        User seen = users.welcome(20, new Account(20, "Mira", null, null));

        assertThat(choices.replaceChoices(seen, Profile.EMPTY.withEnrollment("22104518"), Preferences.DEFAULT))
                .isTrue();
        assertThat(choices.replaceChoices(seen, Profile.EMPTY.withEnrollment("22104519"), Preferences.DEFAULT))
                .isFalse();

        assertThat(bot.students.settleClaim(20)).isEmpty();
        assertThat(users.get(20).orElseThrow().profile().enrollment()).isEqualTo("22104518");
    }
}
