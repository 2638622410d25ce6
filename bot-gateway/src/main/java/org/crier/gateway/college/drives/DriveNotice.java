package org.crier.gateway.college.drives;

import java.util.Objects;
import org.crier.gateway.college.notices.NoticeSummary;
import org.crier.model.notice.Category;
import org.crier.model.notice.DriveChange;
import org.crier.model.notice.Facts;
import org.crier.model.notice.Student;
import org.crier.model.notice.StudentOutcome;
import org.jspecify.annotations.Nullable;

/**
 * A notice as one student sees it.
 *
 * @param hasList it names students, this one or others
 * @param decisive its list gives outcomes, which a seating plan does not
 * @param row their own row; null where the notice does not name them
 */
public record DriveNotice(
        NoticeSummary summary,
        boolean superseded,
        boolean hasList,
        boolean decisive,
        @Nullable Student row) {
    public Facts facts() {
        return summary.facts();
    }

    boolean namesThem() {
        return row != null;
    }

    boolean shortlist() {
        return summary.category() == Category.SHORTLISTING && decisive;
    }

    boolean selection() {
        return decisive && (summary.category() == Category.PLACEMENT_OFFER || facts().finalRound());
    }

    /** Listed, too, where it does not name them. */
    StudentOutcome outcome() {
        return row == null ? StudentOutcome.LISTED : row.outcome();
    }

    /** The office's words about them; empty where there are none. */
    String words() {
        return row == null ? "" : Objects.toString(row.evidence(), "");
    }

    boolean callsOff() {
        return facts().change() != null && facts().change().callsOff();
    }

    boolean haltsDrive() {
        return facts().change() != null && facts().change().haltsDrive();
    }

    /** Whether a time that was announced no longer holds. */
    boolean voidsTime() {
        return callsOff() || facts().change() == DriveChange.RESCHEDULED;
    }

    /** Current news for whoever is still in the drive, such as a venue. */
    boolean general() {
        return haltsDrive() || ((!superseded || voidsTime()) && !hasList && summary.category() != Category.JOB_POSTING);
    }

    boolean sameThreadAs(DriveNotice other) {
        return summary.threadId().equals(other.summary.threadId());
    }

    boolean sameStageAs(DriveNotice other) {
        Integer number = facts().stageNumber();
        return number != null && number.equals(other.facts().stageNumber());
    }

    /** Another list for the same stage is a second batch, and says nothing about those on the first. */
    boolean laterStageThan(DriveNotice earlier) {
        Integer own = facts().stageNumber();
        Integer other = earlier.facts().stageNumber();
        if (selection() || earlier.selection()) {
            return !earlier.selection();
        }
        return own != null && other != null && own > other;
    }

    /** Notices without a drive stand alone, with their re-posts. */
    String driveKey() {
        return Objects.requireNonNullElse(summary.driveId(), summary.threadId());
    }
}
