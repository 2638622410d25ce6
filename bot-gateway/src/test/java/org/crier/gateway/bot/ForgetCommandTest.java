package org.crier.gateway.bot;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.crier.clients.DispatcherRestClient;
import org.crier.model.delivery.DispatcherApi;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ForgetCommandTest {
    private final BotFixture bot = new BotFixture();
    private final ScriptedServices services = new ScriptedServices();
    private final Set<Long> erased = new HashSet<>();
    private final BotFixture.Talk mira = bot.with(new ForgetCommand(
                    List.of(erased::add), services.client(DispatcherRestClient.class), bot.users, bot.menus))
            .chat(20);

    @Test
    void erasesNothingUntilConfirmed() {
        mira.says("/start");
        mira.says("/forget");

        assertThat(mira.presses("Cancel")).contains("Nothing was erased");
        assertThat(erased).isEmpty();
        assertThat(mira.user().subscribed()).isTrue();
    }

    @Test
    void saysDoneOnlyOnceEveryServiceHasAnswered() {
        mira.says("/start");
        mira.says("/forget");
        assertThat(mira.presses("Yes")).contains("Not everything is erased");
        assertThat(bot.users.get(20)).isPresent();

        services.answer(DispatcherApi.FORGET, () -> Optional.of(new DispatcherApi.Count(3)));
        assertThat(mira.presses("Try again")).startsWith("Done");
        assertThat(erased).containsExactly(20L);
        assertThat(services.asked).containsExactly(new DispatcherApi.Person(20));
        assertThat(bot.users.get(20)).isEmpty();
    }
}
