package org.crier.local.running;

import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import org.crier.model.InvalidInput;
import org.crier.runtime.settings.TelegramSettings;
import org.crier.telegram.api.Account;
import org.crier.telegram.api.BotApi;
import org.crier.telegram.api.Failure;
import org.crier.telegram.api.TelegramException;

/** Asks Telegram whether it knows the bot's token. */
public final class BotCheck {
    private BotCheck() {}

    /**
     * @return the bot, or nothing if Telegram cannot be reached just now
     * @throws InvalidInput if Telegram rejects the token
     */
    public static Optional<Account> identify(TelegramSettings settings) {
        try {
            return Optional.of(new BotApi(settings.apiUrl(), settings.token(), false)
                    .getMe()
                    .orTimeout(5, TimeUnit.SECONDS)
                    .join());
        } catch (CompletionException e) {
            Failure.Kind kind = TelegramException.failureOf(e).kind();
            // Telegram answers 404 to a token of the wrong shape.
            InvalidInput.unless(
                    kind != Failure.Kind.BAD_TOKEN && kind != Failure.Kind.REJECTED,
                    "Telegram rejects the token in TELEGRAM_BOT_TOKEN. Copy it again from @BotFather, or unset it to try the sandbox.");
            return Optional.empty();
        }
    }
}
