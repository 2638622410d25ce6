package org.crier.gateway.college.statistics;

import com.fasterxml.jackson.databind.PropertyNamingStrategies.SnakeCaseStrategy;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import java.time.YearMonth;
import java.util.List;

/**
 * The placements of one batch. It names no student.
 *
 * @param uncountedOffers to students of no configured branch, who count only for their company
 * @param branchStats in the order of the setting, for each branch that has an offer
 * @param companyStats most students first
 * @param monthStats oldest first, by when the offer was announced
 */
@JsonNaming(SnakeCaseStrategy.class)
public record Statistics(
        int batch,
        Figures overall,
        int totalEligibleStudents,
        double placementPercentage,
        int uniqueCompanies,
        int uncountedOffers,
        List<OfBranch> branchStats,
        List<OfCompany> companyStats,
        List<OfMonth> monthStats,
        Choices availableFilters) {

    @JsonNaming(SnakeCaseStrategy.class)
    public record OfBranch(String branch, Figures figures, int totalStudentsInBranch, double placementPercentage) {}

    /** @param placementPercentage the share of the batch that this company placed */
    @JsonNaming(SnakeCaseStrategy.class)
    public record OfCompany(String company, List<String> profiles, Figures figures, double placementPercentage) {}

    /** @param studentsSoFar distinct students placed by the end of this month */
    @JsonNaming(SnakeCaseStrategy.class)
    public record OfMonth(YearMonth month, Figures figures, int studentsSoFar) {}

    /** What a {@link StatsFilter} can ask for. */
    public record Choices(
            List<String> companies,
            List<String> roles,
            List<String> locations,
            List<String> branches,
            List<Integer> batches) {}
}
