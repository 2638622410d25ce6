package org.crier.runtime.settings;

import java.time.Duration;
import org.crier.model.InvalidInput;

/** How the bot is reached, and how fast it may send. */
public record TelegramSettings(
        String apiUrl, String token, int ratePerSecond, Duration chatInterval, boolean paidBroadcasts) {
    /** Messages a second that Telegram takes without payment. */
    public static final int FREE_RATE = 30;

    public static TelegramSettings from(Env env) {
        String token = env.text("TELEGRAM_BOT_TOKEN", "BOT_TOKEN")
                .orElseThrow(() -> new InvalidInput("TELEGRAM_BOT_TOKEN is not set; @BotFather in Telegram gives one"));
        InvalidInput.unless(
                token.matches("[\\w:.-]+"), "TELEGRAM_BOT_TOKEN must look like 123456:ABC-def, as @BotFather gave it");
        boolean paid = env.flag("TELEGRAM_PAID_BROADCASTS");
        return new TelegramSettings(
                env.url("TELEGRAM_API_URL", "https://api.telegram.org"),
                token,
                env.number("TELEGRAM_RATE_PER_SECOND", paid ? 1000 : FREE_RATE, 1, 10_000),
                Duration.ofMillis(env.number("TELEGRAM_CHAT_INTERVAL_MS", 1000, 0, 60_000)),
                paid);
    }

    /** The least time between two messages to this chat. A group takes 20 a minute where a person takes 60. */
    public Duration intervalFor(long chatId) {
        return chatId < 0 ? chatInterval.multipliedBy(3) : chatInterval;
    }

    @Override
    public String toString() {
        return "TelegramSettings[" + apiUrl + "]";
    }
}
