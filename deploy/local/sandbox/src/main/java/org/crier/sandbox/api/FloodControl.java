package org.crier.sandbox.api;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.crier.sandbox.wire.Refusal;

/** Refuses sends past the rates. Like Telegram it forgives a short burst: half a second's worth, and three to a chat. */
final class FloodControl {
    private static final long SECOND = 1_000_000_000L;
    private static final int CHAT_BURST = 3;
    private static final int SWEEP_FROM = 10_000;

    private final Rates rates;
    private final Clock clock;
    private final Instant start;
    // Each is the time by which all that was sent so far would have been sent at the permitted rate.
    private final Map<Long, Long> chatDue = new HashMap<>();
    private long freeDue;
    private long paidDue;
    private long sweptAt;

    FloodControl(Rates rates, Clock clock) {
        this.rates = rates;
        this.clock = clock;
        this.start = clock.instant();
    }

    synchronized void admit(long chatId, boolean paid) {
        long now = Duration.between(start, clock.instant()).toNanos();
        long chatStep = 60 * SECOND / (chatId < 0 ? rates.perGroupPerMinute() : rates.perChatPerMinute());
        long chat = Math.max(now, chatDue.getOrDefault(chatId, 0L));
        long overall = Math.max(now, paid ? paidDue : freeDue);
        long chatSlack = Math.max((CHAT_BURST - 1) * chatStep, SECOND / 2);
        long early = Math.max(chat - now - chatSlack, overall - now - SECOND / 2);
        if (early > 0) {
            throw Refusal.flood((early + SECOND - 1) / SECOND);
        }
        if (paid) {
            paidDue = overall + SECOND / rates.paidPerSecond();
        } else {
            freeDue = overall + SECOND / rates.perSecond();
        }
        chatDue.put(chatId, chat + chatStep);
        if (chatDue.size() > SWEEP_FROM && now - sweptAt > SECOND) {
            chatDue.values().removeIf(due -> due < now);
            sweptAt = now;
        }
    }
}
