package org.crier.gateway.college.notices;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.crier.model.Ids;
import org.crier.model.notice.Eligibility;
import org.crier.model.notice.Facts;
import org.crier.model.notice.Fit;
import org.crier.model.people.Profile;
import org.crier.model.placement.Job;
import org.jspecify.annotations.Nullable;

/**
 * A job to apply for, as the portal and its posting describe it. At least one of the two exists.
 *
 * @param jobId its document of {@code Jobs}
 * @param noticeId its current posting in {@code Notices}
 * @param threadId what reminders go by; null without a posting
 */
public record Opening(
        String company,
        @Nullable String role,
        @Nullable String location,
        @Nullable String pay,
        @Nullable Instant deadline,
        @Nullable Instant postedAt,
        @Nullable Eligibility eligibility,
        List<String> hiringFlow,
        @Nullable String link,
        List<Job.Attachment> documents,
        @Nullable String jobId,
        @Nullable String noticeId,
        @Nullable String threadId) {

    /** A job that names no deadline counts as open for this long. */
    private static final Duration OPEN_WITHOUT_DEADLINE = Duration.ofDays(14);

    static Opening of(NoticeSummary posting) {
        Facts facts = posting.facts();
        return new Opening(
                Objects.requireNonNullElse(facts.company(), posting.title()),
                facts.role(),
                facts.location(),
                facts.pay(),
                facts.deadline(),
                posting.publishedAt(),
                facts.eligibility(),
                facts.hiringFlow(),
                facts.link(),
                List.of(),
                null,
                posting.id(),
                posting.threadId());
    }

    /** Where the two differ on the deadline, the one that was heard from last is right. */
    static Opening of(Job job, @Nullable NoticeSummary posting) {
        Facts facts = posting == null ? Facts.NONE : posting.facts();
        boolean postingIsNewer = posting != null && posting.publishedAt().isAfter(job.readAt());
        return new Opening(
                job.company(),
                job.role(),
                either(job.location(), facts.location()),
                job.pay() == null ? facts.pay() : job.pay().display(),
                postingIsNewer ? either(facts.deadline(), job.deadline()) : either(job.deadline(), facts.deadline()),
                posting == null ? job.createdAt() : posting.publishedAt(),
                either(facts.eligibility(), job.eligibility()),
                job.hiringFlow().isEmpty() ? facts.hiringFlow() : job.hiringFlow(),
                facts.link(),
                job.documents(),
                job.id(),
                posting == null ? null : posting.id(),
                posting == null ? null : posting.threadId());
    }

    /** Short enough for a button, and unchanged by a re-post. */
    public String id() {
        return jobId == null ? String.valueOf(threadId) : Ids.of(jobId);
    }

    /** {@code Quillon, Analyst} */
    public String name() {
        return role == null || role.isBlank() ? company : company + ", " + role;
    }

    public boolean openAt(Instant now) {
        return deadline == null
                ? postedAt != null && postedAt.plus(OPEN_WITHOUT_DEADLINE).isAfter(now)
                : deadline.isAfter(now);
    }

    public Fit fit(Profile profile) {
        return Fit.of(eligibility, profile);
    }

    private static <T> @Nullable T either(@Nullable T preferred, @Nullable T other) {
        return preferred == null ? other : preferred;
    }
}
