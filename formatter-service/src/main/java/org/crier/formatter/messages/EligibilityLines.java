package org.crier.formatter.messages;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.crier.model.notice.Eligibility;
import org.crier.model.notice.Eligibility.Course;
import org.crier.model.notice.Eligibility.Minimum;
import org.crier.model.people.Programme;
import org.crier.telegram.text.Html;

/** Eligibility in few words, and in an order that does not depend on the portal's. */
public final class EligibilityLines {
    private EligibilityLines() {}

    /** {@code B.Tech CSE, IT · M.Tech CSE} */
    public static String courses(Collection<Course> courses) {
        Map<String, Set<String>> branches = new TreeMap<>();
        courses.forEach(course -> branches.computeIfAbsent(programme(course.programme()), name -> new TreeSet<>())
                .add(course.branch()));
        return branches.entrySet().stream()
                .map(each -> course(each.getKey(), each.getValue()))
                .collect(Collectors.joining(" · "));
    }

    private static String course(String programme, Set<String> branches) {
        if (branches.contains(Course.ANY)) {
            return programme;
        }
        return (programme.equals(Course.ANY) ? "" : programme + " ") + String.join(", ", branches);
    }

    /** The marks that each programme needs; those for everybody are under the empty name. */
    public static Map<String, String> marks(Eligibility eligibility) {
        return eligibility.minimums().stream()
                .sorted(Comparator.comparing(EligibilityLines::rank))
                .collect(Collectors.groupingBy(
                        minimum -> minimum.programme() == null ? "" : programme(minimum.programme()),
                        TreeMap::new,
                        Collectors.mapping(EligibilityLines::mark, Collectors.joining(", "))));
    }

    static List<String> lines(Eligibility eligibility) {
        List<String> lines = new ArrayList<>();
        if (!eligibility.courses().isEmpty()) {
            lines.add("<b>Open to:</b> " + Html.escape(courses(eligibility.courses())));
        }
        if (!eligibility.batches().isEmpty()) {
            lines.add("<b>Batch:</b> "
                    + eligibility.batches().stream().map(String::valueOf).collect(Collectors.joining(", ")));
        }
        Map<String, String> marks = marks(eligibility);
        boolean forAll = new HashSet<>(marks.values()).size() == 1
                && (marks.containsKey("")
                        || eligibility.courses().stream()
                                .allMatch(course -> marks.containsKey(programme(course.programme()))));
        List<String> needs =
                new ArrayList<>(forAll ? marks.values().stream().limit(1).toList() : byProgramme(marks, eligibility));
        if (eligibility.noBacklogs()) {
            needs.add(forAll ? "no backlogs" : "No backlogs");
        }
        if (!needs.isEmpty()) {
            String between = forAll || needs.size() == 1 ? " " : "\n• ";
            lines.add("<b>Needs:</b>" + between + Html.escape(String.join(forAll ? ", " : between, needs)));
        }
        return lines;
    }

    public static String programme(String name) {
        return Programme.named(name).map(Programme::label).orElse(name);
    }

    /** Programmes with the same needs share a line. */
    private static List<String> byProgramme(Map<String, String> marks, Eligibility eligibility) {
        Map<String, Set<String>> programmes = new LinkedHashMap<>();
        marks.forEach((programme, needs) ->
                programmes.computeIfAbsent(needs, any -> new TreeSet<>()).add(programme.isEmpty() ? "All" : programme));
        eligibility.courses().stream()
                .map(course -> programme(course.programme()))
                .filter(programme -> !marks.isEmpty() && !marks.containsKey("") && !marks.containsKey(programme))
                .forEach(programme -> programmes
                        .computeIfAbsent("not defined yet", any -> new TreeSet<>())
                        .add(programme));
        return programmes.entrySet().stream()
                .map(each -> String.join(", ", each.getValue()) + ": " + each.getKey())
                .toList();
    }

    /** The current degree comes first, then school. */
    private static int rank(Minimum minimum) {
        return switch (minimum.level()) {
            case DUAL_DEGREE, OTHER -> 0;
            case POSTGRADUATE -> 1;
            case UNDERGRADUATE -> 2;
            case CLASS_X -> 3;
            case CLASS_XII -> 4;
        };
    }

    private static String mark(Minimum minimum) {
        String value = BigDecimal.valueOf(minimum.value()).stripTrailingZeros().toPlainString();
        String mark = minimum.scale() == Eligibility.Scale.CGPA ? "CGPA " + value : value + "%";
        boolean ownDegree = minimum.scale() == Eligibility.Scale.CGPA
                && Programme.named(minimum.programme()).orElse(Programme.BTECH).level() == minimum.level();
        return switch (minimum.level()) {
            case CLASS_X -> "class X " + mark;
            case CLASS_XII -> "class XII " + mark;
            case UNDERGRADUATE -> ownDegree ? mark : "UG " + mark;
            case POSTGRADUATE -> ownDegree ? mark : "PG " + mark;
            case DUAL_DEGREE, OTHER -> minimum.scale() == Eligibility.Scale.CGPA ? mark : "degree " + mark;
        };
    }
}
