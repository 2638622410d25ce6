package org.crier.gateway.stats;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The figures of a group of offers. Pay is in lakhs a year, over each student's best offer, and zero if unknown. */
@JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
public record Figures(
        int totalOffers, int uniqueStudents, double averagePackage, double medianPackage, double highestPackage) {
    static Figures of(List<Placement> placements) {
        Map<String, Double> best = new HashMap<>();
        placements.forEach(placement -> best.merge(placement.person(), placement.lpa(), Math::max));
        Packages pay = Packages.of(best.values().stream().mapToDouble(Double::doubleValue));
        return new Figures(
                placements.size(),
                best.size(),
                Packages.rounded(pay.average()),
                Packages.rounded(pay.median()),
                Packages.rounded(pay.highest()));
    }

    double percentageOf(int headCount) {
        return percentage(uniqueStudents, headCount);
    }

    static double percentage(int students, int headCount) {
        return headCount == 0 ? 0 : Packages.rounded(100.0 * students / headCount);
    }
}
