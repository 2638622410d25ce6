package org.crier.gateway.audit;

import org.crier.gateway.bot.Request;
import org.jspecify.annotations.Nullable;

/**
 * Who did something.
 *
 * @param chatId null for a REST client
 */
public record Actor(String name, @Nullable Long chatId) {
    public static Actor of(Request request) {
        return new Actor(request.from().name(), request.from().id());
    }

    /** @param subject of the client's token */
    public static Actor client(String subject) {
        return new Actor("API (" + subject + ")", null);
    }
}
