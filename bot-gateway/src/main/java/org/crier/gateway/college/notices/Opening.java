package org.crier.gateway.college.notices;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.crier.model.Ids;
import org.crier.model.notice.DriveChange;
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
 * @param deadlineIsDay the posting names no hour
 * @param deadlineWords its own words for a deadline that cannot be read with certainty
 * @param halt the drive is cancelled or postponed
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
        @Nullable String threadId,
        boolean deadlineIsDay,
        @Nullable String deadlineWords,
        @Nullable DriveChange halt) {

    /** A job that names no deadline counts as open for this long. */
    static final Duration OPEN_WITHOUT_DEADLINE = Duration.ofDays(14);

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
                posting.threadId(),
                facts.deadlineIsDay(),
                facts.deadlineWords(),
                null);
    }

    /** Where the two differ on the deadline, the one that was heard from last is right. */
    static Opening of(Job job, @Nullable NoticeSummary posting) {
        Facts facts = posting == null ? Facts.NONE : posting.facts();
        boolean postingIsNewer = posting != null && posting.publishedAt().isAfter(job.readAt());
        Instant deadline = posting != null && posting.deadlineCorrected()
                ? facts.deadline()
                : postingIsNewer ? either(facts.deadline(), job.deadline()) : either(job.deadline(), facts.deadline());
        return new Opening(
                job.company(),
                job.role(),
                either(job.location(), facts.location()),
                job.pay() == null ? facts.pay() : job.pay().display(),
                deadline,
                posting == null ? job.createdAt() : posting.publishedAt(),
                either(facts.eligibility(), job.eligibility()),
                job.hiringFlow().isEmpty() ? facts.hiringFlow() : job.hiringFlow(),
                facts.link(),
                job.documents(),
                job.id(),
                posting == null ? null : posting.id(),
                posting == null ? null : posting.threadId(),
                facts.deadlineIsDay() && Objects.equals(deadline, facts.deadline()),
                deadline == null ? facts.deadlineWords() : null,
                null);
    }

    /** @param latestWord false where the portal has been read since, so that only an earlier deadline overrules it */
    Opening after(DriveChange change, Facts news, boolean latestWord) {
        Facts stated = change.amendsPosting() ? news : Facts.NONE;
        boolean earlier = stated.deadline() != null
                && deadline != null
                && stated.deadline().isBefore(deadline);
        boolean moved = earlier || (latestWord && (stated.deadline() != null || stated.deadlineWords() != null));
        return new Opening(
                company,
                role,
                either(stated.location(), location),
                either(stated.pay(), pay),
                moved ? stated.deadline() : deadline,
                postedAt,
                either(stated.eligibility(), eligibility),
                hiringFlow,
                either(stated.link(), link),
                documents,
                jobId,
                noticeId,
                threadId,
                moved ? stated.deadlineIsDay() : deadlineIsDay,
                moved ? stated.deadlineWords() : deadlineWords,
                change.haltAfter(halt, news.deadline() != null));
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
        if (halt == DriveChange.CANCELLED) {
            return false;
        }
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
