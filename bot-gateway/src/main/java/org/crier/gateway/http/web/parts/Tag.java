package org.crier.gateway.http.web.parts;

import java.util.Locale;
import java.util.Optional;
import org.crier.model.delivery.Outcome;
import org.crier.model.notice.Category;
import org.crier.model.notice.CriteriaVerdict;
import org.crier.model.notice.DriveChange;

/** A few words on a coloured ground. The words carry the meaning, and the colour only helps. */
public record Tag(String text, Tone tone) {
    public enum Tone {
        PLAIN,
        GOOD,
        WARN,
        BAD,
        INFO,
        PLUM;

        public String css() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static Tag of(Category category) {
        return new Tag(
                category.tag(),
                switch (category) {
                    case JOB_POSTING -> Tone.INFO;
                    case SHORTLISTING -> Tone.PLUM;
                    case PLACEMENT_OFFER -> Tone.GOOD;
                    case REMINDER, UPDATE -> Tone.WARN;
                    default -> Tone.PLAIN;
                });
    }

    /** For a change that calls a drive or a round off. */
    public static Tag of(DriveChange change) {
        boolean cancelled = change == DriveChange.CANCELLED || change == DriveChange.ROUND_CANCELLED;
        return new Tag(cancelled ? "Cancelled" : change.callsOff() ? "Postponed" : "Rescheduled", Tone.BAD);
    }

    public static Tag of(Outcome outcome) {
        return new Tag(
                outcome.wireName(),
                switch (outcome) {
                    case SENT -> Tone.GOOD;
                    case FAILED -> Tone.BAD;
                    case HELD, RETRYING -> Tone.WARN;
                    case SKIPPED, RECALLED -> Tone.PLAIN;
                });
    }

    public static Optional<Tag> of(CriteriaVerdict verdict) {
        if (verdict instanceof CriteriaVerdict.Missed missed) {
            return Optional.of(new Tag("Not eligible: " + missed.reason(), Tone.PLAIN));
        }
        if (verdict instanceof CriteriaVerdict.Partial partial) {
            return Optional.of(new Tag(partial.line(), Tone.INFO));
        }
        return verdict instanceof CriteriaVerdict.Met
                ? Optional.of(new Tag("You meet the criteria", Tone.GOOD))
                : Optional.empty();
    }
}
