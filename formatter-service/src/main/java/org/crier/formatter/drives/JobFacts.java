package org.crier.formatter.drives;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.crier.formatter.reading.FactSheet;
import org.crier.model.notice.Category;
import org.crier.model.placement.Job;
import org.crier.model.placement.Pay;

/** Finds a notice's job, and fills in from it what the notice does not say. */
public final class JobFacts {
    private JobFacts() {}

    /** Of a role that was posted more than once, the posting nearest in time. */
    public static Optional<Job> match(List<Job> jobs, String company, String role, Instant publishedAt) {
        return Openings.ofJobs(jobs).at(company).as(role).stream()
                .min(Comparator.comparing(
                        job -> Duration.between(Objects.requireNonNullElse(job.createdAt(), job.readAt()), publishedAt)
                                .abs()));
    }

    static void complete(Job job, Category category, FactSheet sheet) {
        sheet.jobId = job.id();
        if (category != Category.JOB_POSTING && category != Category.SHORTLISTING) {
            return;
        }
        Pay pay = job.pay();
        sheet.pay = FactSheet.either(sheet.pay, pay == null || pay.rupees() <= 0 ? null : pay.display());
        sheet.location = FactSheet.either(sheet.location, job.location());
        // The portal adds stages as a drive goes on, so its job knows better than the first posting did.
        if (!job.hiringFlow().isEmpty() && (sheet.hiringFlow.isEmpty() || category == Category.SHORTLISTING)) {
            sheet.hiringFlow = job.hiringFlow().stream().map(String::strip).toList();
        }
        if (category == Category.JOB_POSTING) {
            sheet.eligibility = FactSheet.either(sheet.eligibility, job.eligibility());
            sheet.deadline = FactSheet.either(sheet.deadline, job.deadline());
        }
    }
}
