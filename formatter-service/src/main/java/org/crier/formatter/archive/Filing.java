package org.crier.formatter.archive;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Where a version of a notice stands among the others.
 *
 * @param driveChosen an admin has put it into a drive that it does not name. Its later versions stay there
 * @param rankedAt orders its thread and its drive
 * @param deadlineAt when its deadline last changed
 * @param criteriaAt when its criteria last changed
 * @param sourceTime the source's own time for this version, where it gives one
 */
public record Filing(
        @Nullable String driveId,
        boolean driveChosen,
        Use use,
        Instant rankedAt,
        Instant deadlineAt,
        Instant criteriaAt,
        @Nullable Instant sourceTime) {

    public enum Use {
        ORDINARY,
        /** It repeats the last notice of its thread word for word, and so is neither shown nor counted. */
        REPEAT,
        /** It counts for its drive, but a summary or a policy's page is shown in its place. */
        HANDED_OVER,
        /** It is shown in the place of an offer mail, which is what counts. */
        SUMMARY
    }

    /** For a notice that has no earlier version and replaces none. */
    public static Filing first(@Nullable String driveId, Use use, Instant publishedAt) {
        return new Filing(driveId, false, use, publishedAt, publishedAt, publishedAt, null);
    }

    public Filing movedTo(String otherDrive, boolean chosen) {
        return new Filing(otherDrive, chosen, use, rankedAt, deadlineAt, criteriaAt, sourceTime);
    }
}
