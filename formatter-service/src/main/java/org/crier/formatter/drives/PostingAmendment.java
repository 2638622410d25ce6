package org.crier.formatter.drives;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.crier.formatter.reading.CriteriaReader;
import org.crier.formatter.reading.FactsBuilder;
import org.crier.formatter.reading.NoticeReading;
import org.crier.model.notice.Category;
import org.crier.model.notice.DriveChange;
import org.crier.model.notice.Eligibility;
import org.crier.model.notice.Evidence;
import org.crier.model.placement.Job;
import org.jspecify.annotations.Nullable;

/** Decides whether a hand-written notice alters its drive's posting. A deadline for anything but applying does not. */
final class PostingAmendment {
    private static final Pattern APPLYING = Pattern.compile("(?i)\\b(?:appl(?:y|ying|ications?)|reg(?:ist\\w+|n))\\b");
    private static final Pattern OTHER_DUTY = Pattern.compile(
            "(?i)\\b(?:confirm\\w*|accept\\w*|offers?|documents?|attendance|consent|slots?|assignments?|tests?|assessments?|fees?|pay\\w*|feedback)\\b");

    private PostingAmendment() {}

    /** @param job the portal's, if the drive has one */
    static NoticeReading applied(NoticeReading reading, Drive drive, Optional<Job> job) {
        FactsBuilder builder = new FactsBuilder(reading);
        String due = reading.evidenceFor(Evidence.Claim.DEADLINE);
        String words = reading.origin().title() + "\n" + due;
        boolean forApplying = reading.students().isEmpty()
                && (APPLYING.matcher(due).find()
                        || (!OTHER_DUTY.matcher(words).find()
                                && (drive.lists().isEmpty()
                                        || APPLYING.matcher(words).find())));
        Instant announced =
                FactsBuilder.either(drive.deadline(), job.map(Job::deadline).orElse(null));
        boolean posting = reading.category() == Category.JOB_POSTING;
        // An earlier deadline needs no word of correction: a reminder must not come after it.
        if (builder.change == null
                && !posting
                && forApplying
                && builder.deadline != null
                && announced != null
                && builder.deadline.isBefore(announced)
                && builder.deadline.isAfter(reading.origin().publishedAt())) {
            builder.change = DriveChange.CORRECTED;
            builder.restsOn(Evidence.Claim.CHANGE, due);
        }
        if (builder.change == null || !builder.change.amendsPosting()) {
            return reading;
        }
        if (!forApplying && (!due.isEmpty() || !reading.students().isEmpty())) {
            builder.change = null;
            builder.restsOn(Evidence.Claim.CHANGE, null);
            return reading.with(builder);
        }
        if (builder.deadline != null && announced != null && builder.deadline.isBefore(announced)) {
            builder.change = DriveChange.CORRECTED;
        }
        if (reading.origin().id().equals(drive.postingId())) {
            return reading.as(Category.JOB_POSTING);
        }
        if (posting && drive.postingId() == null && job.isEmpty()) {
            return reading;
        }
        if (builder.change == DriveChange.CORRECTED && CriteriaReader.mentionsCriteria(reading.wording())) {
            builder.eligibility = onlyMarks(builder.eligibility);
        }
        return reading.with(builder).as(posting ? Category.UPDATE : reading.category());
    }

    /** A correction restates some criteria and leaves others, so nobody is known to meet them all afterwards. */
    private static Eligibility onlyMarks(@Nullable Eligibility stated) {
        return new Eligibility(List.of(), stated == null ? List.of() : stated.minimums(), List.of(), false, true);
    }
}
