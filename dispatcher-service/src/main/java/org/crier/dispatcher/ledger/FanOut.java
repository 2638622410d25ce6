package org.crier.dispatcher.ledger;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crier.model.delivery.DeliveryReport;
import org.crier.model.message.About;
import org.crier.model.message.Audience;
import org.crier.model.message.ChannelId;
import org.crier.model.message.FormattedNotice;
import org.crier.model.message.Personal;
import org.crier.model.message.Series;
import org.crier.telegram.text.Html;
import org.jspecify.annotations.Nullable;

/**
 * The permanent record of a message. Because it outlives the ledger, a replay at any later time reaches nobody.
 *
 * @param cutoff whoever subscribed later is not in the audience
 * @param body the message without its lists of people; null once retention or /forget has removed it
 * @param soleRecipient set where the message is one person's own
 * @param stopped why nothing more is sent
 * @param recalling what was sent is still being deleted
 * @param archived the final counts, kept when the ledger rows are removed
 * @param trimmed those rows are gone
 * @param otherTotals of the channels that have no field of their own
 * @param eventOwedSince set until {@code delivery-events} has said that it is settled
 */
@MongoEntity(collection = "FanOuts")
public record FanOut(
        String id,
        @Nullable String noticeId,
        String title,
        Instant cutoff,
        @Nullable Instant finishedAt,
        int telegramTotal,
        int pushTotal,
        @Nullable FormattedNotice body,
        @Nullable Long soleRecipient,
        @Nullable String stopped,
        @Nullable Instant recalledAt,
        boolean recalling,
        List<DeliveryReport.Tally> archived,
        boolean trimmed,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Total> otherTotals,
        @Nullable Instant eventOwedSince) {

    public record Total(ChannelId channel, int count) {}

    private static final int TITLE_LENGTH = 120;

    static FanOut of(FormattedNotice message, Instant cutoff) {
        About about = message.about();
        Personal personal = message.personal();
        Series series = message.series();
        List<Long> people = message.audience() instanceof Audience.People named ? named.chatIds() : List.of();
        FormattedNotice body = new FormattedNotice(
                message.id(),
                people.isEmpty() ? message.audience() : new Audience.People(List.of()),
                message.title(),
                message.text(),
                message.copies(),
                message.buttons(),
                message.channels(),
                about,
                personal == null ? null : new Personal(personal.before(), personal.after(), List.of()),
                message.revision(),
                message.expiresAt(),
                series == null ? null : series.withoutHeadings(),
                message.poster());
        return new FanOut(
                message.id(),
                about == null ? null : about.noticeId(),
                titleOf(message),
                cutoff,
                null,
                0,
                0,
                body,
                people.size() == 1 ? people.get(0) : null,
                null,
                null,
                false,
                List.of(),
                false,
                List.of(),
                cutoff);
    }

    public static String titleOf(FormattedNotice message) {
        String title = message.title() != null
                ? message.title()
                : Html.visible(message.text()).strip().lines().findFirst().orElse("A message");
        return Html.shorten(title, TITLE_LENGTH);
    }

    /** How many deliveries each channel has. */
    public Map<ChannelId, Integer> totals() {
        Map<ChannelId, Integer> totals = new LinkedHashMap<>();
        totals.put(ChannelId.TELEGRAM, telegramTotal);
        totals.put(ChannelId.WEB_PUSH, pushTotal);
        otherTotals.forEach(other -> totals.put(other.channel(), other.count()));
        return totals;
    }
}
