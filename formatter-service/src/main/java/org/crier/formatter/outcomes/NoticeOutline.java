package org.crier.formatter.outcomes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.formatter.students.StudentLists;
import org.crier.formatter.students.StudentMerger;
import org.crier.model.notice.Detail;
import org.crier.model.notice.Student;
import org.jspecify.annotations.Nullable;

/**
 * The structure of a hand-written notice, from which the rules and the model read its meaning.
 *
 * @param statements its sentences and the parts of its list, in their order
 */
public record NoticeOutline(String title, List<Statement> statements, List<Group> groups) {
    /** Stands among the unexplained columns where some names have a mark or a remark beside them. */
    public static final String MARKED_NAMES = "a mark beside some names";

    /** Beyond this many values, a column is no status column. */
    private static final int MOST_STATUSES = 8;

    /**
     * Students who share their news, whatever that is.
     *
     * @param places those of the statements that list or name them
     * @param statuses the cells of the status columns, which all of their rows share
     * @param unexplained the headings of other columns that differ between the rows and may matter, such as marks
     */
    public record Group(List<Integer> places, List<Student> students, List<Detail> statuses, List<String> unexplained) {
        /** The status cells as one heading and one value. */
        public @Nullable Detail status() {
            return statuses.stream()
                    .reduce((one, next) ->
                            new Detail(one.label() + " · " + next.label(), one.value() + " · " + next.value()))
                    .orElse(null);
        }
    }

    public static NoticeOutline of(String title, StudentLists lists) {
        List<Statement> statements = Statement.in(lists);
        List<List<Integer>> parts = new ArrayList<>();
        int last = -1;
        for (int at = 0; at < statements.size(); at++) {
            if (statements.get(at).names()) {
                if (last < 0 || !continuesList(statements.subList(last, at + 1))) {
                    parts.add(new ArrayList<>());
                }
                parts.get(parts.size() - 1).add(at);
                last = at;
            }
        }
        return new NoticeOutline(
                title,
                statements,
                parts.stream().flatMap(places -> groups(places, statements)).toList());
    }

    public List<Student> students() {
        return StudentMerger.merged(statements.stream()
                .flatMap(statement -> statement.students().stream())
                .toList());
    }

    /** Whether students are named only in passing, in its sentences. */
    public boolean listsNobody() {
        return statements.stream()
                .noneMatch(statement -> statement.names() && statement.words().isEmpty());
    }

    /** Whether only headings such as "Lab 2" stand between two parts of a list. */
    private static boolean continuesList(List<Statement> fromPartToPart) {
        return fromPartToPart.stream()
                .allMatch(statement ->
                        statement.names() ? statement.words().isEmpty() : StatementReader.arranges(statement.words()));
    }

    private static Stream<Group> groups(List<Integer> places, List<Statement> statements) {
        List<Student> students = places.stream()
                .flatMap(at -> statements.get(at).students().stream())
                .toList();
        ListColumns columns = ListColumns.of(students);
        Map<List<Detail>, List<Student>> byStatus = students.stream()
                .collect(Collectors.groupingBy(columns::statusesOf, LinkedHashMap::new, Collectors.toList()));
        return byStatus.size() > MOST_STATUSES
                ? Stream.of(new Group(places, students, List.of(), columns.statuses()))
                : byStatus.entrySet().stream()
                        .map(group -> new Group(places, group.getValue(), group.getKey(), columns.unexplained()));
    }
}
