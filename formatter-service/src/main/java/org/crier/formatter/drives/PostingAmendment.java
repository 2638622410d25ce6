package org.crier.formatter.drives;

import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.crier.formatter.archive.Archive;
import org.crier.formatter.archive.ReadingRecord;
import org.crier.formatter.reading.CriteriaChangeReader;
import org.crier.formatter.reading.DriveChangeReader;
import org.crier.formatter.reading.FactsBuilder;
import org.crier.formatter.reading.NoticeReading;
import org.crier.formatter.reading.PortalTemplate;
import org.crier.model.drive.Drive;
import org.crier.model.drive.Posting;
import org.crier.model.notice.Category;
import org.crier.model.notice.DriveChange;
import org.crier.model.notice.Evidence;
import org.crier.model.placement.Job;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a notice alters its drive's posting. A deadline for anything but applying does not.
 *
 * @param drive as its other notices leave it; null where there is none
 * @param wasPosting an earlier version of this notice is the drive's posting
 * @param job the portal's, if the drive has one
 */
record PostingAmendment(NoticeReading reading, @Nullable Drive drive, boolean wasPosting, Optional<Job> job) {
    private static final Pattern APPLYING = Pattern.compile("(?i)\\b(?:appl(?:y|ying|ications?)|reg(?:ist\\w+|n))\\b");
    private static final Pattern OTHER_DUTY = Pattern.compile(
            "(?i)\\b(?:confirm\\w*|accept\\w*|offers?|documents?|attendance|consent|slots?|assignments?|tests?|assessments?|fees?|pay\\w*|feedback)\\b");

    static PostingAmendment of(NoticeReading reading, @Nullable String driveId, Archive archive, Optional<Job> job) {
        String id = reading.origin().id();
        Drive stored =
                driveId == null ? null : archive.get(Drive.class, driveId).orElse(null);
        boolean wasPosting = stored != null
                && stored.posting() != null
                && id.equals(stored.posting().noticeId());
        boolean hasVersion =
                stored != null && archive.get(ReadingRecord.class, id).isPresent();
        return new PostingAmendment(
                reading,
                stored != null && hasVersion
                        ? new DriveHistory(archive, stored.id())
                                .replacing(id, null)
                                .orElse(null)
                        : stored,
                wasPosting,
                job);
    }

    NoticeReading applied() {
        FactsBuilder builder = new FactsBuilder(reading);
        Posting posted = drive == null ? null : drive.posting();
        Instant announced = posted == null ? job.map(Job::deadline).orElse(null) : posted.deadline();
        boolean earlier = builder.deadline != null && announced != null && builder.deadline.isBefore(announced);
        if (reading.form() == PortalTemplate.NEW_DEADLINE) {
            builder.change = builder.deadline == null || posted == null || earlier
                    ? DriveChange.CORRECTED
                    : DriveChange.EXTENDED;
            builder.restsOn(Evidence.Claim.CHANGE, reading.origin().title());
            return reading.with(builder);
        }
        boolean posting = reading.category() == Category.JOB_POSTING;
        boolean amendable = !wasPosting && (posted != null || job.isPresent());
        Optional<CriteriaChangeReader.Found> criteria = amendable && (!posting || builder.change != null)
                ? CriteriaChangeReader.read(reading)
                : Optional.empty();
        String due = reading.evidenceFor(Evidence.Claim.DEADLINE);
        // An earlier deadline needs no word of correction: a reminder must not come after it.
        boolean broughtForward = reading.freeText()
                && !posting
                && earlier
                && forApplying(due)
                && Objects.requireNonNull(builder.deadline)
                        .isAfter(reading.origin().publishedAt());
        if (builder.change == null
                && drive != null
                && drive.halt() != null
                && DriveChangeReader.resumes(reading.wording())) {
            builder.change =
                    builder.deadline != null && forApplying(due) ? DriveChange.EXTENDED : DriveChange.RESCHEDULED;
            builder.restsOn(Evidence.Claim.CHANGE, reading.origin().title());
        }
        if (builder.change == null && (broughtForward || criteria.isPresent())) {
            builder.change = DriveChange.CORRECTED;
            builder.restsOn(
                    Evidence.Claim.CHANGE,
                    criteria.map(CriteriaChangeReader.Found::words).orElse(due));
        }
        if (builder.change == null || !builder.change.amendsPosting()) {
            return reading.with(builder);
        }
        if (!forApplying(due) && (!due.isEmpty() || !reading.students().isEmpty())) {
            builder.change = null;
            builder.restsOn(Evidence.Claim.CHANGE, null);
            return reading.with(builder);
        }
        if (wasPosting || (posting && !amendable)) {
            return reading.as(Category.JOB_POSTING);
        }
        builder.change = earlier || criteria.isPresent() ? DriveChange.CORRECTED : builder.change;
        builder.eligibility = criteria.map(CriteriaChangeReader.Found::criteria).orElse(null);
        return reading.with(builder).as(posting ? Category.UPDATE : reading.category());
    }

    private boolean forApplying(String due) {
        String words = reading.origin().title() + "\n" + due;
        boolean beforeRounds = drive == null || drive.standings().isEmpty();
        return reading.students().isEmpty()
                && (APPLYING.matcher(due).find()
                        || (!OTHER_DUTY.matcher(words).find()
                                && (beforeRounds || APPLYING.matcher(words).find())));
    }
}
