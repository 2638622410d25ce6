package org.crier.formatter.messages;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crier.formatter.reading.MailTerms;
import org.crier.formatter.reading.NoticeOrigin;
import org.crier.formatter.reading.NoticeReading;
import org.crier.formatter.reading.PortalTemplate;
import org.crier.formatter.reading.ReadingMethod;
import org.crier.model.Times;
import org.crier.model.Topics;
import org.crier.model.notice.Notice;
import org.crier.model.notice.Student;

/** Brings the texts of a stored notice in line with {@link Disclosure}. Doing so twice changes nothing more. */
public final class StoredTexts {
    /** The count of students, and the rows or the first names below it. */
    private static final Pattern LIST = Pattern.compile("(?m)^(👥 <b>\\d+ students? \\w+</b>)(?:\\n.+)*+");

    private StoredTexts() {}

    public static Notice disclosed(Notice notice, Times times) {
        NoticeReading reading = new NoticeReading(
                new NoticeOrigin(
                        notice.id(),
                        notice.source(),
                        notice.sourceId(),
                        notice.title(),
                        notice.author(),
                        notice.publishedAt(),
                        null,
                        notice.files()),
                PortalTemplate.FREE_TEXT,
                notice.category(),
                notice.facts(),
                List.of(),
                notice.students(),
                ReadingMethod.RULES,
                new MailTerms(List.of(), List.of(), null, null),
                notice.evidence(),
                false);
        List<Student> students = reading.students();
        return notice.showing(
                notice.title(),
                notice.author(),
                notice.facts(),
                students,
                relisted(notice.message(), StudentLines.inMessage(students)),
                relisted(notice.fullText(), StudentLines.all(students)),
                notice.source().equals(Topics.PLACEMENT_EVENTS)
                        ? notice.publicText()
                        : StrangerText.of(reading, notice.publicText(), times));
    }

    private static String relisted(String html, String rows) {
        return LIST.matcher(html)
                .replaceAll(list -> Matcher.quoteReplacement(list.group(1) + (rows.isEmpty() ? "" : "\n" + rows)));
    }
}
