package org.crier.gateway.profile;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.crier.clients.DispatcherRestClient;
import org.crier.gateway.bot.BotBench;
import org.crier.gateway.bot.ScriptedPeers;
import org.crier.model.delivery.DispatcherApi;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ForgetCommandTest {
    private final BotBench bot = new BotBench();
    private final ScriptedPeers peers = new ScriptedPeers();
    private final Set<Long> erased = new HashSet<>();
    private final BotBench.Talk mira = bot.with(new ForgetCommand(
                    List.of(erased::add), peers.client(DispatcherRestClient.class), bot.users, bot.menus))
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

        peers.answer(DispatcherApi.FORGET, () -> Optional.of(new DispatcherApi.Count(3)));
        assertThat(mira.presses("Try again")).startsWith("Done");
        assertThat(erased).containsExactly(20L);
        assertThat(peers.asked).containsExactly(new DispatcherApi.Person(20));
        assertThat(bot.users.get(20)).isEmpty();
    }
}
