package org.crier.telegram.api;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Why a Bot API call failed. */
public record Failure(
        Kind kind,
        String description,
        Duration retryAfter,
        @Nullable Long migratedTo) {
    public enum Kind {
        /** Unsent: wait {@code retryAfter}. */
        FLOOD,
        /** A timeout, a network fault or a 5xx: the message may have arrived. */
        UNAVAILABLE,
        /** The token is wrong, or the bot is logged out. */
        BAD_TOKEN,
        /** A second poller, or polling while a webhook is set. */
        CONFLICT,
        BLOCKED,
        DEACTIVATED,
        NEVER_STARTED,
        REMOVED_FROM_CHAT,
        CHAT_NOT_FOUND,
        MIGRATED,
        BAD_MARKUP,
        BAD_BUTTON,
        TOO_LONG,
        NOT_MODIFIED,
        NOTHING_TO_COPY,
        NOTHING_TO_EDIT,
        /** Anything else; {@link Failure#concern} says whom it is about. */
        REJECTED
    }

    /** Whom a refusal is about. Only the first two are final. */
    public enum Concern {
        MESSAGE,
        RECIPIENT,
        /** A group or channel that has moved, or in which a person has to give the bot a right. */
        GROUP,
        BOT,
        /** Telegram's words are none that are known. */
        UNKNOWN
    }

    public static Failure of(Kind kind, String description) {
        return new Failure(kind, description, Duration.ZERO, null);
    }

    static Failure of(int status, String description, long retryAfterSeconds, @Nullable Long migratedTo) {
        Kind kind = migratedTo == null ? kindOf(status, description) : Kind.MIGRATED;
        long wait = retryAfterSeconds > 0 ? retryAfterSeconds : RefusalWordings.secondsToWait(description);
        return new Failure(kind, description, Duration.ofSeconds(Math.max(1, wait)), migratedTo);
    }

    public Concern concern() {
        return switch (kind) {
            case FLOOD, UNAVAILABLE, BAD_TOKEN, CONFLICT -> Concern.BOT;
            case BLOCKED, DEACTIVATED, NEVER_STARTED, REMOVED_FROM_CHAT, CHAT_NOT_FOUND -> Concern.RECIPIENT;
            case MIGRATED -> Concern.GROUP;
            case BAD_MARKUP, BAD_BUTTON, TOO_LONG, NOT_MODIFIED, NOTHING_TO_COPY, NOTHING_TO_EDIT -> Concern.MESSAGE;
            case REJECTED -> RefusalWordings.concernOf(description);
        };
    }

    /** The bot has too few Stars for a paid broadcast. The same message may go at the free rate. */
    public boolean lacksStars() {
        return kind == Kind.REJECTED && concern() == Concern.BOT;
    }

    private static Kind kindOf(int status, String description) {
        return switch (status) {
            case 429 -> Kind.FLOOD;
            case 401 -> Kind.BAD_TOKEN;
            case 409 -> Kind.CONFLICT;
            case 400, 403, 404, 413 -> RefusalWordings.kindOf(description);
            default -> Kind.UNAVAILABLE;
        };
    }
}
