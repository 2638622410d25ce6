package org.crier.model.delivery;

import java.time.Instant;
import java.util.List;
import org.crier.model.message.Channel;
import org.jspecify.annotations.Nullable;

/**
 * How far a message has got. The dispatcher answers with these.
 *
 * @param fannedOut all recipients are known, so the totals are final
 * @param missed the first of those who do not have it, with the reason
 */
public record DeliveryReport(
        String messageId,
        @Nullable String noticeId,
        String title,
        Instant startedAt,
        boolean fannedOut,
        boolean recalled,
        List<Tally> tallies,
        List<Miss> missed) {
    /** @param pending includes the held */
    public record Tally(
            Channel channel, int total, int sent, int pending, int held, int failed, int skipped, int recalled) {}

    public record Miss(long chatId, Channel channel, Outcome outcome, String reason) {}

    public Tally tally(Channel channel) {
        return tallies.stream()
                .filter(tally -> tally.channel() == channel)
                .findFirst()
                .orElse(new Tally(channel, 0, 0, 0, 0, 0, 0, 0));
    }

    public boolean settled() {
        return fannedOut && tallies.stream().allMatch(tally -> tally.pending() == 0);
    }
}
