package org.crier.gateway.college.statistics;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The figures of a group of offers. Pay is in lakhs a year, over each student's best offer, and zero if unknown. */
@JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
public record Figures(
        int totalOffers, int uniqueStudents, double averagePackage, double medianPackage, double highestPackage) {
    static Figures of(List<StudentOffer> placements) {
        Map<String, Double> best = new HashMap<>();
        placements.forEach(placement -> best.merge(placement.person(), placement.lpa(), Math::max));
        PaySummary pay = PaySummary.of(best.values().stream().mapToDouble(Double::doubleValue));
        return new Figures(
                placements.size(),
                best.size(),
                PaySummary.rounded(pay.average()),
                PaySummary.rounded(pay.median()),
                PaySummary.rounded(pay.highest()));
    }

    double percentageOf(int headCount) {
        return percentage(uniqueStudents, headCount);
    }

    static double percentage(int students, int headCount) {
        return headCount == 0 ? 0 : PaySummary.rounded(100.0 * students / headCount);
    }
}
