package org.crier.model.drive;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crier.model.notice.DriveChange;
import org.crier.model.notice.Facts;
import org.jspecify.annotations.Nullable;

/** A {@link Round} while its notices are being followed. */
final class RoundHistory {
    /** A round is sometimes called off after it should have begun. */
    private static final Duration LASTS = Duration.ofHours(12);

    private static final Pattern SAME_VENUE = Pattern.compile(
            "(?i)\\W*(?:remains? |is |will be )?(?:the )?(?:same|unchanged|no change|as (?:before|earlier))\\b.*");
    private static final List<Pattern> KINDS = Stream.of(
                    "interviews?|hr|pis?",
                    "tests?|assessments?|exams?|aptitude|coding",
                    "ppt|talk",
                    "gds?|discussions?")
            .map(words -> Pattern.compile("(?i)\\b(?:" + words + ")\\b"))
            .toList();

    final List<DriveNotice> notices = new ArrayList<>();

    /** The batches of the round before. While no list says who is in this round, their students are. */
    final List<RoundHistory> follows;

    @Nullable
    Instant startsAt;

    @Nullable
    Instant endsAt;

    @Nullable
    LocalDate day;

    @Nullable
    Interruption interruption;

    /** The times in rows that were announced before this no longer hold. */
    Instant timeSince = Instant.MIN;

    /** The rooms in rows that were announced before this no longer hold. */
    Instant venueSince = Instant.MIN;

    private @Nullable Integer number;
    private @Nullable String name;
    private @Nullable String venue;
    private @Nullable String link;

    RoundHistory(List<RoundHistory> follows) {
        this.follows = follows;
    }

    void take(DriveNotice notice) {
        Facts facts = notice.facts();
        LocalDate newDay = notice.day();
        if (notice.voidsTime()
                || (startsAt != null && facts.startsAt() != null && !startsAt.equals(facts.startsAt()))) {
            callOff(notice);
        }
        if (facts.startsAt() != null) {
            endsAt = facts.endsAt() == null && facts.startsAt().equals(startsAt) ? endsAt : facts.endsAt();
            startsAt = facts.startsAt();
        }
        day = startsAt != null ? null : newDay == null ? day : newDay;
        number = number == null ? facts.stageNumber() : number;
        name = name == null ? facts.stage() : name;
        if (facts.startsAt() != null || newDay != null) {
            interruption = null;
        } else if (notice.voidsTime()) {
            interruption =
                    new Interruption(Objects.requireNonNull(facts.change()), name, notice.id(), notice.publishedAt());
        }
        if (facts.venue() != null && !SAME_VENUE.matcher(facts.venue()).matches()) {
            venueSince = venue == null || venue.equalsIgnoreCase(facts.venue()) ? venueSince : notice.rankedAt();
            venue = facts.venue();
        }
        link = facts.link() == null ? link : facts.link();
        notices.add(notice);
    }

    /** Drops its time, and the slots that went with it. The venue stays. */
    void callOff(DriveNotice notice) {
        startsAt = null;
        endsAt = null;
        day = null;
        timeSince = notice.rankedAt();
    }

    Round round() {
        List<String> ids = notices.stream().map(DriveNotice::id).toList();
        return new Round(notices.get(0).threadId(), name, startsAt, endsAt, day, venue, link, interruption, ids);
    }

    boolean overAt(Instant time) {
        // A day is over, in every zone, once the next has ended in Greenwich.
        return day != null
                ? LocalDate.ofInstant(time, ZoneOffset.UTC).isAfter(day.plusDays(1))
                : startsAt != null
                        && Objects.requireNonNullElse(endsAt, startsAt)
                                .plus(LASTS)
                                .isBefore(time);
    }

    boolean cancelled() {
        return interruption != null && interruption.change() == DriveChange.ROUND_CANCELLED;
    }

    /** Whether a list says who is in it. */
    boolean listed() {
        return notices.get(0).hasList() || notices.stream().anyMatch(DriveNotice::advances);
    }

    /** Whether the notice gives its number or its name. */
    boolean namedBy(DriveNotice notice) {
        Facts facts = notice.facts();
        boolean sameNumber = number != null && number.equals(facts.stageNumber());
        boolean sameName = name != null && name.equalsIgnoreCase(facts.stage());
        return sameName
                ? sameNumber || number == null || facts.stageNumber() == null
                : sameNumber && mayBeMeantBy(notice);
    }

    /** Whether nothing in the notice rules it out, as another number does, or a test against an interview. */
    boolean mayBeMeantBy(DriveNotice notice) {
        Integer other = notice.facts().stageNumber();
        List<Pattern> own = kinds(name == null ? notices.get(0).headline() : name);
        List<Pattern> meant = kinds(Objects.requireNonNullElse(notice.facts().stage(), notice.headline()));
        return (number == null || other == null || number.equals(other))
                && (own.isEmpty() || meant.isEmpty() || own.stream().anyMatch(meant::contains));
    }

    private static List<Pattern> kinds(String words) {
        return KINDS.stream().filter(kind -> kind.matcher(words).find()).toList();
    }
}
