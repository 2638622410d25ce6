package org.crier.ingest.webportal;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.crier.ingest.webportal.client.StudentPortal;
import org.crier.ingest.webportal.client.WebportalClient;
import org.crier.ingest.webportal.client.WebportalException.ApiError;
import org.crier.ingest.webportal.client.WebportalResponses.Event;
import org.crier.ingest.webportal.client.WebportalResponses.ExamRow;
import org.crier.ingest.webportal.client.WebportalResponses.Semester;
import org.crier.model.Ids;
import org.crier.model.ingest.WebportalApi.Exam;

/** One reading of a student's exams: all of the latest semester, and any recent event of another, such as a re-sit. */
final class ExamReader {
    private static final Duration RECENT = Duration.ofDays(60);
    private static final Comparator<Exam> EARLIEST_FIRST = Comparator.comparing(
                    Exam::date, Comparator.nullsLast(Comparator.naturalOrder()))
            .thenComparing(Exam::start, Comparator.nullsLast(Comparator.naturalOrder()))
            .thenComparing(Exam::id);

    private final List<Exam> exams = new ArrayList<>();
    private final Set<String> eventsRead = new HashSet<>();
    private final StudentPortal portal;
    private boolean incomplete;

    private ExamReader(StudentPortal portal) {
        this.portal = portal;
    }

    /** @param known stand in for the exams of an event that the portal will not show just now */
    static List<Exam> read(StudentPortal portal, List<Exam> known, Instant now) {
        ExamReader reading = new ExamReader(portal);
        List<Semester> semesters = portal.examSemesters();
        for (Semester semester : semesters) {
            Instant since = semester.equals(semesters.get(0)) ? Instant.MIN : now.minus(RECENT);
            reading.unlessRefused(() -> reading.readEvents(semester, since));
        }
        LocalDate today = LocalDate.ofInstant(now, WebportalClient.ZONE);
        Stream<Exam> kept = known.stream()
                .filter(exam -> reading.incomplete
                        && !exam.overBefore(today)
                        && reading.eventsRead.stream().noneMatch(exam.id()::startsWith));
        return Stream.concat(reading.exams.stream(), kept)
                .sorted(EARLIEST_FIRST)
                .toList();
    }

    private void readEvents(Semester semester, Instant since) {
        for (Event event : portal.examEvents(semester)) {
            if (event.from() == null || event.from().isAfter(since)) {
                unlessRefused(() -> readSchedule(semester, event));
            }
        }
    }

    private void readSchedule(Semester semester, Event event) {
        String eventKey = Ids.of(semester.id(), event.id());
        Map<String, Integer> sittings = new HashMap<>();
        for (ExamRow row : portal.examSchedule(semester, event)) {
            String subject = String.valueOf(row.subject());
            exams.add(ExamRowParser.exam(
                    eventKey
                            + Ids.of(
                                    subject,
                                    sittings.merge(subject, 1, Integer::sum).toString()),
                    event,
                    row));
        }
        eventsRead.add(eventKey);
    }

    /** The portal refuses to show a schedule that is not out yet. */
    private void unlessRefused(Runnable reading) {
        try {
            reading.run();
        } catch (ApiError refused) {
            incomplete = true;
        }
    }
}
