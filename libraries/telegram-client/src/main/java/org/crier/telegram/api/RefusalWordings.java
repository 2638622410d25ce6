package org.crier.telegram.api;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crier.telegram.api.Failure.Concern;
import org.crier.telegram.api.Failure.Kind;

/**
 * What Telegram's descriptions mean. Its wording drifts, so only a telling part is matched, and the first match counts.
 * The parts with underscores are the causes that {@code copyMessages} passes on as it got them.
 */
final class RefusalWordings {
    private record Wording<T>(T meaning, List<String> parts) {
        static <T> Wording<T> of(T meaning, String... parts) {
            return new Wording<>(meaning, List.of(parts));
        }
    }

    private static final Pattern WAIT = Pattern.compile("(?i)(?:retry after |_wait_)(\\d{1,6})");

    private static final List<Wording<Kind>> KINDS = List.of(
            Wording.of(Kind.BAD_MARKUP, "parse entities"),
            Wording.of(Kind.BAD_TOKEN, "logged out"),
            Wording.of(Kind.FLOOD, "too many requests", "flood_wait", "slowmode_wait"),
            Wording.of(Kind.BLOCKED, "blocked by the user", "user_is_blocked"),
            Wording.of(Kind.DEACTIVATED, "user is deactivated", "user_deactivated"),
            Wording.of(Kind.NEVER_STARTED, "initiate conversation", "messages to bots", "user_is_bot"),
            Wording.of(
                    Kind.REMOVED_FROM_CHAT,
                    "was kicked",
                    "not a member",
                    "chat was deleted",
                    "chat was deactivated",
                    "channel_private"),
            Wording.of(Kind.CHAT_NOT_FOUND, "chat not found", "user not found", "peer_id_invalid"),
            Wording.of(Kind.NOT_MODIFIED, "not modified"),
            Wording.of(Kind.BAD_BUTTON, "button", "reply markup", "reply_markup"),
            Wording.of(Kind.TOO_LONG, "too long", "too_long"),
            Wording.of(
                    Kind.NOTHING_TO_COPY,
                    "to copy not found",
                    "be copied",
                    "no messages to forward",
                    "forwards_restricted",
                    "protected content",
                    "error message \"message_id_invalid"),
            Wording.of(
                    Kind.NOTHING_TO_EDIT,
                    "to edit not found",
                    "in the message to edit",
                    "be edited",
                    "message_id_invalid"));

    private static final List<Wording<Concern>> CONCERNS = List.of(
            Wording.of(Concern.BOT, "floodskip_not_allowed", "balance_too_low"),
            // A group that takes no photos still takes the next text.
            Wording.of(Concern.MESSAGE, "send photos", "send videos", "send documents", "send music", "send voice"),
            Wording.of(
                    Concern.GROUP,
                    "rights",
                    "topic_",
                    "thread not found",
                    "chat_write_forbidden",
                    "chat_send_plain",
                    "chat_restricted",
                    "admin_required"),
            Wording.of(
                    Concern.MESSAGE,
                    "file",
                    "photo",
                    "image",
                    "media",
                    "text is empty",
                    "non-empty",
                    "too large",
                    "voice_messages_forbidden",
                    "to delete not found",
                    "be deleted",
                    "be replied"));

    private RefusalWordings() {}

    static Kind kindOf(String description) {
        return meaning(KINDS, description).orElse(Kind.REJECTED);
    }

    static Concern concernOf(String description) {
        return meaning(CONCERNS, description).orElse(Concern.UNKNOWN);
    }

    /** 0 where the words name no wait. */
    static long secondsToWait(String description) {
        Matcher wait = WAIT.matcher(description);
        return wait.find() ? Long.parseLong(wait.group(1)) : 0;
    }

    private static <T> Optional<T> meaning(List<Wording<T>> wordings, String description) {
        String words = description.toLowerCase(Locale.ROOT);
        return wordings.stream()
                .filter(wording -> wording.parts().stream().anyMatch(words::contains))
                .map(Wording::meaning)
                .findFirst();
    }
}
