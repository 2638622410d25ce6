package org.crier.formatter.messages;

import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.formatter.outcomes.ListNews;
import org.crier.formatter.reading.NoticeReading;
import org.crier.formatter.reading.PortalTemplate;
import org.crier.formatter.students.StudentLists;
import org.crier.model.notice.Category;
import org.crier.model.notice.DriveChange;
import org.crier.model.notice.Evidence;
import org.crier.model.notice.Facts;
import org.crier.model.notice.OfferState;
import org.crier.model.notice.Student;
import org.crier.model.notice.StudentOutcome;
import org.crier.telegram.text.Html;

/** The first line of a message. */
public final class HeadlineWriter {
    private HeadlineWriter() {}

    /** What the notice is about, in plain text. */
    public static String subject(NoticeReading reading) {
        return reading.freeText() || reading.form() == PortalTemplate.CYCLE
                ? reading.origin().title()
                : drive(reading.facts());
    }

    /** Plain text that names no student. */
    public static String forAnyone(NoticeReading reading) {
        return Headline.of(reading.privacy().clean(plain(reading)), Headline.LONGEST)
                .cut();
    }

    static String drive(Facts facts) {
        return Stream.of(facts.company(), facts.role()).filter(Objects::nonNull).collect(Collectors.joining(", "));
    }

    static String plain(NoticeReading reading) {
        String lead = switch (reading.form()) {
            case POSTING -> "Now hiring: ";
            case NEW_DEADLINE -> "New deadline: ";
            case STAGE_LIST -> "Shortlist: ";
            case FINAL_LIST -> "Selected: ";
            case SESSION -> Objects.requireNonNullElse(reading.facts().stage(), "Next round") + ": ";
            case PROFILE_CHANGE -> "Job details updated: ";
            case CYCLE, FREE_TEXT -> "";
        };
        return lead + subject(reading);
    }

    static String html(NoticeReading reading, String headline) {
        return Headline.of(headline, Headline.LONGEST).html(icon(reading));
    }

    /** For a student of the drive, where the notice lists nobody. */
    static String ofTheirDrive(NoticeReading reading) {
        DriveChange change = reading.facts().change();
        return personal(reading, change != null && change.callsOff() ? "⚠️" : "📌", "Your drive");
    }

    /** For a student whom the notice names. Anything but good news is told in the office's own words. */
    static String personal(NoticeReading reading, Student student) {
        boolean pending =
                student.outcome() == StudentOutcome.SELECTED && reading.facts().offer() == OfferState.PENDING;
        boolean outByOffice = ListNews.OUT_BY_OFFICE.equals(student.evidence());
        String lead = switch (student.outcome()) {
            case SELECTED ->
                pending
                        ? personal(reading, "🎯", "You're provisionally selected")
                        : personal(reading, "🎉", "You're selected");
            case THROUGH -> personal(reading, "🎯", "You're shortlisted");
            case WAITLISTED -> personal(reading, "⏳", "You're on the waiting list");
            case OUT, LISTED ->
                personal(reading, "📋", outByOffice ? "You do not go on" : "Your number is in this notice");
        };
        String words = pending
                ? reading.evidenceFor(Evidence.Claim.OFFER)
                : student.outcome().good() ? "" : Objects.toString(student.evidence(), "");
        boolean shownAnyway = words.equals(reading.origin().title())
                || student.columns().stream()
                        .anyMatch(cell -> !cell.label().equals(StudentLists.CAPTION)
                                && words.equals(
                                        cell.label().isEmpty() ? cell.value() : cell.label() + ": " + cell.value()));
        return words.isEmpty() || shownAnyway || outByOffice ? lead : lead + "\n" + Html.escape("“" + words + "”");
    }

    /** A free-text notice still shows its title. */
    private static String personal(NoticeReading reading, String icon, String lead) {
        String drive = drive(reading.facts());
        String first = Headline.of(drive.isEmpty() ? lead : lead + ": " + drive, Headline.LONGEST)
                .html(icon);
        return reading.freeText() ? first + "\n" + Html.escape(reading.origin().title()) : first;
    }

    /** Only a notice whose every student is selected is celebrated. */
    private static String icon(NoticeReading reading) {
        boolean allSelected =
                reading.students().stream().allMatch(student -> student.outcome() == StudentOutcome.SELECTED)
                        && !(reading.freeText() && reading.students().isEmpty());
        if (reading.category() == Category.PLACEMENT_OFFER && !allSelected) {
            return Category.SHORTLISTING.icon();
        }
        return reading.category() == Category.SHORTLISTING && reading.facts().finalRound() && allSelected
                ? "🏆"
                : reading.category().icon();
    }
}
