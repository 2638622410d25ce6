package org.crier.model.drive;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import org.crier.model.notice.Category;
import org.crier.model.notice.DriveChange;
import org.crier.model.notice.Facts;
import org.crier.model.notice.StudentOutcome;
import org.jspecify.annotations.Nullable;

/**
 * What one notice tells its {@link Drive}.
 *
 * @param rankedAt its place among the drive's notices: when it was published, or just after the notice that it replaced
 * @param deadlineAt when its deadline was last changed, by its source or by a correction
 * @param criteriaAt the same for its criteria
 * @param sent subscribers were told of it
 * @param overrulesPortal the office wrote or corrected these terms itself, so the portal's job does not replace them
 * @param name null where it names no company, its drive is not known, or an admin had to choose that
 * @param day of the round that it announces without an hour
 * @param deadlineSentence empty without a deadline
 * @param unnumbered its list has a student without a number, who is in no group
 */
public record DriveNotice(
        String id,
        String threadId,
        Instant publishedAt,
        Instant rankedAt,
        Instant deadlineAt,
        Instant criteriaAt,
        boolean sent,
        boolean overrulesPortal,
        String headline,
        Drive.@Nullable Name name,
        Drive.@Nullable Kind kind,
        Category category,
        Facts facts,
        @Nullable LocalDate day,
        String deadlineSentence,
        List<Group> groups,
        boolean unnumbered) {

    /**
     * The students of whom the notice says the same.
     *
     * @param hasCells their rows have further cells, such as a lab
     * @param students their enrollment numbers
     */
    public record Group(
            StudentOutcome outcome,
            boolean hasCells,
            @Nullable Slot slot,
            Standing.@Nullable Offer offer,
            List<String> students) {

        public Group of(List<String> enrollments) {
            return new Group(outcome, hasCells, slot, offer, enrollments);
        }
    }

    /** A time in a student's own row. Without a day, it is on the day of the round. */
    public record Slot(
            @Nullable LocalDate day,
            LocalTime from,
            @Nullable LocalTime until,
            ZoneId zone) {}

    public boolean posts() {
        return category == Category.JOB_POSTING;
    }

    public boolean hasList() {
        return !groups.isEmpty() || unnumbered;
    }

    /** Whether its list says who goes on, which a seating plan and a list of those who are out do not. */
    boolean advances() {
        return groups.stream().anyMatch(group -> group.outcome().good());
    }

    boolean onlyRemoves() {
        return !groups.isEmpty() && groups.stream().allMatch(group -> group.outcome() == StudentOutcome.OUT);
    }

    boolean selects() {
        return advances() && (category == Category.PLACEMENT_OFFER || facts.finalRound());
    }

    boolean amendsPosting() {
        return facts.change() != null && facts.change().amendsPosting();
    }

    boolean haltsDrive() {
        return facts.change() != null && facts.change().haltsDrive();
    }

    /** Whether a time that was announced no longer holds. */
    boolean voidsTime() {
        return facts.change() != null
                && (facts.change().callsOff()
                        || facts.change() == DriveChange.RESCHEDULED
                        || (facts.change() == DriveChange.CORRECTED && facts.startsAt() != null));
    }

    /** Another list for the same stage is a second batch, and says nothing about those on the first. */
    boolean laterStageThan(DriveNotice earlier) {
        Integer own = facts.stageNumber();
        Integer other = earlier.facts.stageNumber();
        return (selects() || earlier.selects()) ? !earlier.selects() : own != null && other != null && own > other;
    }
}
