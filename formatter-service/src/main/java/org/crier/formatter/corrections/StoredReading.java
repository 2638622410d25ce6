package org.crier.formatter.corrections;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.formatter.markup.HtmlReader;
import org.crier.formatter.markup.NoticeLine;
import org.crier.formatter.markup.TextSpan;
import org.crier.formatter.messages.StudentLines;
import org.crier.formatter.reading.FactsBuilder;
import org.crier.formatter.reading.MailTerms;
import org.crier.formatter.reading.NoticeOrigin;
import org.crier.formatter.reading.NoticeReading;
import org.crier.formatter.reading.PortalTemplate;
import org.crier.formatter.reading.ReadingMethod;
import org.crier.model.Topics;
import org.crier.model.notice.Detail;
import org.crier.model.notice.Facts;
import org.crier.model.notice.Notice;

/**
 * The reading of a stored notice, recovered from its facts and its full text. The raw notice is not kept, since it may
 * hold what is never stored.
 */
public final class StoredReading {
    /** The lines that the composer adds for the main link and the files. */
    private static final Pattern ADDED_LINE = Pattern.compile("(?m)^(?:🔗 <a |📎 <(?:code|a )).*$");

    private static final Pattern MARKDOWN_SIGN = Pattern.compile("[\\\\`*_\\[\\]<>#&]");

    private StoredReading() {}

    public static NoticeReading of(Notice notice, PortalTemplate form) {
        List<NoticeLine> body =
                new ArrayList<>(notice.source().equals(Topics.PLACEMENT_EVENTS) ? List.of() : bodyOf(notice));
        if (form == PortalTemplate.FREE_TEXT) {
            body.addAll(0, liftedFacts(notice.facts(), NoticeLine.text(body)));
        }
        return new NoticeReading(
                new NoticeOrigin(
                        notice.id(),
                        notice.source(),
                        notice.sourceId(),
                        notice.title(),
                        notice.author(),
                        notice.publishedAt(),
                        null,
                        notice.files()),
                form,
                notice.category(),
                notice.facts(),
                body,
                notice.students(),
                ReadingMethod.OFFICE,
                MailTerms.NONE,
                notice.evidence(),
                !notice.students().isEmpty()
                        && notice.students().stream()
                                .noneMatch(student -> student.outcome().good()));
    }

    public static String markdown(NoticeReading reading) {
        return reading.body().stream()
                .map(line -> (line.gap() ? "\n" : "")
                        + line.cells().stream()
                                .flatMap(cell -> cell.spans().stream())
                                .map(StoredReading::markdown)
                                .collect(Collectors.joining()))
                .collect(Collectors.joining("\n"))
                .strip();
    }

    private static String markdown(TextSpan span) {
        String core = span.text().strip();
        if (core.isEmpty() || core.equals(span.href())) {
            return span.text();
        }
        String mark = (span.tags().contains("b") ? "**" : "")
                + (span.tags().contains("i") ? "*" : "")
                + (span.tags().contains("s") ? "~~" : "");
        String words = MARKDOWN_SIGN.matcher(core).replaceAll("\\\\$0");
        return span.text()
                .replace(
                        core,
                        mark
                                + (span.href() == null ? words : "[" + words + "](<" + span.href() + ">)")
                                + new StringBuilder(mark).reverse());
    }

    /** The full text is the facts, the body, the list and the byline, with an empty line between them. */
    private static List<NoticeLine> bodyOf(Notice notice) {
        String text = notice.fullText();
        int start = text.indexOf("\n\n");
        int list = notice.students().isEmpty()
                ? text.lastIndexOf("\n\n" + StudentLines.NO_NAMES)
                : text.lastIndexOf("\n\n👥 <b>");
        int end = list < 0 ? text.lastIndexOf("\n\n") : list;
        return start < 0 || end <= start
                ? List.of()
                : HtmlReader.read(ADDED_LINE
                        .matcher(text.substring(start, end))
                        .replaceAll("")
                        .strip()
                        .replace("\n", "<br>"));
    }

    /** A line such as "Venue: Hall 2" is shown as a fact in place of the line, and is put back so that it can be edited. */
    private static List<NoticeLine> liftedFacts(Facts facts, String body) {
        return Stream.of(
                        Stream.ofNullable(facts.venue()).map(value -> new Detail("Venue", value)),
                        Stream.ofNullable(facts.location()).map(value -> new Detail("Location", value)),
                        Stream.ofNullable(facts.pay()).map(value -> new Detail("Pay", value)),
                        facts.details().stream()
                                .filter(detail -> !detail.label().equals(FactsBuilder.DAY)))
                .flatMap(details -> details)
                .filter(detail -> !body.contains(detail.value()))
                .map(detail -> NoticeLine.of(detail.label() + ": " + detail.value()))
                .toList();
    }
}
