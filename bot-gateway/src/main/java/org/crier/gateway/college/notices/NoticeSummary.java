package org.crier.gateway.college.notices;

import java.time.Instant;
import java.util.List;
import org.crier.model.drive.Drive;
import org.crier.model.drive.Interruption;
import org.crier.model.notice.Category;
import org.crier.model.notice.Facts;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Notice} without its texts and its student list, which make up nearly all of its size.
 *
 * @param later once a {@link Viewer} has it: what has changed since, which its facts then show too
 */
public record NoticeSummary(
        String id,
        String threadId,
        @Nullable String driveId,
        String title,
        String headline,
        Instant publishedAt,
        Category category,
        Facts facts,
        List<String> later,
        @Nullable Interruption calledOff) {
    static final List<String> FIELDS =
            List.of("threadId", "driveId", "title", "headline", "publishedAt", "category", "facts");

    public String driveKey() {
        return Drive.idOf(driveId, threadId);
    }
}
