package org.crier.dispatcher.reminders;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.crier.model.Ids;
import org.crier.model.Times;
import org.crier.model.message.Audience;
import org.crier.model.message.Button;
import org.crier.model.message.FormattedNotice;
import org.crier.model.notice.Eligibility;
import org.crier.telegram.text.Html;
import org.jspecify.annotations.Nullable;

/**
 * A posting's deadline, as last announced.
 *
 * @param id the posting's thread
 * @param threads that one, and those of notices that only moved its deadline
 * @param drive its company and role, however they are spelt
 * @param doneUntil reminders up to this time have been sent, or were overtaken by the announcement itself
 */
@MongoEntity(collection = "Deadlines")
record Deadline(
        String id,
        List<String> threads,
        String drive,
        String noticeId,
        String messageId,
        String title,
        @Nullable String company,
        @Nullable Eligibility eligibility,
        Instant at,
        Instant doneUntil) {
    private static final List<Duration> LEADS = List.of(Duration.ofHours(6), Duration.ofHours(1));

    List<Instant> times() {
        return LEADS.stream().map(at::minus).toList();
    }

    /** After downtime only the later of two missed reminders is worth sending, and none once the deadline has passed. */
    Optional<Instant> due(Instant now) {
        return times().stream()
                .filter(time -> time.isAfter(doneUntil) && !time.isAfter(now) && now.isBefore(at))
                .max(Comparator.naturalOrder());
    }

    String reminderId(Instant time) {
        return "reminder-" + Ids.of(id, at.toString(), time.toString());
    }

    FormattedNotice reminder(Instant time, List<Long> chats, Times clock) {
        String heading = (time.equals(times().get(0)) ? "Closing soon: " : "Last hour: ") + title;
        List<Button> buttons = List.of(
                Button.action("Full notice", Button.FULL_NOTICE, noticeId),
                Button.action("Applied", Button.APPLIED, id));
        return FormattedNotice.of(
                        reminderId(time),
                        new Audience.People(chats),
                        "⏰ " + Html.bold(heading) + "\nApply by " + clock.dayAndTime(at))
                .titled(heading)
                .withButtons(List.of(buttons))
                .expiring(at);
    }
}
