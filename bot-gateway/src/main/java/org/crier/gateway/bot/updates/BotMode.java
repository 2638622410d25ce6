package org.crier.gateway.bot.updates;

import java.net.URI;
import java.util.Locale;
import org.crier.model.InvalidInput;
import org.crier.runtime.settings.Env;

/** How updates arrive. */
public sealed interface BotMode {
    String WEBHOOK_PATH = "/telegram/webhook";

    record Polling() implements BotMode {}

    /** @param url the public address that Telegram posts to */
    record Webhook(String url) implements BotMode {
        public String path() {
            return URI.create(url).getRawPath();
        }
    }

    static BotMode from(Env env) {
        String mode = env.text("BOT_MODE").orElse("polling").toLowerCase(Locale.ROOT);
        if (mode.equals("polling")) {
            return new Polling();
        }
        InvalidInput.unless(mode.equals("webhook"), "BOT_MODE must be polling or webhook");
        InvalidInput.unless(
                env.text("BOT_WEBHOOK").isPresent(),
                "BOT_MODE=webhook needs BOT_WEBHOOK, the gateway's public https address");
        String url = env.url("BOT_WEBHOOK", "");
        URI address = env.parsed("BOT_WEBHOOK", "a valid address", unused -> URI.create(url))
                .orElseThrow();
        return new Webhook(address.getPath().isEmpty() ? url + WEBHOOK_PATH : url);
    }
}
