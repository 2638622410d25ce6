package org.crier.model.drive;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.crier.model.notice.Facts;
import org.crier.model.placement.Job;
import org.jspecify.annotations.Nullable;

/**
 * A document of {@code DriveRecords}: all that has happened in one selection. The formatter works it out again from the
 * drive's notices after each change, and everything else only reads it.
 *
 * @param title the headline of its posting, or else of its first notice
 * @param names each company and role by which its notices call it
 * @param halt set while the whole drive is cancelled or postponed
 * @param standings students with the same history share one
 * @param unnumbered one of its lists has a student without a number, who has no standing
 */
@MongoEntity(collection = "DriveRecords")
public record Drive(
        String id,
        String title,
        @Nullable String company,
        @Nullable String role,
        @Nullable Kind kind,
        List<Name> names,
        Instant activeAt,
        @Nullable Interruption halt,
        @Nullable Posting posting,
        List<String> hiringFlow,
        List<Round> rounds,
        List<Duty> duties,
        List<Standing> standings,
        boolean unnumbered) {

    public enum Kind {
        INTERNSHIP,
        FULL_TIME
    }

    /** @param role empty where the notice names none */
    public record Name(String company, String role) {}

    /**
     * Something that students must do by a deadline, other than applying.
     *
     * @param words the sentence that sets the deadline, which often says where
     * @param acceptsOffer the notice makes offers, so this is the time to accept them
     */
    public record Duty(
            String noticeId,
            String threadId,
            Instant deadline,
            boolean isDay,
            String words,
            @Nullable String place,
            boolean acceptsOffer) {}

    /** A notice whose drive is not known forms one of its own, with its re-posts. */
    public static String idOf(@Nullable String driveId, String threadId) {
        return Objects.requireNonNullElse(driveId, threadId);
    }

    /**
     * @param unordered at least one
     * @param job the portal's entry for it, which knows of changes that no notice tells
     */
    public static Drive of(String id, List<DriveNotice> unordered, @Nullable Job job) {
        List<DriveNotice> notices = unordered.stream()
                .sorted(Comparator.comparing(DriveNotice::rankedAt).thenComparing(DriveNotice::id))
                .toList();
        PostingHistory postingHistory = new PostingHistory(notices, job);
        RoundSchedule schedule = new RoundSchedule(notices);
        StandingHistory standingHistory = new StandingHistory(notices, schedule, postingHistory.posting());
        DriveNotice naming = notices.stream()
                .filter(DriveNotice::posts)
                .reduce((earlier, later) -> later)
                .or(() ->
                        notices.stream().filter(notice -> notice.name() != null).findFirst())
                .orElse(notices.get(0));
        List<Facts> facts = Stream.concat(Stream.of(naming), notices.stream())
                .map(DriveNotice::facts)
                .toList();
        return new Drive(
                id,
                naming.headline(),
                first(facts.stream().map(Facts::company)),
                first(facts.stream().map(Facts::role)),
                first(notices.stream().map(DriveNotice::kind)),
                notices.stream()
                        .map(DriveNotice::name)
                        .filter(Objects::nonNull)
                        .distinct()
                        .toList(),
                notices.get(notices.size() - 1).rankedAt(),
                postingHistory.halt(),
                postingHistory.posting(),
                postingHistory.hiringFlow(),
                schedule.rounds(),
                standingHistory.duties(),
                standingHistory.standings(),
                notices.stream().anyMatch(DriveNotice::unnumbered));
    }

    /** {@code Quillon, Analyst}. Without a role, the kind tells two drives of one company apart. */
    public String name() {
        String which = role == null && kind != null ? (kind == Kind.INTERNSHIP ? "internship" : "full-time") : role;
        return company == null ? title : company + (which == null ? "" : ", " + which);
    }

    /** Empty for a student whom none of its lists names. */
    public Optional<Standing> standingOf(String enrollment) {
        return standings.stream()
                .filter(standing -> standing.students().contains(enrollment))
                .findFirst();
    }

    /** The round that a notice announces, changes or lists the students of. */
    public Optional<Round> roundOf(String noticeId) {
        return rounds.stream()
                .filter(round -> round.noticeIds().contains(noticeId))
                .reduce((earlier, later) -> later);
    }

    private static <T> @Nullable T first(Stream<@Nullable T> values) {
        return values.filter(Objects::nonNull).findFirst().orElse(null);
    }
}
