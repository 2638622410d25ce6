package org.crier.formatter.reading;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crier.formatter.markup.NoticeLine;
import org.crier.formatter.outcomes.OutcomeReader;
import org.crier.formatter.students.StudentLists;
import org.crier.model.Topics;
import org.crier.model.notice.Detail;
import org.crier.model.notice.Facts;
import org.crier.model.notice.Notice;
import org.crier.model.notice.Student;
import org.crier.model.notice.StudentOutcome;
import org.crier.telegram.text.Html;

/** Reads outcomes for a notice that was stored without them, from what is kept of its text. */
public final class StoredOutcomeReader {
    private static final Pattern INTRODUCES = Pattern.compile("(?i)\\b(?:following|below|these|list)\\b|:$");

    private StoredOutcomeReader() {}

    public static List<Student> read(Notice notice) {
        PortalTemplate form = PortalTitleReader.read(notice.title(), new FactsBuilder(Facts.NONE));
        if (form != PortalTemplate.FREE_TEXT || notice.source().equals(Topics.PLACEMENT_EVENTS)) {
            StudentOutcome outcome =
                    form == PortalTemplate.STAGE_LIST ? StudentOutcome.THROUGH : StudentOutcome.SELECTED;
            return notice.students().stream()
                    .map(student -> student.with(outcome, null))
                    .toList();
        }
        List<String> lines = Html.visible(notice.publicText()).lines().toList();
        // The headline, the facts, the count and the footer are Crier's words, and so no evidence.
        List<NoticeLine> prose = lines.subList(0, Math.max(0, lines.size() - 1)).stream()
                .dropWhile(line -> !line.isEmpty())
                .filter(line -> !line.isBlank() && !line.startsWith("👥"))
                .map(NoticeLine::of)
                .toList();
        List<StudentLists.Part> parts = notice.students().stream()
                .collect(Collectors.groupingBy(StoredOutcomeReader::caption, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(part -> new StudentLists.Part(place(part.getKey(), prose), part.getKey(), part.getValue()))
                .toList();
        return OutcomeReader.read(
                        notice.title(),
                        new StudentLists(parts, prose),
                        notice.facts().company())
                .students();
    }

    private static String caption(Student student) {
        return student.columns().stream()
                .filter(cell -> cell.label().equals(StudentLists.CAPTION))
                .map(Detail::value)
                .reduce((first, last) -> last)
                .orElse("");
    }

    /** Where the list stood: below its caption, or below the last line that announces one. */
    private static int place(String caption, List<NoticeLine> prose) {
        return IntStream.range(0, prose.size())
                .filter(at -> caption.isEmpty()
                        ? INTRODUCES.matcher(prose.get(at).text()).find()
                        : prose.get(at).text().startsWith(caption.replace("…", "")))
                .map(at -> at + 1)
                .max()
                .orElse(prose.size());
    }
}
