package org.crier.gateway.college.statistics;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.PropertyNamingStrategies.SnakeCaseStrategy;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.model.placement.Offer;
import org.crier.model.placement.Offers;
import org.jspecify.annotations.Nullable;

/** The body that clients of the Python bot expect: every offer to every student, of any branch, unrounded. */
@JsonNaming(SnakeCaseStrategy.class)
public record PlacementTotals(
        int placementsCount,
        int totalStudentsPlaced,
        double averagePackage,
        double medianPackage,
        double highestPackage,
        int uniqueCompanies,
        Map<String, CompanyTotals> companyStats,
        List<RawOffer> placementsRaw) {

    public record CompanyTotals(
            int count, List<String> profiles, double avgPackage, List<Double> packages, int studentsCount) {}

    /** @param studentsSelected empty unless an admin asks */
    @JsonNaming(SnakeCaseStrategy.class)
    public record RawOffer(
            @JsonProperty("_id") String id,
            String company,
            List<RawRole> roles,
            List<RawStudent> studentsSelected,
            int numberOfOffers,
            List<String> jobLocation,
            @Nullable String joiningDate,
            Instant savedAt,
            Instant updatedAt) {}

    @JsonNaming(SnakeCaseStrategy.class)
    public record RawRole(
            String role,
            @JsonProperty("package") @Nullable Double lpa,
            @Nullable String packageDetails) {}

    @JsonNaming(SnakeCaseStrategy.class)
    public record RawStudent(
            String name,
            @Nullable String enrollmentNumber,
            @Nullable String role,
            @JsonProperty("package") @Nullable Double lpa) {}

    static PlacementTotals of(List<Offer> offers, boolean withStudents) {
        Map<String, CompanyTotals> companies = new LinkedHashMap<>();
        offers.stream()
                .collect(Collectors.groupingBy(Offer::company, LinkedHashMap::new, Collectors.toList()))
                .forEach((company, group) -> companies.put(company, totals(group)));
        PaySummary pay = summary(companies.values().stream().flatMap(company -> company.packages().stream()));
        return new PlacementTotals(
                offers.size(),
                students(offers),
                pay.average(),
                pay.median(),
                pay.highest(),
                companies.size(),
                companies,
                offers.stream().map(offer -> raw(offer, withStudents)).toList());
    }

    private static CompanyTotals totals(List<Offer> offers) {
        List<Double> packages = new ArrayList<>();
        Set<String> profiles = new LinkedHashSet<>();
        for (Offer offer : offers) {
            offer.roles().forEach(position -> profiles.add(position.role()));
            offer.students()
                    .forEach(student -> Offers.lpa(offer.roles(), student.role(), student.lpa())
                            .ifPresent(packages::add));
        }
        return new CompanyTotals(
                offers.size(), List.copyOf(profiles), summary(packages.stream()).average(), packages, students(offers));
    }

    private static PaySummary summary(Stream<Double> pay) {
        return PaySummary.of(pay.mapToDouble(Double::doubleValue));
    }

    private static int students(List<Offer> offers) {
        return offers.stream().mapToInt(offer -> offer.students().size()).sum();
    }

    private static RawOffer raw(Offer offer, boolean withStudents) {
        return new RawOffer(
                offer.id(),
                offer.company(),
                offer.roles().stream()
                        .map(position -> new RawRole(position.role(), position.lpa(), position.payDetails()))
                        .toList(),
                withStudents
                        ? offer.students().stream()
                                .map(student -> new RawStudent(
                                        student.name(), student.enrollment(), student.role(), student.lpa()))
                                .toList()
                        : List.of(),
                offer.students().size(),
                offer.locations(),
                offer.joiningDate(),
                offer.createdAt(),
                offer.updatedAt());
    }
}
