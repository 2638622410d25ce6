package org.crier.model.delivery;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.List;
import org.crier.model.message.Channel;
import org.crier.model.message.ChannelId;
import org.jspecify.annotations.Nullable;

/**
 * How far a message has got. The dispatcher answers with these.
 *
 * @param fannedOut all recipients are known, so the totals are final
 * @param missed the first of those who do not have it, with the reason
 * @param leftOut those whose own settings kept it from them; they are in no tally
 */
public record DeliveryReport(
        String messageId,
        @Nullable String noticeId,
        String title,
        Instant startedAt,
        boolean fannedOut,
        boolean recalled,
        List<Tally> tallies,
        List<Miss> missed,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<LeftOut> leftOut) {
    /** @param people the first of them */
    public record LeftOut(Omission setting, String reason, int count, List<Person> people) {}

    public record Person(long chatId, String name) {}

    public DeliveryReport(
            String messageId,
            @Nullable String noticeId,
            String title,
            Instant startedAt,
            boolean fannedOut,
            boolean recalled,
            List<Tally> tallies,
            List<Miss> missed) {
        this(messageId, noticeId, title, startedAt, fannedOut, recalled, tallies, missed, List.of());
    }

    public DeliveryReport with(List<LeftOut> others) {
        return new DeliveryReport(messageId, noticeId, title, startedAt, fannedOut, recalled, tallies, missed, others);
    }

    /** @param pending includes the held */
    public record Tally(
            @JsonProperty("channel") ChannelId channelId,
            int total,
            int sent,
            int pending,
            int held,
            int failed,
            int skipped,
            int recalled) {

        public Tally(
                Channel channel, int total, int sent, int pending, int held, int failed, int skipped, int recalled) {
            this(channel.id(), total, sent, pending, held, failed, skipped, recalled);
        }

        /** @throws java.util.NoSuchElementException for a channel that has no constant, which {@link #channelId} names */
        public Channel channel() {
            return channelId.constant().orElseThrow();
        }
    }

    public record Miss(long chatId, @JsonProperty("channel") ChannelId channelId, Outcome outcome, String reason) {

        public Miss(long chatId, Channel channel, Outcome outcome, String reason) {
            this(chatId, channel.id(), outcome, reason);
        }

        /** @throws java.util.NoSuchElementException for a channel that has no constant, which {@link #channelId} names */
        public Channel channel() {
            return channelId.constant().orElseThrow();
        }
    }

    public Tally tally(Channel channel) {
        return tallies.stream()
                .filter(tally -> tally.channelId().equals(channel.id()))
                .findFirst()
                .orElse(new Tally(channel, 0, 0, 0, 0, 0, 0, 0));
    }

    public boolean settled() {
        return fannedOut && tallies.stream().allMatch(tally -> tally.pending() == 0);
    }
}
