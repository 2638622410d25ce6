package org.crier.formatter.drives;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.formatter.archive.Archive;
import org.crier.formatter.markup.WordMatcher;
import org.crier.formatter.reading.NoticeReading;
import org.crier.formatter.reading.PortalTemplate;
import org.crier.model.drive.Drive;
import org.crier.model.drive.RowCells;
import org.crier.model.drive.Standing;
import org.crier.model.notice.Detail;
import org.crier.model.notice.Facts;
import org.crier.model.notice.Notice;
import org.crier.model.notice.Student;

/**
 * What a notice means for the students of its drive.
 *
 * @param drive as it stands with this notice
 */
public record DriveAudience(Archive archive, Drive drive, NoticeReading reading) {
    private static final Set<PortalTemplate> OF_A_ROUND =
            Set.of(PortalTemplate.SESSION, PortalTemplate.STAGE_LIST, PortalTemplate.FINAL_LIST);
    private static final Pattern NUMBERING =
            Pattern.compile("(?i)\\d+|\\b(?:i{1,3}|iv|first|second|third|fourth|next|final|last)\\b");

    /** For a notice that lists nobody: the students whose round or drive it is about, each with the cells that still hold. */
    public List<Student> concerned() {
        Facts facts = reading.facts();
        int round = drive.roundOf(reading.origin().id())
                .map(drive.rounds()::indexOf)
                .orElse(-1);
        boolean callsOff = facts.change() != null && !facts.change().amendsPosting();
        boolean aboutRound =
                OF_A_ROUND.contains(reading.form()) || (round >= 0 && facts.deadline() == null && !facts.finalRound());
        if (!reading.students().isEmpty() || !(callsOff || aboutRound)) {
            return List.of();
        }
        Map<String, Map<String, List<Detail>>> rows = new HashMap<>();
        List<Student> students = new ArrayList<>();
        for (Standing standing : drive.standings()) {
            Standing.Seat seat = standing.seats().stream()
                    .filter(own -> own.round() == round)
                    .findFirst()
                    .orElse(null);
            boolean seatless = round < 0 || standing.state() == Standing.State.WAITLISTED;
            if (seat != null || (seatless && standing.inLatestRound())) {
                Map<String, List<Detail>> cells = seat == null || seat.rowNoticeId() == null
                        ? Map.of()
                        : rows.computeIfAbsent(seat.rowNoticeId(), this::cellsByNumber);
                standing.students()
                        .forEach(number -> students.add(new Student(
                                "",
                                number,
                                seat == null
                                        ? List.of()
                                        : RowCells.holding(cells.getOrDefault(number, List.of()), seat))));
            }
        }
        if (drive.unnumbered() && !students.isEmpty()) {
            students.add(new Student("", null, List.of()));
        }
        return students;
    }

    /** Whether its round had this very list already, at the same time and place. The same students in a next round are news. */
    public boolean repeatsList() {
        Facts facts = reading.facts();
        String id = reading.origin().id();
        Stream<String> earlier = drive.roundOf(id).stream().flatMap(round -> round.noticeIds().stream());
        return !reading.students().isEmpty()
                && facts.deadline() == null
                && facts.change() == null
                && earlier.filter(other -> !other.equals(id))
                        .flatMap(other -> archive.get(Notice.class, other).stream())
                        .anyMatch(this::repeats);
    }

    private boolean repeats(Notice list) {
        Facts facts = reading.facts();
        return (facts.startsAt() == null || facts.startsAt().equals(list.facts().startsAt()))
                && (facts.venue() == null
                        || facts.venue().equalsIgnoreCase(list.facts().venue()))
                && list.facts().offer() == facts.offer()
                && numbering(list.title()).equals(numbering(reading.origin().title()))
                && rows(list.students()).equals(rows(reading.students()));
    }

    private static List<String> numbering(String title) {
        return NUMBERING
                .matcher(WordMatcher.key(title))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    private static Set<Student> rows(List<Student> students) {
        return students.stream()
                .map(student -> student.with(student.outcome(), null))
                .collect(Collectors.toSet());
    }

    private Map<String, List<Detail>> cellsByNumber(String noticeId) {
        return archive.get(Notice.class, noticeId).stream()
                .flatMap(notice -> notice.students().stream())
                .collect(Collectors.toMap(
                        row -> String.valueOf(row.enrollment()), Student::columns, (first, again) -> first));
    }
}
