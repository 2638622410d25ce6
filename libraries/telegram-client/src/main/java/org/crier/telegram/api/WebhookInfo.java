package org.crier.telegram.api;

import org.jspecify.annotations.Nullable;

/**
 * Where Telegram posts updates, and how that goes.
 *
 * @param url empty where no webhook is set
 * @param lastErrorDate in epoch seconds; 0 without an error
 */
public record WebhookInfo(
        String url,
        int pendingUpdateCount,
        long lastErrorDate,
        @Nullable String lastErrorMessage) {}
