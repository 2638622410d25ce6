package org.crier.telegram.api;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
        /** Anything else that the same request would meet again. */
        REJECTED
    }

    /** Telegram's wording drifts, so only a telling part of it is matched. The first match counts. */
    private static final List<Map.Entry<String, Kind>> WORDINGS = List.of(
            Map.entry("blocked by the user", Kind.BLOCKED),
            Map.entry("user is deactivated", Kind.DEACTIVATED),
            Map.entry("initiate conversation", Kind.NEVER_STARTED),
            Map.entry("was kicked", Kind.REMOVED_FROM_CHAT),
            Map.entry("not a member", Kind.REMOVED_FROM_CHAT),
            Map.entry("chat was deleted", Kind.REMOVED_FROM_CHAT),
            Map.entry("chat not found", Kind.CHAT_NOT_FOUND),
            Map.entry("parse entities", Kind.BAD_MARKUP),
            Map.entry("not modified", Kind.NOT_MODIFIED),
            Map.entry("button", Kind.BAD_BUTTON),
            Map.entry("reply markup", Kind.BAD_BUTTON),
            Map.entry("too long", Kind.TOO_LONG),
            Map.entry("too_long", Kind.TOO_LONG),
            Map.entry("to copy not found", Kind.NOTHING_TO_COPY),
            Map.entry("be copied", Kind.NOTHING_TO_COPY),
            Map.entry("to edit not found", Kind.NOTHING_TO_EDIT),
            Map.entry("in the message to edit", Kind.NOTHING_TO_EDIT),
            Map.entry("be edited", Kind.NOTHING_TO_EDIT));

    public static Failure of(Kind kind, String description) {
        return new Failure(kind, description, Duration.ZERO, null);
    }

    static Failure of(int status, String description, long retryAfterSeconds, @Nullable Long migratedTo) {
        Kind kind = migratedTo == null ? kindOf(status, description.toLowerCase(Locale.ROOT)) : Kind.MIGRATED;
        return new Failure(kind, description, Duration.ofSeconds(Math.max(1, retryAfterSeconds)), migratedTo);
    }

    private static Kind kindOf(int status, String description) {
        return switch (status) {
            case 429 -> Kind.FLOOD;
            case 401 -> Kind.BAD_TOKEN;
            case 409 -> Kind.CONFLICT;
            case 400, 403, 404, 413 ->
                WORDINGS.stream()
                        .filter(wording -> description.contains(wording.getKey()))
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElse(Kind.REJECTED);
            default -> Kind.UNAVAILABLE;
        };
    }
}
