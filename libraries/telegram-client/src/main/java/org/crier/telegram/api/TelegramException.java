package org.crier.telegram.api;

import java.util.concurrent.CompletionException;

/** A failed Bot API call. It has no cause, since a cause could carry the address and with it the token. */
public final class TelegramException extends RuntimeException {
    private final transient Failure failure;

    public TelegramException(Failure failure) {
        super(failure.description(), null, false, false);
        this.failure = failure;
    }

    public Failure failure() {
        return failure;
    }

    /** The failure behind whatever a future ended with. */
    public static Failure failureOf(Throwable thrown) {
        Throwable cause =
                thrown instanceof CompletionException && thrown.getCause() != null ? thrown.getCause() : thrown;
        return cause instanceof TelegramException telegram
                ? telegram.failure()
                : Failure.of(
                        Failure.Kind.UNAVAILABLE,
                        "no answer from Telegram (" + cause.getClass().getSimpleName() + ")");
    }
}
