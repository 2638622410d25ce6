package org.crier.local.bench;

import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.function.LongPredicate;
import org.crier.model.InvalidInput;
import org.crier.sandbox.chats.Posted;
import org.crier.sandbox.rig.Rig;

/** One notice on its way to its audience, as the stand-in sees it arrive. A repeat does not count. */
final class Broadcast {
    private static final Duration LONGEST_SILENCE = Duration.ofMinutes(2);

    private final String title;
    private final int audience;
    private final LongPredicate counted;
    private final Set<Long> reached = new HashSet<>();
    private long accepted;
    private long first;
    private long last;

    /** @param counted the chats that make up the audience */
    Broadcast(String title, int audience, LongPredicate counted) {
        this.counted = counted;
        this.title = title;
        this.audience = audience;
    }

    synchronized void accepted(long nanos) {
        accepted = nanos;
    }

    synchronized void arrived(Posted message, long nanos) {
        if (message.chatId() != Rig.ADMIN_CHAT
                && counted.test(message.chatId())
                && message.text().contains(title)
                && reached.add(message.chatId())) {
            first = reached.size() == 1 ? nanos : first;
            last = nanos;
        }
    }

    synchronized boolean complete(long nanos) {
        boolean complete = reached.size() == audience;
        InvalidInput.unless(
                complete || nanos - (reached.isEmpty() ? accepted : last) < LONGEST_SILENCE.toNanos(),
                "The broadcast stalled at %d of %d subscribers; see the logs".formatted(reached.size(), audience));
        return complete;
    }

    synchronized Duration firstSend() {
        return Duration.ofNanos(first - accepted);
    }

    synchronized Duration lastSend() {
        return Duration.ofNanos(last - accepted);
    }

    synchronized Duration span() {
        return Duration.ofNanos(last - first);
    }

    double rate() {
        return (audience - 1) * 1e9 / span().toNanos();
    }
}
