package org.crier.gateway.college.profile;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.runtime.StartupEvent;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.crier.gateway.bot.BotFixture;
import org.crier.model.message.Audience;
import org.crier.model.message.FormattedNotice;
import org.crier.model.people.User;
import org.crier.runtime.settings.Env;
import org.crier.telegram.api.Account;
import org.junit.jupiter.api.Test;

@QuarkusTest
class NumberServiceTest {
    private static final String NUMBER = "22104518";

    private final BotFixture bot = new BotFixture();
    private final List<FormattedNotice> sent = new ArrayList<>();

    @Test
    void accountsThatShareANumberKeepItAndTheAdminsGetTheList() {
        holds(20, false);
        holds(21, false);

        numbers(false).review();

        assertThat(bot.users.withNumber(NUMBER))
                .extracting(user -> user.profile().enrollment())
                .containsExactly(NUMBER, NUMBER);
        assertThat(sent).singleElement().satisfies(alert -> {
            assertThat(alert.audience()).isEqualTo(new Audience.Admins());
            assertThat(alert.text()).contains(NUMBER);
        });
    }

    @Test
    void theSettingTakesUnverifiedNumbersAndTurningItOffGivesThemBack() {
        holds(20, false);

        numbers(true).demoteUnverified(new StartupEvent());
        numbers(true).review();
        assertThat(user(20).profile().enrollment()).isNull();
        assertThat(numbers(true).claim(user(20), NUMBER)).get().asString().contains("Only verified");

        numbers(false).review();
        assertThat(user(20).profile().enrollment()).isEqualTo(NUMBER);
    }

    @Test
    void proofDoesNotDisplaceProof() {
        holds(20, true);
        User second = bot.users.welcome(21, new Account(21, "Kabir", null, null));

        assertThat(numbers(false).verify(second, NUMBER)).isPresent();
        assertThat(user(20).profile().enrollment()).isEqualTo(NUMBER);
        assertThat(user(21)).extracting(User::claimedNumber, User::verified).containsExactly(NUMBER, false);
        assertThat(sent)
                .extracting(FormattedNotice::audience)
                .containsExactly(new Audience.Admins(), Audience.person(20));
    }

    private NumberService numbers(boolean verifiedOnly) {
        return new NumberService(
                bot.users,
                (topic, key, value) -> sent.add((FormattedNotice) value),
                new Env(Map.of("CRIER_VERIFIED_ONLY", String.valueOf(verifiedOnly))));
    }

    private void holds(long chatId, boolean verified) {
        bot.users.welcome(chatId, new Account(chatId, "Mira", null, null));
        bot.users.setNumber(chatId, NUMBER, verified, null);
    }

    private User user(long chatId) {
        return bot.users.get(chatId).orElseThrow();
    }
}
