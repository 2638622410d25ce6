package org.crier.gateway.college.statistics;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.gateway.bot.screens.Words;
import org.crier.model.notice.Category;
import org.crier.model.placement.OfficialSnapshot;
import org.crier.model.placement.Pay;
import org.crier.telegram.text.Html;

/** The statistics in Telegram HTML. */
final class StatsMessages {
    static final int COMPANIES_PER_PAGE = 12;

    private static final int MOST_OFFICIAL_LINES = 6;

    private StatsMessages() {}

    static String overview(Statistics statistics, Optional<OfficialSnapshot.Batch> official) {
        Figures overall = statistics.overall();
        List<String> parts = new ArrayList<>();
        if (overall.totalOffers() == 0) {
            parts.add("📊 " + Html.bold("Batch of " + statistics.batch()) + "\nNo offers so far.");
        } else {
            parts.add("📊 "
                    + Html.bold("Batch of %d: %s placed (%s)"
                            .formatted(
                                    statistics.batch(),
                                    Words.count(overall.uniqueStudents(), "student"),
                                    percent(statistics.placementPercentage())))
                    + "\n%s · %d eligible · %s"
                            .formatted(
                                    Words.count(overall.totalOffers(), "offer"),
                                    statistics.totalEligibleStudents(),
                                    companies(statistics))
                    + pay(overall));
        }
        statistics
                .branchStats()
                .forEach(branch -> parts.add(Html.bold(branch.branch())
                        + " · %d of %d placed (%s) · %s"
                                .formatted(
                                        branch.figures().uniqueStudents(),
                                        branch.totalStudentsInBranch(),
                                        percent(branch.placementPercentage()),
                                        Words.count(branch.figures().totalOffers(), "offer"))
                        + pay(branch.figures())));
        if (!statistics.companyStats().isEmpty()) {
            parts.add(statistics.companyStats().stream()
                    .limit(5)
                    .map(company ->
                            name(company.company()) + " " + company.figures().totalOffers())
                    .collect(Collectors.joining(" · ", Html.bold("Most offers") + "\n", "")));
        }
        official.map(StatsMessages::official).ifPresent(parts::add);
        if (statistics.uncountedOffers() > 0) {
            parts.add(Html.italic("Counted for their companies only: "
                    + Words.count(statistics.uncountedOffers(), "offer") + " to students of no listed branch."));
        }
        return String.join("\n\n", parts);
    }

    static String companies(Statistics statistics, int page) {
        return Html.bold("🏢 Batch of %d: %s".formatted(statistics.batch(), companies(statistics)))
                + statistics.companyStats().stream()
                        .skip((long) page * COMPANIES_PER_PAGE)
                        .limit(COMPANIES_PER_PAGE)
                        .map(company -> "\n\n<b>" + name(company.company()) + "</b> · "
                                + company.figures().uniqueStudents() + " placed"
                                + (company.placementPercentage() > 0
                                        ? " (" + percent(company.placementPercentage()) + " of the batch)"
                                        : "")
                                + pay(company.figures()))
                        .collect(Collectors.joining());
    }

    static String notices(UsageStats.NoticeCounts counts) {
        return "📋 " + Html.bold(Words.count(counts.totalPosts(), "notice"))
                + "\n%d sent · %d stored without sending\n".formatted(counts.sentToTelegram(), counts.pendingToSend())
                + counts.postTypes().stream()
                        .map(type -> "\n"
                                + Html.escape(Category.named(type.type())
                                        .map(Category::label)
                                        .orElse(type.type())) + ": " + type.count())
                        .collect(Collectors.joining());
    }

    static String users(UsageStats.UserCounts counts) {
        return "👥 " + Html.bold(Words.count(counts.totalUsers(), "user"))
                + "\n%d active · %d stopped".formatted(counts.activeUsers(), counts.inactiveUsers());
    }

    private static String official(OfficialSnapshot.Batch batch) {
        return Stream.concat(
                        batch.pointers().stream().limit(MOST_OFFICIAL_LINES),
                        batch.packages().stream()
                                .limit(MOST_OFFICIAL_LINES)
                                .map(row -> "%s: average %s, median %s"
                                        .formatted(row.category(), row.average(), row.median())))
                .map(line -> "\n• " + Html.escape(Html.shorten(line, 160)))
                .collect(Collectors.joining("", Html.bold("Official figures, " + batch.name()), ""));
    }

    private static String pay(Figures figures) {
        if (figures.highestPackage() == 0) {
            return "";
        }
        return figures.averagePackage() == figures.highestPackage()
                ? "\n" + Pay.lpa(figures.highestPackage())
                : "\nAverage %s · median %s · highest %s"
                        .formatted(
                                Pay.lpa(figures.averagePackage()),
                                Pay.lpa(figures.medianPackage()),
                                Pay.lpa(figures.highestPackage()));
    }

    private static String name(String company) {
        return Html.escape(Html.shorten(company, 60));
    }

    private static String companies(Statistics statistics) {
        return statistics.uniqueCompanies() + (statistics.uniqueCompanies() == 1 ? " company" : " companies");
    }

    private static String percent(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString() + "%";
    }
}
