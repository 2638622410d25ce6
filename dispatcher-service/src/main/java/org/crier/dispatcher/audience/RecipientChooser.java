package org.crier.dispatcher.audience;

import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.crier.model.delivery.Delivery;
import org.crier.model.delivery.Omission;
import org.crier.model.message.About;
import org.crier.model.message.FormattedNotice;
import org.crier.model.message.Personal;
import org.crier.model.message.Series;
import org.crier.model.notice.Category;
import org.crier.model.notice.CriteriaVerdict;
import org.crier.model.people.Preferences;
import org.crier.model.people.QuietHours;
import org.crier.model.people.User;
import org.crier.telegram.text.Html;
import org.jspecify.annotations.Nullable;

/** Decides, for one message, what each person's profile and settings make of it. When unsure, it delivers. */
public final class RecipientChooser {
    /** A held message must leave this long to act on it. */
    private static final Duration TIME_TO_ACT = Duration.ofHours(1);

    /** A deadline that names no hour may pass at any time after 9 AM. */
    private static final Duration MORNING_TO_MIDNIGHT = Duration.ofHours(15);

    private final FormattedNotice message;
    private final Map<String, Personal.Listed> listed = new HashMap<>();
    private final Map<Long, String> headings = new HashMap<>();
    private final Set<Long> formerlyListed;
    private final Supplier<DriveStakes> drive;
    private final ZonedDateTime now;
    private @Nullable AttentionRules rules;

    /**
     * @param formerlyListed the chats that the message which this one revises named
     * @param drive asked at most once, and only after those on the list have been chosen
     */
    public RecipientChooser(
            FormattedNotice message, Set<Long> formerlyListed, Supplier<DriveStakes> drive, ZonedDateTime now) {
        this.drive = drive;
        this.message = message;
        this.formerlyListed = formerlyListed;
        this.now = now;
        Series series = message.series();
        if (series != null) {
            series.headings().forEach(heading -> headings.putIfAbsent(heading.chatId(), heading.text()));
        }
        Personal personal = message.personal();
        if (personal != null) {
            personal.students().forEach(student -> listed.putIfAbsent(student.enrollment(), student));
        }
    }

    public Set<String> enrollments() {
        return listed.keySet();
    }

    /** For a chat whose settings are unknown, or do not count. */
    RecipientChoice plain(long chatId) {
        return new RecipientChoice(RecipientChoice.Concern.GENERAL, null, headings.get(chatId), null);
    }

    public Optional<RecipientChoice> choose(User user) {
        Preferences wishes = user.preferences();
        String enrollment = user.profile().enrollment();
        Personal.Listed row = enrollment == null ? null : listed.get(enrollment);
        if (row != null) {
            return Optional.of(new RecipientChoice(
                    RecipientChoice.Concern.NAMED, row, null, null, wishes.quiet() ? soundFor(row) : null));
        }
        // Whoever waits for a number may be its true owner, so no setting hides or holds a notice that lists it.
        if (user.claimedNumber() != null && listed.containsKey(user.claimedNumber())) {
            return Optional.of(new RecipientChoice(RecipientChoice.Concern.INTERESTED, null, null, null));
        }
        if (!listed.isEmpty() && enrollment != null && formerlyListed.contains(user.id())) {
            return Optional.of(new RecipientChoice(
                    RecipientChoice.Concern.NAMED, null, "⚠️ Your number is not on the new list.", null));
        }
        About about = message.about();
        if (about == null) {
            return Optional.of(new RecipientChoice(
                    RecipientChoice.Concern.GENERAL, null, headings.get(user.id()), hold(wishes, false)));
        }
        CriteriaVerdict verdict = CriteriaVerdict.of(about.eligibility(), user.profile());
        boolean followed = wishes.follows(about.company());
        if (rules(about).omission(user, verdict) != null) {
            return Optional.empty();
        }
        RecipientChoice.Concern concern = followed || verdict.fitsAsFarAsKnown()
                ? RecipientChoice.Concern.INTERESTED
                : RecipientChoice.Concern.GENERAL;
        return Optional.of(new RecipientChoice(
                concern,
                null,
                about.category() == Category.JOB_POSTING ? note(verdict) : null,
                hold(wishes, true),
                rules(about).sound(user)));
    }

    /** For somebody whom {@link #choose} has not chosen. */
    Omission omission(User user) {
        About about = Objects.requireNonNull(message.about());
        return Objects.requireNonNull(
                rules(about).omission(user, CriteriaVerdict.of(about.eligibility(), user.profile())));
    }

    private Delivery.Sound soundFor(Personal.Listed row) {
        About about = message.about();
        return about != null && about.purpose() == About.Purpose.REPEATS_LIST && !row.changed()
                ? Delivery.Sound.SILENT
                : Delivery.Sound.RING;
    }

    private AttentionRules rules(About about) {
        if (rules == null) {
            rules = new AttentionRules(
                    about, message.revision() != null, about.hasStudentList() && !listed.isEmpty(), drive.get());
        }
        return rules;
    }

    /** A posting's verdict for one profile, in Telegram HTML; null where there is none. */
    public static @Nullable String note(CriteriaVerdict verdict) {
        if (verdict instanceof CriteriaVerdict.Missed missed) {
            return "🚫 Not for your profile: " + Html.escape(missed.reason());
        }
        if (verdict instanceof CriteriaVerdict.Partial partial) {
            return "🔎 " + Html.escape(partial.line());
        }
        return verdict instanceof CriteriaVerdict.Met ? "✅ Your profile meets the criteria" : null;
    }

    /** A deadline that cannot wait for the digest may still wait for the end of quiet hours. */
    private RecipientChoice.@Nullable Hold hold(Preferences wishes, boolean digestible) {
        Integer digestHour = wishes.digestHour();
        if (digestible && digestHour != null) {
            Instant due = afterQuiet(next(now, digestHour), wishes.quietHours()).toInstant();
            if (canWait(due)) {
                return new RecipientChoice.Hold(due, true);
            }
        }
        ZonedDateTime awake = afterQuiet(now, wishes.quietHours());
        return awake.isAfter(now) && canWait(awake.toInstant())
                ? new RecipientChoice.Hold(awake.toInstant(), false)
                : null;
    }

    private boolean canWait(Instant until) {
        About about = message.about();
        Instant day = about != null && about.deadlineIsDay() ? about.deadline() : null;
        if (day != null
                && day.isAfter(now.toInstant())
                && until.plus(MORNING_TO_MIDNIGHT).isAfter(day)) {
            return false;
        }
        return Stream.of(
                        message.expiresAt(),
                        about == null ? null : about.deadline(),
                        about == null ? null : about.startsAt())
                .noneMatch(time ->
                        time != null && time.isAfter(now.toInstant()) && time.isBefore(until.plus(TIME_TO_ACT)));
    }

    private static ZonedDateTime afterQuiet(ZonedDateTime time, @Nullable QuietHours quiet) {
        return quiet != null && quiet.includes(time.getHour()) ? next(time, quiet.until()) : time;
    }

    private static ZonedDateTime next(ZonedDateTime from, int hour) {
        ZonedDateTime today = from.truncatedTo(ChronoUnit.DAYS).withHour(hour);
        return today.isAfter(from) ? today : today.plusDays(1);
    }
}
