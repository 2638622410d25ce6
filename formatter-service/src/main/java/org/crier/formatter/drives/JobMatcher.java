package org.crier.formatter.drives;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.crier.formatter.reading.FactsBuilder;
import org.crier.model.notice.Category;
import org.crier.model.notice.Eligibility;
import org.crier.model.placement.Job;
import org.crier.model.placement.Pay;
import org.jspecify.annotations.Nullable;

/** Finds a notice's job, and fills in from it what the notice does not say. */
public final class JobMatcher {
    private JobMatcher() {}

    /** Of a role that was posted more than once, the posting nearest in time. */
    public static Optional<Job> match(List<Job> jobs, String company, String role, Instant publishedAt) {
        return KnownRoles.ofJobs(jobs).at(company).as(role).stream()
                .min(Comparator.comparing(
                        job -> Duration.between(Objects.requireNonNullElse(job.createdAt(), job.readAt()), publishedAt)
                                .abs()));
    }

    static void complete(Job job, Category category, FactsBuilder builder) {
        builder.jobId = job.id();
        if (category != Category.JOB_POSTING && category != Category.SHORTLISTING) {
            return;
        }
        Pay pay = job.pay();
        builder.pay = FactsBuilder.either(builder.pay, pay == null || pay.rupees() <= 0 ? null : pay.display());
        builder.location = FactsBuilder.either(builder.location, job.location());
        // The portal adds stages as a drive goes on, so its job knows better than the first posting did.
        if (!job.hiringFlow().isEmpty() && (builder.hiringFlow.isEmpty() || category == Category.SHORTLISTING)) {
            builder.hiringFlow = job.hiringFlow().stream().map(String::strip).toList();
        }
        if (category == Category.JOB_POSTING) {
            builder.eligibility = criteria(builder.eligibility, job.eligibility());
            builder.deadline = FactsBuilder.either(builder.deadline, job.deadline());
            builder.deadlineWords = builder.deadline == null ? builder.deadlineWords : null;
        }
    }

    /** The job's criteria replace typed ones that were not read whole. The job has no field for batches or backlogs, so those stay. */
    private static Eligibility criteria(@Nullable Eligibility typed, Eligibility ofJob) {
        if (typed == null || !typed.incomplete()) {
            return Objects.requireNonNullElse(typed, ofJob);
        }
        return new Eligibility(ofJob.courses(), ofJob.minimums(), typed.batches(), typed.noBacklogs(), true);
    }
}
