package org.crier.gateway.people.signin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.crier.gateway.bot.BotFixture;
import org.crier.gateway.bot.WebCommand;
import org.crier.runtime.settings.Env;
import org.crier.runtime.settings.Installation;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SessionServiceTest {
    private final BotFixture bot = new BotFixture();
    private final Installation installation = new Installation(bot.clock.getZone(), List.of(), "https://crier.example");
    private final SessionService sessions =
            new SessionService(new SignInLinkRepository(bot.clock), new SessionRepository(bot.clock), installation);

    @Test
    void aLinkOpensOneSessionThatAnyReplicaKnows() {
        String link = link(5);
        assertThat(sessions.invited(link)).contains(5L);
        String session = sessions.open(link).orElseThrow();

        assertThat(sessions.open(link)).isEmpty();
        assertThat(new SessionService(
                                new SignInLinkRepository(bot.clock), new SessionRepository(bot.clock), installation)
                        .holder(session))
                .contains(5L);
        assertThat(sessions.holder(link(5))).as("a link is no session").isEmpty();
        assertThat(bot.database.mongo().getCollection("Sessions").find().first().toJson())
                .doesNotContain(session);
    }

    @Test
    void linksAndSessionsExpire() {
        String late = link(5);
        String session = sessions.open(link(5)).orElseThrow();
        bot.clock.advance(SessionService.LINK_LIFETIME);
        assertThat(sessions.open(late)).isEmpty();
        assertThat(sessions.holder(session)).isPresent();
        bot.clock.advance(SessionService.LIFETIME);
        assertThat(sessions.holder(session)).isEmpty();
    }

    @Test
    void forgettingEndsOnlyThatPersonsSessionsAndLinks() {
        String own = sessions.open(link(5)).orElseThrow();
        String unused = link(5);
        String other = sessions.open(link(6)).orElseThrow();
        sessions.erase(5);
        assertThat(sessions.holder(own)).isEmpty();
        assertThat(sessions.open(unused)).isEmpty();
        assertThat(sessions.holder(other)).contains(6L);
    }

    @Test
    void webGivesAMemberTheirLinkAndTheOperators() {
        bot.with(new WebCommand(
                sessions, new Env(Map.of("CRIER_LINKS", "Q&A = https://faq.example/?a=1,2; Map=https://map.example"))));
        BotFixture.Talk talk = bot.chat(5);
        assertThat(talk.says("/web")).doesNotContain("/sign-in/");
        talk.says("/start");
        assertThat(talk.says("/web")).contains("https://crier.example/sign-in/", "Q&A", "Map");
        assertThat(talk.says("/start web")).contains("https://crier.example/sign-in/");
        assertThat(bot.chat(-9).says("/web")).doesNotContain("/sign-in/");
    }

    @Test
    void anOperatorsLinkMayHoldCommasAndMustBeOfTheWeb() {
        assertThat(OperatorLink.from(
                        new Env(Map.of("CRIER_LINKS", "Map=https://map.example/@1,2?z=3, Help=http://help.example"))))
                .containsExactly(
                        new OperatorLink("Map", "https://map.example/@1,2?z=3"),
                        new OperatorLink("Help", "http://help.example"));
        assertThatThrownBy(() -> OperatorLink.from(new Env(Map.of("CRIER_LINKS", "Map=map.example"))))
                .hasMessageContaining("CRIER_LINKS");
    }

    @Test
    void aLinkLastsFifteenMinutesAndASessionThirtyDays() {
        String link = link(5);
        bot.clock.advance(Duration.ofMinutes(15).minusMillis(1));
        String session = sessions.open(link).orElseThrow();

        bot.clock.advance(Duration.ofDays(30).minusMillis(1));
        assertThat(sessions.holder(session)).isPresent();
        bot.clock.advance(Duration.ofMillis(1));
        assertThat(sessions.holder(session)).isEmpty();
    }

    @Test
    void theEleventhBrowserSignsTheFirstOut() {
        List<String> browsers = new ArrayList<>();
        for (int count = 1; count <= 11; count++) {
            bot.clock.advance(Duration.ofSeconds(1));
            browsers.add(sessions.open(link(5)).orElseThrow());
            assertThat(browsers.stream()
                            .filter(session -> sessions.holder(session).isPresent()))
                    .containsExactlyElementsOf(browsers.subList(Math.max(0, count - 10), count));
        }
    }

    private String link(long chatId) {
        return sessions.newLink(chatId).replaceFirst(".*/", "");
    }
}
