package org.crier.gateway.http.web.placements;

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
import org.crier.gateway.college.statistics.Figures;
import org.crier.gateway.college.statistics.Statistics;
import org.crier.gateway.college.statistics.StatsFilter;
import org.crier.gateway.http.web.parts.ChartBar;
import org.crier.gateway.http.web.parts.FactList;
import org.crier.gateway.http.web.parts.ViewOption;
import org.crier.model.placement.OfficialSnapshot;
import org.crier.model.placement.Pay;
import org.jspecify.annotations.Nullable;

/** A batch's statistics, ready to draw. */
public record StatisticsView(
        int batch,
        List<ChartBar> headlines,
        List<ChartBar> branches,
        List<ChartBar> companies,
        List<ChartBar> moreCompanies,
        List<ChartBar> months,
        List<Selector> selectors,
        String lowest,
        String highest,
        boolean filtered,
        OfficialSnapshot.@Nullable Batch official,
        String export) {

    public record Selector(String name, String label, List<ViewOption> options) {}

    private static final int COMPANIES_IN_SIGHT = 8;
    private static final int MOST_COMPANIES = 500;
    private static final int MOST_MONTHS = 36;
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMM", Locale.ENGLISH);

    static StatisticsView of(
            Statistics statistics, StatsFilter filter, OfficialSnapshot.@Nullable Batch official, String export) {
        Statistics.Choices choices = statistics.availableFilters();
        List<ChartBar> companies = companies(statistics.companyStats());
        int inSight = Math.min(companies.size(), COMPANIES_IN_SIGHT);
        List<Selector> selectors = new ArrayList<>(List.of(
                new Selector("branch", "Branch", ViewOption.among(choices.branches(), filter.branches())),
                new Selector("company", "Company", ViewOption.among(choices.companies(), filter.companies())),
                new Selector("role", "Role", ViewOption.among(choices.roles(), filter.roles())),
                new Selector("location", "Location", ViewOption.among(choices.locations(), filter.locations()))));
        if (choices.batches().size() > 1) {
            selectors.add(
                    0, new Selector("batch", "Batch", ViewOption.among(choices.batches(), Set.of(statistics.batch()))));
        }
        return new StatisticsView(
                statistics.batch(),
                headlines(statistics),
                statistics.branchStats().stream().map(StatisticsView::branch).toList(),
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

    private static List<ChartBar> headlines(Statistics statistics) {
        Figures all = statistics.overall();
        return List.of(
                new ChartBar(
                        "Students placed",
                        String.valueOf(all.uniqueStudents()),
                        plain(statistics.placementPercentage()) + "% of " + statistics.totalEligibleStudents(),
                        0),
                new ChartBar(
                        "Offers",
                        String.valueOf(all.totalOffers()),
                        "from " + statistics.uniqueCompanies()
                                + (statistics.uniqueCompanies() == 1 ? " company" : " companies"),
                        0),
                new ChartBar("Median package", pay(all.medianPackage()), "average " + pay(all.averagePackage()), 0),
                new ChartBar("Highest package", pay(all.highestPackage()), "lakhs of rupees a year", 0));
    }

    private static ChartBar branch(Statistics.OfBranch branch) {
        Figures figures = branch.figures();
        return new ChartBar(
                branch.branch(),
                plain(branch.placementPercentage()) + "%",
                figures.uniqueStudents() + " of " + branch.totalStudentsInBranch() + " · median "
                        + pay(figures.medianPackage()),
                ChartBar.share(figures.uniqueStudents(), branch.totalStudentsInBranch()));
    }

    private static List<ChartBar> companies(List<Statistics.OfCompany> companies) {
        int most = companies.stream()
                .mapToInt(company -> company.figures().uniqueStudents())
                .max()
                .orElse(0);
        return companies.stream()
                .limit(MOST_COMPANIES)
                .map(company -> new ChartBar(
                        company.company(),
                        String.valueOf(company.figures().uniqueStudents()),
                        FactList.line(
                                String.join(", ", company.profiles()),
                                company.figures().averagePackage() > 0
                                        ? "average " + pay(company.figures().averagePackage())
                                        : null),
                        ChartBar.share(company.figures().uniqueStudents(), most)))
                .toList();
    }

    /** A month without offers keeps its place, so that the axis is true. */
    private static List<ChartBar> months(List<Statistics.OfMonth> months) {
        if (months.isEmpty()) {
            return List.of();
        }
        NavigableMap<YearMonth, Integer> offers = new TreeMap<>();
        months.forEach(month -> offers.put(month.month(), month.figures().totalOffers()));
        YearMonth first =
                offers.tailMap(offers.lastKey().minusMonths(MOST_MONTHS), false).firstKey();
        int most = Collections.max(offers.values());
        return Stream.iterate(first, month -> !month.isAfter(offers.lastKey()), month -> month.plusMonths(1))
                .map(month -> new ChartBar(
                        MONTH.format(month),
                        String.valueOf(offers.getOrDefault(month, 0)),
                        month.equals(first) || month.getMonth() == Month.JANUARY ? String.valueOf(month.getYear()) : "",
                        ChartBar.share(offers.getOrDefault(month, 0), most)))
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
