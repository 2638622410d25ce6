package org.crier.gateway.bot;

import jakarta.inject.Singleton;
import org.crier.gateway.people.ChatPermissions;
import org.crier.gateway.people.PermissionService;
import org.crier.telegram.api.BotApi;
import org.crier.telegram.api.TelegramException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Keeps Telegram's command menus in step with what each person may do. */
@Singleton
public class MenuPublisher {
    private static final Logger LOG = Logger.getLogger(MenuPublisher.class);

    private final BotApi api;
    private final Routes routes;
    private final PermissionService permissions;

    public MenuPublisher(BotApi api, Routes routes, PermissionService permissions) {
        this.api = api;
        this.routes = routes;
        this.permissions = permissions;
    }

    /** Call this after a person's roles or subscription have changed. It does not wait for Telegram. */
    public void refresh(long chatId) {
        set(chatId, permissions.standing(chatId));
    }

    public void publishAll() {
        set(null, permissions.newcomer());
        permissions.withOwnMenu().forEach(this::refresh);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A menu is a convenience: a failure is only logged.
    private void set(@Nullable Long chatId, ChatPermissions standing) {
        api.setMenu(chatId, routes.menuFor(standing)).exceptionally(thrown -> {
            LOG.debugf(
                    "A command menu was not set: %s",
                    TelegramException.failureOf(thrown).description());
            return false;
        });
    }
}
