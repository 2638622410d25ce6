package org.crier.formatter.messages;

import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.formatter.markup.NoticeLine;
import org.crier.formatter.reading.CategoryClassifier;
import org.crier.formatter.reading.NoticeReading;
import org.crier.formatter.reading.PortalTemplate;
import org.crier.model.notice.Category;
import org.crier.model.notice.Facts;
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
        return icon(reading) + " " + Html.bold(headline);
    }

    /** For a student who is on the notice's list, or in its drive. A free-text notice still shows its title. */
    static String personal(NoticeReading reading) {
        String lead = "📌 " + Html.bold(reading.students().isEmpty() ? "Your drive" : "You're on this list");
        if (goodNews(reading)) {
            boolean selected = reading.facts().finalRound() || reading.category() == Category.PLACEMENT_OFFER;
            lead = selected ? "🎉 " + Html.bold("You're selected") : "🎯 " + Html.bold("You're shortlisted");
        }
        String drive = drive(reading.facts());
        String first = drive.isEmpty() ? lead : lead.replace("</b>", ": " + Html.escape(drive) + "</b>");
        return reading.freeText() ? first + "\n" + Html.escape(reading.origin().title()) : first;
    }

    /** A list may as well be of a seating plan or of defaulters, and must not be announced as a success. */
    static boolean goodNews(NoticeReading reading) {
        if (reading.students().isEmpty()
                || (reading.category() != Category.SHORTLISTING && reading.category() != Category.PLACEMENT_OFFER)) {
            return false;
        }
        boolean mixed = reading.students().stream()
                .flatMap(student -> student.columns().stream())
                .anyMatch(column -> column.value()
                        .matches("(?i).*\\b(wait-? ?list\\w*|not|rejected|on hold|absent|fail(ed)?)\\b.*"));
        return !reading.freeText()
                || (!mixed
                        && !CategoryClassifier.unwelcome(reading.origin().title(), NoticeLine.text(reading.body()))
                        && Pattern.compile(
                                        "(?i)short-? ?list|selected|\\bselects\\b|qualified|cleared|eligible for|placed|offered")
                                .matcher(reading.wording())
                                .find());
    }

    private static String icon(NoticeReading reading) {
        return reading.category() == Category.SHORTLISTING && reading.facts().finalRound()
                ? "🏆"
                : reading.category().icon();
    }
}
