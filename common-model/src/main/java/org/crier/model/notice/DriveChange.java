package org.crier.model.notice;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a notice does to a drive that was announced before. */
public enum DriveChange {
    CANCELLED,
    /** The whole drive is put off, with no new date. */
    POSTPONED,
    ROUND_CANCELLED,
    /** One round is put off, with no new date. */
    ROUND_POSTPONED,
    /** A round has a new time. */
    RESCHEDULED,
    /** There is longer to apply. */
    EXTENDED,
    /** The deadline or the terms are other than was announced. */
    CORRECTED;

    /** Whether there is nothing to apply for or to attend, until further news. */
    public boolean haltsDrive() {
        return this == CANCELLED || this == POSTPONED;
    }

    /** Whether something that was announced will not take place as announced, and has no new time. */
    public boolean callsOff() {
        return haltsDrive() || this == ROUND_CANCELLED || this == ROUND_POSTPONED;
    }

    /** Whether the notice's deadline and terms replace the posting's. */
    public boolean amendsPosting() {
        return this == EXTENDED || this == CORRECTED;
    }

    /**
     * What halts a drive after this change; null if it goes on.
     *
     * @param halt what halted it before
     * @param setsDeadline the notice says until when students can apply
     */
    public @Nullable DriveChange haltAfter(@Nullable DriveChange halt, boolean setsDeadline) {
        if (this == CANCELLED || (this == POSTPONED && !setsDeadline)) {
            return this;
        }
        return this == RESCHEDULED || (amendsPosting() && setsDeadline) ? null : halt;
    }

    @JsonValue
    public String wireName() {
        return name().toLowerCase(Locale.ROOT);
    }
}
