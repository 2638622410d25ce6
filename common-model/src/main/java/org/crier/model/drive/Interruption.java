package org.crier.model.drive;

import java.time.Instant;
import java.util.Objects;
import org.crier.model.Times;
import org.crier.model.notice.DriveChange;
import org.jspecify.annotations.Nullable;

/** The news that a drive, or one round of it, does not take place as announced. */
public record Interruption(DriveChange change, @Nullable String round, String noticeId, Instant at) {

    /** A sentence in plain text, without its full stop. */
    public String words(Times times) {
        String subject = Objects.requireNonNullElse(round, "The round");
        return switch (change) {
                    case CANCELLED -> "The drive is cancelled";
                    case POSTPONED -> "The drive is postponed, with no new date yet";
                    case ROUND_CANCELLED -> subject + " is cancelled";
                    case ROUND_POSTPONED -> subject + " is postponed, with no new date yet";
                    case RESCHEDULED, EXTENDED, CORRECTED -> subject + " is rescheduled: see the notice";
                }
                + " (" + times.day(at) + ")";
    }
}
