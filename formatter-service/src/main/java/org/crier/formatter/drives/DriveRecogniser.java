package org.crier.formatter.drives;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crier.formatter.reading.FactsBuilder;
import org.crier.formatter.reading.NoticeReading;
import org.crier.model.drive.Drive;
import org.crier.model.notice.Category;
import org.crier.model.notice.Evidence;
import org.crier.model.placement.Job;

/** Finds the known drive that a hand-written notice means. */
record DriveRecogniser(List<Job> jobs, List<Drive> drives) {

    /**
     * @param reading with its company and role in their known spelling
     * @param role under which its drive is kept; empty for a drive whose notices name none
     * @param certain no other known drive can be meant
     */
    record Recognised(NoticeReading reading, String role, boolean certain) {}

    /** People write "QTG" where the portal writes "Quillon Technology Group (QTG)", and leave out a role that is obvious. */
    Recognised recognise(NoticeReading reading) {
        KnownRoles<Drive.Name> all = new KnownRoles<>(
                Stream.concat(
                                jobs.stream().map(job -> new Drive.Name(job.company(), job.role())),
                                drives.stream().flatMap(DriveRecogniser::names))
                        .toList(),
                Drive.Name::company,
                Drive.Name::role);
        FactsBuilder builder = new FactsBuilder(reading);
        String title = reading.origin().title();
        String telling = title + "\n" + reading.evidenceFor(Evidence.Claim.CHANGE);
        KnownRoles<Drive.Name> own = builder.company == null ? all.namedIn(telling) : all.at(builder.company);
        // A known company in the title outranks a guess from a sentence, and one that swallowed the role.
        if (own.known().isEmpty()
                && builder.company != null
                && !reading.evidenceFor(Evidence.Claim.COMPANY)
                        .matches("(?i)\\W*(?:name|company|organi|employer|recruiter).*")) {
            own = all.namedIn(!title.contains(builder.company) ? title : builder.change == null ? "" : builder.company);
        }
        if (!own.known().isEmpty()) {
            builder.restsOn(
                    Evidence.Claim.COMPANY,
                    builder.company == null ? title : reading.evidenceFor(Evidence.Claim.COMPANY));
            // "Addendum: Quillon Analyst" names the role "Analyst".
            builder.role = builder.role == null
                    ? null
                    : builder.role.replaceFirst(
                            "(?i)^(?:" + Pattern.quote(own.known().get(0).company()) + "|"
                                    + Pattern.quote(String.valueOf(builder.company)) + ") +",
                            "");
            builder.company = own.known().get(0).company();
        }
        // A posting that names no role may well be for a new one.
        boolean newPosting = reading.category() == Category.JOB_POSTING && builder.change == null;
        List<Drive.Name> meant = builder.role != null
                ? own.as(builder.role)
                : newPosting ? List.of() : own.implied(telling, reading.wording());
        if (meant.isEmpty()
                && !newPosting
                && own.known().stream().allMatch(known -> known.role().isEmpty())) {
            meant = own.known();
        }
        String role = meant.isEmpty()
                ? Objects.toString(builder.role, "")
                : meant.get(0).role();
        builder.role = role.isEmpty() ? builder.role : role;
        return new Recognised(
                reading.with(builder),
                role,
                (own.known().isEmpty() || !meant.isEmpty()) && all.companiesIn(telling) <= 1);
    }

    /** Once a drive has a role, its notices that named none do not make it a second drive. */
    private static Stream<Drive.Name> names(Drive drive) {
        return drive.names().stream()
                .map(name -> name.role().isEmpty()
                        ? new Drive.Name(name.company(), Objects.toString(drive.role(), ""))
                        : name);
    }
}
