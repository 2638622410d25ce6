package org.crier.gateway.college.notices;

import java.time.Instant;
import java.util.List;
import org.crier.model.notice.Category;
import org.crier.model.notice.Evidence;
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
        Facts facts,
        List<Evidence> evidence) {
    public static final List<String> FIELDS =
            List.of("threadId", "driveId", "title", "headline", "publishedAt", "category", "facts", "evidence");

    /** The office has set its deadline, which no reading of the portal overrules. */
    boolean deadlineCorrected() {
        return evidence.stream().anyMatch(each -> each.claim() == Evidence.Claim.DEADLINE && each.byOffice());
    }
}
