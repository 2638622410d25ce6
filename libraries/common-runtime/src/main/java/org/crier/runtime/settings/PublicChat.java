package org.crier.runtime.settings;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crier.model.InvalidInput;
import org.jspecify.annotations.Nullable;

/**
 * A channel or group that gets every public notice.
 *
 * @param name its id, or its {@code @name}
 * @param topic of a forum
 */
public record PublicChat(String name, @Nullable Long topic) {
    private static final Pattern ENTRY = Pattern.compile("(-?\\d{1,18}|@\\w+)(?:[/:](\\d{1,10}))?");

    /** Telegram's links call General topic 1, but take no message that is sent to that number. */
    private static final long GENERAL = 1;

    /** The Python bot posted to whatever {@code TELEGRAM_CHAT_ID} named, so an {@code @name} there counts too. */
    public static List<PublicChat> allFrom(Env env) {
        List<PublicChat> chats = Stream.concat(
                        env.list("TELEGRAM_CHANNELS").stream(),
                        env.list("TELEGRAM_CHAT_ID").stream().filter(chat -> chat.startsWith("@")))
                .map(PublicChat::parse)
                .distinct()
                .toList();
        InvalidInput.unless(
                chats.stream().map(PublicChat::name).distinct().count() == chats.size(),
                "TELEGRAM_CHANNELS may name only one topic of a group");
        return chats;
    }

    public boolean byName() {
        return name.startsWith("@");
    }

    private static PublicChat parse(String entry) {
        Matcher parts = ENTRY.matcher(entry);
        InvalidInput.unless(
                parts.matches(),
                "TELEGRAM_CHANNELS must be chat ids or @names, separated by commas; a forum's topic follows a slash, as in -1001234/41");
        long topic = parts.group(2) == null ? GENERAL : Long.parseLong(parts.group(2));
        return new PublicChat(parts.group(1), topic <= GENERAL ? null : topic);
    }
}
