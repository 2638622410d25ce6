package org.crier.formatter.revisions;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.crier.formatter.messages.EligibilityLines;
import org.crier.formatter.revisions.VersionDifference.Change;
import org.crier.model.notice.Eligibility;
import org.crier.model.notice.Eligibility.Course;
import org.crier.telegram.text.Html;

/** What changed in who may apply. The portal shuffles its lists, so their order means nothing. */
final class CriteriaChanges {
    private CriteriaChanges() {}

    static Optional<Change> between(Eligibility old, Eligibility now) {
        List<String> lines = new ArrayList<>();
        List<Course> opened = missing(now, old);
        List<Course> closed = missing(old, now);
        if (!opened.isEmpty()) {
            lines.add("Now also open to " + Html.bold(EligibilityLines.courses(opened)));
        }
        if (!closed.isEmpty()) {
            lines.add("No longer open to " + Html.bold(EligibilityLines.courses(closed)));
        }
        Map<String, String> oldMarks = EligibilityLines.marks(old);
        Map<String, String> marks = EligibilityLines.marks(now);
        marks.forEach((programme, needs) -> {
            String was = oldMarks.get(programme);
            String who = programme.isEmpty() ? "Needs " : Html.escape(programme) + " needs ";
            if (!needs.equals(was)) {
                lines.add(who
                        + (was == null
                                ? Html.escape(needs)
                                : VersionComparator.nowAndBefore(needs, was).substring("now ".length())));
            }
        });
        oldMarks.forEach((programme, was) -> {
            boolean stillOpen = programme.isEmpty()
                    || now.courses().stream()
                            .anyMatch(course -> EligibilityLines.programme(course.programme())
                                    .equals(programme));
            if (!marks.containsKey(programme) && stillOpen) {
                lines.add(Html.escape((programme + " No minimum marks now (was " + was + ")")
                        .strip()
                        .replace(" No", ": no")));
            }
        });
        if (old.noBacklogs() != now.noBacklogs()) {
            lines.add(now.noBacklogs() ? "Backlogs are no longer allowed" : "The rule of no backlogs is lifted");
        }
        return lines.isEmpty()
                ? Optional.empty()
                : Optional.of(new Change("🎓", "Eligibility changed", "", String.join("\n", lines)));
    }

    private static List<Course> missing(Eligibility some, Eligibility from) {
        Set<String> known = from.courses().stream()
                .map(course -> EligibilityLines.courses(List.of(course)))
                .collect(Collectors.toSet());
        return some.courses().stream()
                .filter(course -> !known.contains(EligibilityLines.courses(List.of(course))))
                .toList();
    }
}
