package org.crier.gateway.http.web.placements;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.crier.gateway.http.web.parts.FactList;
import org.crier.model.notice.Detail;
import org.crier.model.notice.Eligibility;

/** Who may apply, in words. */
public final class EligibilityFacts {
    private EligibilityFacts() {}

    public static List<Detail> of(Eligibility eligibility) {
        FactList facts = new FactList();
        eligibility.courses().stream()
                .collect(Collectors.groupingBy(
                        Eligibility.Course::programme,
                        LinkedHashMap::new,
                        Collectors.mapping(Eligibility.Course::branch, Collectors.joining(", "))))
                .forEach((programme, branches) -> facts.add(
                        programme.equals(Eligibility.Course.ANY) ? "Branches" : programme,
                        branches.isBlank() || branches.equals(Eligibility.Course.ANY) ? "Any branch" : branches));
        facts.add("Batch", eligibility.batches().stream().map(String::valueOf).collect(Collectors.joining(", ")));
        for (Eligibility.Minimum minimum : eligibility.minimums()) {
            String value =
                    BigDecimal.valueOf(minimum.value()).stripTrailingZeros().toPlainString();
            facts.add(
                    FactList.line(minimum.programme(), level(minimum.level())),
                    (minimum.scale() == Eligibility.Scale.CGPA ? "CGPA " + value : value + "%") + " or more");
        }
        return facts.add("Backlogs", eligibility.noBacklogs() ? "None allowed" : null)
                .list();
    }

    private static String level(Eligibility.Level level) {
        return switch (level) {
            case CLASS_X -> "Class X";
            case CLASS_XII -> "Class XII";
            case UNDERGRADUATE -> "Undergraduate";
            case POSTGRADUATE -> "Postgraduate";
            case DUAL_DEGREE -> "Dual degree";
            case OTHER -> "Other marks";
        };
    }
}
