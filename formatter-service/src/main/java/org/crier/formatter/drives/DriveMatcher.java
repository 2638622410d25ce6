package org.crier.formatter.drives;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.crier.formatter.archive.Archive;
import org.crier.formatter.archive.Filing;
import org.crier.formatter.markup.WordMatcher;
import org.crier.formatter.reading.CriteriaChangeReader;
import org.crier.formatter.reading.DriveChangeReader;
import org.crier.formatter.reading.FactsBuilder;
import org.crier.formatter.reading.NoticeReading;
import org.crier.model.Companies;
import org.crier.model.Ids;
import org.crier.model.drive.Drive;
import org.crier.model.notice.Category;
import org.crier.model.notice.Evidence;
import org.crier.model.placement.Job;
import org.jspecify.annotations.Nullable;

/** Places a notice in its drive, and completes it from the drive's job. */
public record DriveMatcher(Archive archive) {
    private static final Set<Category> OF_A_DRIVE = Set.of(
            Category.JOB_POSTING, Category.SHORTLISTING, Category.UPDATE, Category.REMINDER, Category.PLACEMENT_OFFER);

    /** A company that returns after this long begins afresh. */
    private static final Duration LONGEST_PAUSE = Duration.ofDays(180);

    /** Last season's jobs still tell which names are companies. */
    private static final Duration JOBS_KNOWN_FOR = Duration.ofDays(540);

    /** @param earlier the filing of the version that it replaces. An admin's choice of a drive stands */
    public MatchedNotice match(NoticeReading reading, @Nullable Filing earlier) {
        String ownDrive = earlier == null ? null : earlier.driveId();
        String chosen = earlier != null && earlier.driveChosen() ? ownDrive : null;
        boolean mayChangeDrive = reading.category() == Category.ANNOUNCEMENT
                && (CriteriaChangeReader.read(reading).isPresent()
                        || DriveChangeReader.resumes(reading.wording())
                        || (reading.facts().deadline() != null
                                && WordMatcher.contain(reading.evidenceFor(Evidence.Claim.DEADLINE), "offer")));
        if (mayChangeDrive) {
            // It is an update if it is about a drive that is known.
            MatchedNotice update = match(reading.as(Category.UPDATE), earlier);
            if (!update.mayBelongTo().isEmpty()
                    || (update.driveId() != null
                            && archive.get(Drive.class, update.driveId()).isPresent())) {
                return update;
            }
        }
        if (!OF_A_DRIVE.contains(reading.category())) {
            return new MatchedNotice(reading, reading, chosen, List.of());
        }
        Instant now = reading.origin().publishedAt();
        List<Job> jobs = jobs(now);
        List<Drive> active = activeAt(now);
        DriveRecogniser.Recognised known = reading.freeText()
                ? new DriveRecogniser(jobs, active).recognise(reading)
                : new DriveRecogniser.Recognised(
                        reading, Objects.requireNonNullElse(reading.facts().role(), ""), true);
        String company = known.reading().facts().company();
        if (company == null) {
            return new MatchedNotice(known.reading(), known.reading(), chosen, List.of());
        }
        List<Drive> ofCompany = active.stream()
                .filter(drive -> DriveChooser.ofCompany(drive, company))
                .flatMap(drive -> archive.get(Drive.class, drive.id()).stream())
                .toList();
        DriveChooser.Choice choice = chosen != null
                ? new DriveChooser.Choice(chosen, List.of())
                : new DriveChooser(known, ofCompany, ownDrive).choose(() -> newId(company, known.role(), reading));
        String driveId = choice.driveId();
        Optional<Job> job = (driveId == null || (chosen != null && reading.category() != Category.JOB_POSTING))
                ? Optional.empty()
                : JobMatcher.match(jobs, company, known.role(), now);
        NoticeReading stated =
                PostingAmendment.of(known.reading(), driveId, archive, job).applied();
        FactsBuilder builder = new FactsBuilder(stated);
        job.ifPresent(found -> JobMatcher.complete(found, stated.category(), builder));
        return new MatchedNotice(stated, stated.with(builder), driveId, choice.mayBelongTo());
    }

    /** Without their students and rounds. */
    public List<Drive> activeAt(Instant now) {
        Instant since = now.minus(LONGEST_PAUSE);
        return archive.after(Drive.class, "activeAt", since, "standings", "rounds", "duties").stream()
                .filter(drive -> drive.activeAt().isAfter(since))
                .toList();
    }

    List<Job> jobs(Instant now) {
        return archive.after(
                Job.class, "readAt", now.minus(JOBS_KNOWN_FOR), "description", "payDetails", "documents", "skills");
    }

    /** The first drive of a company and role goes by those alone, and a further one also by the notice that begins it. */
    private String newId(String company, String role, NoticeReading reading) {
        String id = Ids.of(Companies.key(company), WordMatcher.key(role));
        return archive.get(Drive.class, id).isEmpty()
                ? id
                : Ids.of(id, reading.origin().id());
    }
}
