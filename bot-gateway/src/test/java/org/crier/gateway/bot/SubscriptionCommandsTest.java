package org.crier.gateway.bot;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.crier.gateway.people.Access;
import org.crier.model.people.Profile;
import org.crier.model.people.Role;
import org.crier.telegram.api.Account;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SubscriptionCommandsTest {
    private final BotFixture bot = new BotFixture();
    private final BotFixture.Talk mira = bot.chat(20);

    @Test
    void stopKeepsWhatIsKnownAndStartBringsItBack() {
        assertThat(mira.says("/status")).contains("not getting");
        assertThat(mira.says("/start")).contains("Welcome, Mira <b>!");
        Instant since = bot.clock.instant();
        bot.setProfile(20, new Profile("22104518", null, null, null, null, null, null));

        mira.says("/stop");
        assertThat(mira.user().subscribed()).isFalse();
        assertThat(mira.says("/status")).contains("not getting");

        bot.clock.advance(Duration.ofDays(3));
        mira.says("/start");
        assertThat(mira.user().subscribedAt()).isEqualTo(since);
        assertThat(mira.user().returnedAt()).isEqualTo(bot.clock.instant());
        assertThat(mira.says("/status")).contains("subscribed, since Mon 2 Mar", "22104518");
    }

    @Test
    void aParentWhoSendsStartGetsNoPublicNotices() {
        bot.users.welcome(20, new Account(20, "Mira", null, null));
        bot.users.grant(20, Role.PARENT);

        assertThat(mira.says("/start")).contains("school");
        assertThat(mira.user().subscribed()).isFalse();
        assertThat(mira.says("/status")).contains("Role: parent");
    }

    @Test
    void anInviteOnlyBotKeepsNothingOfAStrangerButKeepsItsSubscribers() {
        mira.says("/start");
        BotFixture closed = new BotFixture(bot.database, Map.of("CRIER_ACCESS", "Invite"));

        assertThat(closed.chat(21).says("/start")).contains("by invitation");
        closed.chat(21).says("/stop");
        assertThat(closed.users.get(21)).isEmpty();
        assertThat(closed.chat(20).says("/start")).contains("already subscribed");
    }

    @Test
    void helpListsOnlyWhatOneMayUse() {
        bot.with(routes -> routes.command("users", "Count <users>", Access.ADMIN, request -> request.reply("7"), "u"));

        assertThat(mira.says("/help")).contains("/start", "/stop").doesNotContain("/users");
        assertThat(bot.chat(BotFixture.ADMIN).says("/help"))
                .contains("People: /users")
                .doesNotContain("/u ");
    }
}
