package org.crier.gateway.bot.updates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.crier.model.InvalidInput;
import org.crier.runtime.settings.Env;
import org.junit.jupiter.api.Test;

class BotModeTest {
    @Test
    void pollsUnlessToldOtherwise() {
        assertThat(BotMode.from(new Env(Map.of("BOT_WEBHOOK", "https://bot.example"))))
                .isEqualTo(new BotMode.Polling());
    }

    @Test
    void aWebhookKeepsItsOwnPathOrGetsTheUsualOne() {
        assertThat(webhook("https://bot.example/"))
                .isEqualTo(new BotMode.Webhook("https://bot.example/telegram/webhook"));
        assertThat(((BotMode.Webhook) webhook("https://bot.example:8443/hooks/in")).path())
                .isEqualTo("/hooks/in");
    }

    @Test
    void aWrongSettingIsNamed() {
        assertThatThrownBy(() -> BotMode.from(new Env(Map.of("BOT_MODE", "push"))))
                .hasMessageContaining("BOT_MODE");
        for (String address : List.of("", "bot.example", "https://{host}/hook")) {
            assertThatThrownBy(() -> webhook(address))
                    .isInstanceOf(InvalidInput.class)
                    .hasMessageContaining("BOT_WEBHOOK");
        }
    }

    private static BotMode webhook(String address) {
        return BotMode.from(new Env(Map.of("BOT_MODE", "Webhook", "BOT_WEBHOOK", address)));
    }
}
