package org.crier.kit;

import jakarta.inject.Singleton;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.crier.telegram.api.Account;
import org.crier.telegram.api.BotApi;
import org.jspecify.annotations.Nullable;

/** The bot's own user name, which start links need. Telegram is asked once. */
@Singleton
public class BotName {
    private final BotApi api;
    private volatile @Nullable String name;

    public BotName(BotApi api) {
        this.api = api;
    }

    /** Fails with a {@link TelegramException} while Telegram has not yet answered. */
    public CompletableFuture<String> lookUp() {
        String known = name;
        return known != null
                ? CompletableFuture.completedFuture(known)
                : api.getMe().thenApply(this::remember);
    }

    private String remember(Account me) {
        String username = String.valueOf(me.username());
        name = username;
        return username;
    }

    public String get() {
        try {
            return lookUp().join();
        } catch (CompletionException e) {
            throw new Outages.Unavailable("Telegram does not answer", e.getCause());
        }
    }

    public String startLink(String payload) {
        return startLink(get(), payload);
    }

    public static String startLink(String botName, String payload) {
        return "https://t.me/" + botName + "?start=" + payload;
    }
}
