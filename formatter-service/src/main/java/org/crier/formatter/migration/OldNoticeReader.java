package org.crier.formatter.migration;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crier.formatter.markup.HtmlReader;
import org.crier.formatter.messages.StudentLines;
import org.crier.formatter.outcomes.StoredListReader;
import org.crier.formatter.reading.FactsBuilder;
import org.crier.formatter.reading.NoticeReader;
import org.crier.formatter.reading.NoticeReading;
import org.crier.formatter.reading.PortalTemplate;
import org.crier.kit.text.NoticeLine;
import org.crier.model.Times;
import org.crier.model.Topics;
import org.crier.model.notice.Category;
import org.crier.model.notice.Detail;
import org.crier.model.notice.DriveChange;
import org.crier.model.notice.Facts;
import org.crier.model.notice.Notice;
import org.crier.model.notice.StudentOutcome;

/** Recovers the reading of a notice that was stored without one. This is the only place that parses a rendered text. */
final class OldNoticeReader {
    /** The lines that the composer adds for the main link and the files. */
    private static final Pattern ADDED_LINE = Pattern.compile("(?m)^(?:🔗 <a |📎 <(?:code|a )).*$");

    private OldNoticeReader() {}

    /** @param hasOutcomes false for a notice of format 1, whose students get theirs from its words */
    static NoticeReading read(Notice notice, boolean hasOutcomes, Times times) {
        boolean summary = notice.source().equals(Topics.PLACEMENT_EVENTS);
        PortalTemplate form = summary ? PortalTemplate.FREE_TEXT : NoticeReader.formOf(notice.title());
        List<NoticeLine> body = summary ? List.of() : bodyOf(notice);
        List<NoticeLine> whole = Stream.concat(
                        factLines(notice.facts(), form, NoticeLine.text(body), times), body.stream())
                .toList();
        NoticeReading reading =
                NoticeReading.of(notice, form, form == PortalTemplate.FREE_TEXT && !summary ? whole : body);
        if (form != PortalTemplate.FREE_TEXT) {
            reading = reading.withText(reading.origin().worded(notice.title(), whole), body);
        }
        if (!hasOutcomes) {
            StudentOutcome outcome =
                    form == PortalTemplate.STAGE_LIST ? StudentOutcome.THROUGH : StudentOutcome.SELECTED;
            reading = reading.withStudents(
                    reading.freeText() && !summary
                            ? StoredListReader.read(reading, notice.title(), reading.body())
                            : notice.students().stream()
                                    .map(student -> student.with(outcome, null))
                                    .toList(),
                    false);
        }
        // Format 1 did not mark changes. There, an update with a deadline for a whole job moved that job's deadline.
        Facts facts = notice.facts();
        FactsBuilder builder = new FactsBuilder(reading);
        if (notice.category() == Category.UPDATE
                && notice.evidence().isEmpty()
                && notice.students().isEmpty()
                && facts.deadline() != null
                && facts.role() != null) {
            builder.change = FactsBuilder.either(builder.change, DriveChange.CORRECTED);
        }
        return reading.with(builder);
    }

    /** The full text is the facts, the body, the list and the byline, with an empty line between them. */
    private static List<NoticeLine> bodyOf(Notice notice) {
        String text = notice.fullText();
        int start = text.indexOf("\n\n");
        int list = text.lastIndexOf(notice.students().isEmpty() ? "\n\n" + StudentLines.NO_NAMES : "\n\n👥 <b>");
        int end = list < 0 ? text.lastIndexOf("\n\n") : list;
        return start < 0 || end <= start
                ? List.of()
                : HtmlReader.read(ADDED_LINE
                        .matcher(text.substring(start, end))
                        .replaceAll("")
                        .strip()
                        .replace("\n", "<br>"));
    }

    /** A line such as "Venue: Hall 2" was shown as a fact in place of the line, and is put back so that it can be edited. */
    private static Stream<NoticeLine> factLines(Facts facts, PortalTemplate form, String body, Times times) {
        Stream<Detail> others = form == PortalTemplate.FREE_TEXT
                ? Stream.of(
                                Stream.ofNullable(facts.location()).map(value -> new Detail("Location", value)),
                                Stream.ofNullable(facts.pay()).map(value -> new Detail("Pay", value)),
                                facts.details().stream()
                                        .filter(detail -> !detail.label().equals(Facts.DAY)))
                        .flatMap(details -> details)
                : Stream.ofNullable(facts.startsAt()).map(start -> new Detail("Timing", times.dayAndTime(start)));
        return Stream.concat(Stream.ofNullable(facts.venue()).map(value -> new Detail("Venue", value)), others)
                .filter(detail -> !body.contains(detail.value()))
                .map(detail -> NoticeLine.of(detail.label() + ": " + detail.value()));
    }
}
