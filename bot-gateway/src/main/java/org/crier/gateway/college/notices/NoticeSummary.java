package org.crier.gateway.college.notices;

import java.time.Instant;
import java.util.List;
import org.crier.model.notice.Category;
import org.crier.model.notice.Facts;
import org.jspecify.annotations.Nullable;

/** A {@link Notice} without its texts and its student list, which make up nearly all of its size. */
public record NoticeSummary(
        String id,
        String threadId,
        @Nullable String driveId,
        String title,
        String headline,
        Instant publishedAt,
        Category category,
        Facts facts) {
    public static final List<String> FIELDS =
            List.of("threadId", "driveId", "title", "headline", "publishedAt", "category", "facts");
}
