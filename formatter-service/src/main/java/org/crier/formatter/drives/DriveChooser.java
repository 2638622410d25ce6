package org.crier.formatter.drives;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.formatter.markup.WordMatcher;
import org.crier.formatter.reading.CriteriaChangeReader;
import org.crier.formatter.reading.NoticeReading;
import org.crier.model.Companies;
import org.crier.model.drive.Drive;
import org.crier.model.drive.Standing;
import org.crier.model.notice.Category;
import org.crier.model.notice.Facts;
import org.crier.model.notice.Student;
import org.jspecify.annotations.Nullable;

/**
 * Tells a company's drives apart: by role, by kind, by time and by their students. Without evidence it chooses none.
 *
 * @param ownDrive that of the version which the notice replaces
 */
record DriveChooser(
        DriveRecogniser.Recognised known,
        List<Drive> ofCompany,
        @Nullable String ownDrive) {
    /** After this long without news, a list of wholly other students or a new posting begins another drive. */
    private static final Duration LONGEST_SILENCE = Duration.ofDays(21);

    private static final Pattern INTERNSHIP = Pattern.compile("(?i)\\bintern(?:s|ships?)?\\b");
    private static final Pattern FULL_TIME = Pattern.compile(
            "(?i)\\b(?:full[- ]?time|(?-i:FTE?)|final placements?|(?<!pre[- ])placement (?:offers?|results?|shortlist|selects?|interviews?))\\b");

    /** @param driveId null where the notice is in none */
    record Choice(@Nullable String driveId, List<Drive> mayBelongTo) {}

    /** Null where the title and the role name neither kind, or both. */
    static Drive.@Nullable Kind kindOf(NoticeReading reading) {
        String words = reading.origin().title() + " "
                + Objects.toString(reading.facts().role(), "");
        boolean internship = INTERNSHIP.matcher(words).find();
        return internship == FULL_TIME.matcher(words).find()
                ? null
                : internship ? Drive.Kind.INTERNSHIP : Drive.Kind.FULL_TIME;
    }

    static boolean ofCompany(Drive drive, String company) {
        return drive.names().stream()
                .anyMatch(name -> Companies.key(name.company()).equals(Companies.key(company)));
    }

    Choice choose(Supplier<String> newId) {
        NoticeReading reading = known.reading();
        Facts facts = reading.facts();
        List<Drive> named = those(
                ofCompany,
                drive -> known.role().isEmpty()
                        || drive.names().stream()
                                .anyMatch(name -> WordMatcher.key(name.role()).equals(WordMatcher.key(known.role()))));
        if (named.stream().anyMatch(drive -> drive.id().equals(ownDrive))) {
            return new Choice(ownDrive, List.of());
        }
        List<Drive> possible = those(named, drive -> !ofOtherKind(drive) && !ofOtherIntake(drive));
        Optional<Drive> meant = Stream.<Predicate<Drive>>of(
                        drive -> known.certain(),
                        this::sharesStudents,
                        drive -> drive.kind() != null && drive.kind() == kindOf(reading),
                        drive -> known.certain() && !silent(drive))
                .map(evidence -> those(possible, evidence))
                .filter(found -> found.size() == 1)
                .map(found -> found.get(0))
                .findFirst()
                .or(() -> reading.freeText()
                        ? Optional.empty()
                        : possible.stream().max(Comparator.comparing(Drive::activeAt)));
        if (meant.filter(drive -> !wouldPutOutStrangers(drive)).isPresent()) {
            return new Choice(meant.get().id(), List.of());
        }
        if (!reading.students().isEmpty()) {
            return new Choice(newId.get(), possible);
        }
        if (facts.change() != null && reading.freeText() && (!ofCompany.isEmpty() || !known.certain())) {
            return new Choice(null, ofCompany);
        }
        if (possible.isEmpty() || reading.category() == Category.JOB_POSTING) {
            return new Choice(newId.get(), List.of());
        }
        return new Choice(
                null,
                facts.startsAt() == null
                                && facts.venue() == null
                                && CriteriaChangeReader.read(reading).isEmpty()
                        ? List.of()
                        : possible);
    }

    /** Where only the notice names a kind, other students or another posting show that the drive is not of that kind. */
    private boolean ofOtherKind(Drive drive) {
        Drive.Kind kind = known.reading().freeText() ? kindOf(known.reading()) : null;
        return kind != null
                && kind != drive.kind()
                && (drive.kind() != null
                        || postsAnew(drive)
                        || (kind == Drive.Kind.INTERNSHIP && otherStudents(drive)));
    }

    private boolean ofOtherIntake(Drive drive) {
        NoticeReading reading = known.reading();
        boolean posts =
                reading.category() == Category.JOB_POSTING && reading.facts().change() == null;
        boolean unnamedRole = posts
                && known.role().isEmpty()
                && (drive.role() != null
                        || (postsAnew(drive)
                                && !WordMatcher.contain(reading.origin().title(), drive.title())));
        return unnamedRole
                || (silent(drive)
                        && (otherStudents(drive) || (posts && !drive.standings().isEmpty())));
    }

    /** Whether it is a posting with another deadline than the drive's. */
    private boolean postsAnew(Drive drive) {
        Facts facts = known.reading().facts();
        return known.reading().category() == Category.JOB_POSTING
                && facts.change() == null
                && facts.deadline() != null
                && drive.posting() != null
                && !drive.posting().deadlines().isEmpty()
                && !drive.posting().deadlines().contains(facts.deadline());
    }

    /** A typed result that has none of a drive's students may well be another drive's. */
    private boolean wouldPutOutStrangers(Drive drive) {
        Facts facts = known.reading().facts();
        return known.reading().freeText()
                && known.reading().category() == Category.SHORTLISTING
                && (facts.finalRound() || facts.stageNumber() != null)
                && otherStudents(drive)
                && drive.standings().stream().anyMatch(standing -> standing.state() == Standing.State.SHORTLISTED);
    }

    private boolean silent(Drive drive) {
        return drive.activeAt()
                .plus(LONGEST_SILENCE)
                .isBefore(known.reading().origin().publishedAt());
    }

    private boolean otherStudents(Drive drive) {
        return !numbers().isEmpty() && !drive.standings().isEmpty() && !sharesStudents(drive);
    }

    private boolean sharesStudents(Drive drive) {
        Set<String> numbers = numbers();
        return drive.standings().stream()
                .flatMap(standing -> standing.students().stream())
                .anyMatch(numbers::contains);
    }

    private Set<String> numbers() {
        return known.reading().students().stream()
                .map(Student::enrollment)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
    }

    private static List<Drive> those(List<Drive> drives, Predicate<Drive> wanted) {
        return drives.stream().filter(wanted).toList();
    }
}
