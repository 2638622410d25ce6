package org.crier.dispatcher.reminders;

import com.fasterxml.jackson.annotation.JsonInclude;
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
import org.crier.model.notice.DriveChange;
import org.crier.model.notice.Eligibility;
import org.crier.telegram.text.Html;
import org.jspecify.annotations.Nullable;

/**
 * The reminders of one posting: a copy of its deadline, and how far they have been sent.
 *
 * @param id the thread of its first posting
 * @param threads those of all its postings, under each of which students may have asked
 * @param drive its company and role, by which another service's message finds it
 * @param eligibility null where only those who ask are reminded
 * @param doneUntil reminders up to this time have been sent, or were overtaken by the announcement itself
 * @param isDay the posting names no hour
 * @param halt why nobody is reminded for now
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
        Instant doneUntil,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean isDay,
        @Nullable DriveChange halt) {
    private static final List<Duration> LEADS = List.of(Duration.ofHours(6), Duration.ofHours(1));

    /** From the day's last minute, back to 6 PM the evening before and to 8 AM: the office may close at any hour after that. */
    private static final List<Duration> LEADS_OF_A_DAY =
            List.of(Duration.ofHours(30).minusMinutes(1), Duration.ofHours(16).minusMinutes(1));

    private static final Duration LATEST_AFTER_MORNING = Duration.ofHours(1);

    Deadline halted(@Nullable DriveChange why) {
        return new Deadline(
                id, threads, drive, noticeId, messageId, title, company, eligibility, at, doneUntil, isDay, why);
    }

    /** No reminder goes out after this. */
    private Instant lastSafeTime() {
        return isDay ? times().get(1).plus(LATEST_AFTER_MORNING) : at;
    }

    List<Instant> times() {
        return (isDay ? LEADS_OF_A_DAY : LEADS).stream().map(at::minus).toList();
    }

    /** After downtime only the later of two missed reminders is worth sending, and none once the deadline has passed. */
    Optional<Instant> due(Instant now) {
        return times().stream()
                .filter(time ->
                        time.isAfter(doneUntil) && !time.isAfter(now) && now.isBefore(lastSafeTime()) && halt == null)
                .max(Comparator.naturalOrder());
    }

    String reminderId(Instant time) {
        return "reminder-" + Ids.of(id, at.toString(), time.toString());
    }

    FormattedNotice reminder(Instant time, List<Long> chats, Times clock) {
        String heading =
                (time.equals(times().get(0)) ? "Closing soon: " : isDay ? "Closes today: " : "Last hour: ") + title;
        List<Button> buttons = List.of(
                Button.action("Full notice", Button.FULL_NOTICE, noticeId),
                Button.action("Applied", Button.APPLIED, id));
        return FormattedNotice.of(
                        reminderId(time),
                        new Audience.People(chats),
                        "⏰ " + Html.bold(heading) + "\nApply by " + clock.deadline(at, isDay))
                .titled(heading)
                .withButtons(List.of(buttons))
                .expiring(lastSafeTime());
    }
}
