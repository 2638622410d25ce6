package org.crier.model.delivery;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.List;
import org.crier.model.message.ChannelId;
import org.jspecify.annotations.Nullable;

/** What other services ask of the dispatcher. Every call is an idempotent POST. */
public final class DispatcherApi {
    /** {@link MessageRef} to {@link DeliveryReport}; 404 for a message that has not arrived. */
    public static final String REPORT = "/internal/messages/report";

    /** {@link Listing} to {@link Reports}: newest first, without the lists of misses. */
    public static final String REPORTS = "/internal/messages/reports";

    /** {@link MessageRef} to {@link Count} of the failed deliveries that are sent again. */
    public static final String RETRY = "/internal/messages/retry";

    /**
     * {@link MessageRef} to {@link Recalled}, also for a message that still waits on its topic. Deleting goes on in the
     * background, and shows in the report.
     */
    public static final String RECALL = "/internal/messages/recall";

    /** {@link ReminderWish} to {@link ReminderPlan}. */
    public static final String REMINDER = "/internal/reminders";

    /** Any body, to {@link PushKey}. */
    public static final String PUSH_KEY = "/internal/push/key";

    /** {@link PushWish} to {@link Count} of the person's devices; 400 with the reason for a bad subscription. */
    public static final String PUSH_SUBSCRIBE = "/internal/push/subscribe";

    /** {@link PushWish} to {@link Count} of the person's devices. Only the endpoint is needed. */
    public static final String PUSH_UNSUBSCRIBE = "/internal/push/unsubscribe";

    /** {@link Person} to {@link Count} of the documents erased. */
    public static final String FORGET = "/internal/forget";

    /** Any body, to {@link Problems}. */
    public static final String PROBLEMS = "/internal/problems";

    /** {@link org.crier.model.message.FormattedNotice} to {@link Reach}. Nothing is sent. */
    public static final String REACH = "/internal/messages/reach";

    /** {@link Person} to {@link History}. */
    public static final String HISTORY = "/internal/people/history";

    private DispatcherApi() {}

    /** @param id a message's id, or a notice's for its latest message */
    public record MessageRef(String id) {}

    /** @param search words of the title */
    public record Listing(@Nullable String search, int offset, int limit) {}

    public record Reports(List<DeliveryReport> reports, long total) {}

    public record Count(long count) {}

    /** @param tooOld sent more than 48 hours ago, which Telegram does not let a bot delete */
    public record Recalled(int stopped, int deleting, int tooOld) {
        public Recalled plus(Recalled other) {
            return new Recalled(stopped + other.stopped, deleting + other.deleting, tooOld + other.tooOld);
        }
    }

    /** @param remind false once they have applied */
    public record ReminderWish(long chatId, String threadId, boolean remind) {}

    /**
     * @param times when reminders will come; empty when none is left
     * @param isDay the deadline names no hour
     */
    public record ReminderPlan(
            @Nullable Instant deadline,
            List<Instant> times,
            @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean isDay) {
        public ReminderPlan(@Nullable Instant deadline, List<Instant> times) {
            this(deadline, times, false);
        }
    }

    public record PushKey(String publicKey) {}

    public record PushWish(
            long chatId,
            String endpoint,
            @Nullable String p256dh,
            @Nullable String auth) {}

    public record Person(long chatId) {}

    public record Problems(List<Problem> problems) {}

    /**
     * Whom a notice would reach just now.
     *
     * @param people includes those who get it {@code personally}
     * @param unreachable Telegram refuses their chats
     * @param listedAbsent numbers on its list that no subscriber who can be reached has
     */
    public record Reach(
            int people,
            int personally,
            int channels,
            int unreachable,
            int listedAbsent,
            List<DeliveryReport.LeftOut> leftOut) {}

    /**
     * @param received the messages that they got within the ledger's retention
     * @param recent newest first
     */
    public record History(long received, List<HistoryEntry> recent) {}

    /** @param outcome null where they were not among its recipients */
    public record HistoryEntry(
            String messageId,
            @Nullable String noticeId,
            String title,
            Instant at,
            @Nullable ChannelId channel,
            @Nullable Outcome outcome,
            @Nullable Omission setting,
            String reason) {}
}
