package org.crier.gateway.college.notices;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.crier.model.Ids;
import org.crier.model.drive.Drive;
import org.crier.model.drive.Posting;
import org.crier.model.notice.CriteriaVerdict;
import org.crier.model.notice.DriveChange;
import org.crier.model.notice.Eligibility;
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

    /** A job of the portal that no notice has spoken of. */
    static Opening of(Job job) {
        return new Opening(
                job.company(),
                job.role(),
                job.location(),
                job.pay() == null ? null : job.pay().display(),
                job.deadline(),
                job.createdAt(),
                job.eligibility(),
                job.hiringFlow(),
                null,
                job.documents(),
                job.id(),
                null,
                null,
                false,
                null,
                null);
    }

    /** @param job gives its documents, and the portal's spelling of its name */
    static Opening of(Drive drive, Posting posting, @Nullable Job job, Viewer viewer) {
        return new Opening(
                job != null ? job.company() : Objects.requireNonNullElse(drive.company(), drive.title()),
                job != null ? job.role() : drive.role(),
                viewer.view(posting.location()),
                posting.pay(),
                posting.deadline(),
                posting.postedAt(),
                posting.eligibility(),
                drive.hiringFlow(),
                viewer.view(posting.link()),
                job == null ? List.of() : job.documents(),
                posting.jobId(),
                posting.noticeId(),
                posting.threadIds().stream().findFirst().orElse(null),
                posting.deadlineIsDay(),
                viewer.view(posting.deadlineWords()),
                drive.halt() == null ? null : drive.halt().change());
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

    public CriteriaVerdict verdict(Profile profile) {
        return CriteriaVerdict.of(eligibility, profile);
    }
}
