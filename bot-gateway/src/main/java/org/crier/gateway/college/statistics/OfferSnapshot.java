package org.crier.gateway.college.statistics;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.model.placement.Offer;

/** Every offer at one moment, and the statistics that follow from them. */
final class OfferSnapshot {
    private final BranchRanges batches;
    private final List<Offer> offers;
    private final List<StudentOffer> placements;
    private final Statistics.Choices choices;
    private final Map<Integer, Statistics> unfiltered = new ConcurrentHashMap<>();

    OfferSnapshot(Collection<Offer> offers, BranchRanges batches, ZoneId zone) {
        this.batches = batches;
        this.offers = List.copyOf(offers);
        this.placements = offers.stream()
                .flatMap(offer -> StudentOffer.of(offer, batches, zone).stream())
                .toList();
        this.choices = new Statistics.Choices(
                sorted(offers.stream().map(Offer::company)),
                sorted(Stream.concat(
                        offers.stream().flatMap(offer -> offer.roles().stream()).map(Offer.Position::role),
                        roles(placements))),
                sorted(offers.stream().flatMap(offer -> offer.locations().stream())),
                batches.ranges().stream()
                        .map(BranchRanges.Range::branch)
                        .distinct()
                        .toList(),
                batches.years());
    }

    List<Offer> offers() {
        return offers;
    }

    /** The offers to the batch's own students that the filter admits. */
    List<StudentOffer> counted(StatsFilter filter) {
        int year = batches.yearOrDefault(filter.batch());
        return placements.stream()
                .filter(placement -> placement.inBatch(year) && filter.admits(placement))
                .toList();
    }

    Statistics statistics(StatsFilter filter) {
        int year = batches.yearOrDefault(filter.batch());
        return filter.narrows()
                ? compute(year, filter)
                : unfiltered.computeIfAbsent(year, unused -> compute(year, filter));
    }

    private Statistics compute(int year, StatsFilter filter) {
        List<StudentOffer> counted = counted(filter);
        List<StudentOffer> outside = filter.narrows()
                ? List.of()
                : placements.stream()
                        .filter(placement -> placement.range() == null)
                        .toList();
        Map<String, Integer> headCounts = batches.headCounts(year);
        headCounts.keySet().removeIf(branch -> !filter.admitsBranch(branch));
        int eligible = offers.isEmpty()
                ? 0
                : headCounts.values().stream().mapToInt(Integer::intValue).sum();
        Figures overall = Figures.of(counted);
        List<Statistics.OfCompany> companies = byCompany(Stream.concat(counted.stream(), outside.stream()), eligible);
        return new Statistics(
                year,
                overall,
                eligible,
                overall.percentageOf(eligible),
                companies.size(),
                outside.size(),
                byBranch(counted, headCounts),
                companies,
                byMonth(counted),
                choices);
    }

    private static List<Statistics.OfBranch> byBranch(List<StudentOffer> counted, Map<String, Integer> headCounts) {
        Map<String, List<StudentOffer>> groups = counted.stream().collect(Collectors.groupingBy(StudentOffer::branch));
        List<Statistics.OfBranch> branches = new ArrayList<>();
        headCounts.forEach((branch, headCount) -> {
            List<StudentOffer> group = groups.get(branch);
            if (group != null) {
                Figures figures = Figures.of(group);
                branches.add(new Statistics.OfBranch(branch, figures, headCount, figures.percentageOf(headCount)));
            }
        });
        return branches;
    }

    private static List<Statistics.OfCompany> byCompany(Stream<StudentOffer> placements, int eligible) {
        List<Statistics.OfCompany> companies = new ArrayList<>();
        placements
                .collect(Collectors.groupingBy(
                        placement -> placement.offer().company(), LinkedHashMap::new, Collectors.toList()))
                .forEach((company, group) -> {
                    Figures figures = Figures.of(group);
                    int ofBatch = (int) group.stream()
                            .filter(placement -> placement.range() != null)
                            .count();
                    companies.add(new Statistics.OfCompany(
                            company, sorted(roles(group)), figures, Figures.percentage(ofBatch, eligible)));
                });
        companies.sort(Comparator.comparingInt(
                        (Statistics.OfCompany company) -> -company.figures().totalOffers())
                .thenComparing(Statistics.OfCompany::company));
        return companies;
    }

    private static List<Statistics.OfMonth> byMonth(List<StudentOffer> counted) {
        Set<String> soFar = new HashSet<>();
        List<Statistics.OfMonth> months = new ArrayList<>();
        counted.stream()
                .collect(Collectors.groupingBy(StudentOffer::month, TreeMap::new, Collectors.toList()))
                .forEach((month, group) -> {
                    group.forEach(placement -> soFar.add(placement.person()));
                    months.add(new Statistics.OfMonth(month, Figures.of(group), soFar.size()));
                });
        return months;
    }

    private static Stream<String> roles(List<StudentOffer> placements) {
        return placements.stream().map(placement -> placement.student().role()).filter(Objects::nonNull);
    }

    private static List<String> sorted(Stream<String> values) {
        return values.distinct().sorted().toList();
    }
}
