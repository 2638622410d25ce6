package org.crier.gateway.bot.updates;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.crier.runtime.checkup.Finding;
import org.crier.runtime.checkup.Probe;
import org.crier.runtime.settings.Env;
import org.crier.runtime.settings.TelegramSettings;
import org.crier.telegram.api.BotApi;
import org.crier.telegram.api.WebhookInfo;

/** Asks Telegram where it sends the bot's updates. No webhook is no fault, since Crier sets its own when it starts. */
public final class WebhookProbe implements Probe {
    @Override
    public List<Finding> run(Env env) {
        if (env.text("TELEGRAM_BOT_TOKEN", "BOT_TOKEN").isEmpty()) {
            return List.of();
        }
        TelegramSettings settings = TelegramSettings.from(env);
        BotMode mode = BotMode.from(env);
        // Another check reports a Telegram that does not answer.
        Optional<WebhookInfo> set = new BotApi(settings.apiUrl(), settings.token(), false)
                .webhookInfo()
                .handle((info, thrown) -> Optional.ofNullable(info))
                .join()
                .filter(info -> !info.url().isEmpty());
        return set
                .flatMap(info -> mode instanceof BotMode.Webhook own
                        ? UpdateProblems.of(own, info, Instant.now())
                        : Optional.of(UpdateProblems.foreignWebhook(info)))
                .stream()
                .map(problem ->
                        Finding.fault("Telegram", problem.title() + ". " + problem.cause() + " " + problem.fix()))
                .toList();
    }
}
