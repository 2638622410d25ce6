package org.crier.gateway.web.placements;

import java.math.BigDecimal;
import java.time.Month;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.crier.gateway.stats.Figures;
import org.crier.gateway.stats.Statistics;
import org.crier.gateway.stats.StatsFilter;
import org.crier.gateway.web.parts.Bar;
import org.crier.gateway.web.parts.FactList;
import org.crier.gateway.web.parts.Option;
import org.crier.model.placement.OfficialSnapshot;
import org.crier.model.placement.Pay;
import org.jspecify.annotations.Nullable;

/** A batch's statistics, ready to draw. */
public record Charts(
        int batch,
        List<Bar> headlines,
        List<Bar> branches,
        List<Bar> companies,
        List<Bar> moreCompanies,
        List<Bar> months,
        List<Selector> selectors,
        String lowest,
        String highest,
        boolean filtered,
        OfficialSnapshot.@Nullable Batch official,
        String export) {

    public record Selector(String name, String label, List<Option> options) {}

    private static final int COMPANIES_IN_SIGHT = 8;
    private static final int MOST_COMPANIES = 500;
    private static final int MOST_MONTHS = 36;
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMM", Locale.ENGLISH);

    static Charts of(
            Statistics statistics, StatsFilter filter, OfficialSnapshot.@Nullable Batch official, String export) {
        Statistics.Choices choices = statistics.availableFilters();
        List<Bar> companies = companies(statistics.companyStats());
        int inSight = Math.min(companies.size(), COMPANIES_IN_SIGHT);
        List<Selector> selectors = new ArrayList<>(List.of(
                new Selector("branch", "Branch", Option.among(choices.branches(), filter.branches())),
                new Selector("company", "Company", Option.among(choices.companies(), filter.companies())),
                new Selector("role", "Role", Option.among(choices.roles(), filter.roles())),
                new Selector("location", "Location", Option.among(choices.locations(), filter.locations()))));
        if (choices.batches().size() > 1) {
            selectors.add(
                    0, new Selector("batch", "Batch", Option.among(choices.batches(), Set.of(statistics.batch()))));
        }
        return new Charts(
                statistics.batch(),
                headlines(statistics),
                statistics.branchStats().stream().map(Charts::branch).toList(),
                companies.subList(0, inSight),
                companies.subList(inSight, companies.size()),
                months(statistics.monthStats()),
                selectors,
                plain(filter.minLpa()),
                plain(filter.maxLpa()),
                !filter.equals(StatsFilter.ofBatch(filter.batch())),
                official,
                export);
    }

    private static List<Bar> headlines(Statistics statistics) {
        Figures all = statistics.overall();
        return List.of(
                new Bar(
                        "Students placed",
                        String.valueOf(all.uniqueStudents()),
                        plain(statistics.placementPercentage()) + "% of " + statistics.totalEligibleStudents(),
                        0),
                new Bar(
                        "Offers",
                        String.valueOf(all.totalOffers()),
                        "from " + statistics.uniqueCompanies()
                                + (statistics.uniqueCompanies() == 1 ? " company" : " companies"),
                        0),
                new Bar("Median package", pay(all.medianPackage()), "average " + pay(all.averagePackage()), 0),
                new Bar("Highest package", pay(all.highestPackage()), "lakhs of rupees a year", 0));
    }

    private static Bar branch(Statistics.OfBranch branch) {
        Figures figures = branch.figures();
        return new Bar(
                branch.branch(),
                plain(branch.placementPercentage()) + "%",
                figures.uniqueStudents() + " of " + branch.totalStudentsInBranch() + " · median "
                        + pay(figures.medianPackage()),
                Bar.share(figures.uniqueStudents(), branch.totalStudentsInBranch()));
    }

    private static List<Bar> companies(List<Statistics.OfCompany> companies) {
        int most = companies.stream()
                .mapToInt(company -> company.figures().uniqueStudents())
                .max()
                .orElse(0);
        return companies.stream()
                .limit(MOST_COMPANIES)
                .map(company -> new Bar(
                        company.company(),
                        String.valueOf(company.figures().uniqueStudents()),
                        FactList.line(
                                String.join(", ", company.profiles()),
                                company.figures().averagePackage() > 0
                                        ? "average " + pay(company.figures().averagePackage())
                                        : null),
                        Bar.share(company.figures().uniqueStudents(), most)))
                .toList();
    }

    /** A month without offers keeps its place, so that the axis is true. */
    private static List<Bar> months(List<Statistics.OfMonth> months) {
        if (months.isEmpty()) {
            return List.of();
        }
        NavigableMap<YearMonth, Integer> offers = new TreeMap<>();
        months.forEach(month -> offers.put(month.month(), month.figures().totalOffers()));
        YearMonth first =
                offers.tailMap(offers.lastKey().minusMonths(MOST_MONTHS), false).firstKey();
        int most = Collections.max(offers.values());
        return Stream.iterate(first, month -> !month.isAfter(offers.lastKey()), month -> month.plusMonths(1))
                .map(month -> new Bar(
                        MONTH.format(month),
                        String.valueOf(offers.getOrDefault(month, 0)),
                        month.equals(first) || month.getMonth() == Month.JANUARY ? String.valueOf(month.getYear()) : "",
                        Bar.share(offers.getOrDefault(month, 0), most)))
                .toList();
    }

    private static String pay(double lpa) {
        return lpa > 0 ? Pay.lpa(lpa) : "unknown";
    }

    private static String plain(@Nullable Double number) {
        return number == null
                ? ""
                : BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
