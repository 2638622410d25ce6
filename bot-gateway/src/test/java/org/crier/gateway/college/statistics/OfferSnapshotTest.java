package org.crier.gateway.college.statistics;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.crier.model.Json;
import org.crier.model.placement.OfficialSnapshot;
import org.crier.runtime.settings.Env;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class OfferSnapshotTest {
    private static final ZoneId ZONE = ZoneId.of("Asia/Kolkata");

    private final OfferSnapshot season =
            new OfferSnapshot(SampleOffers.ALL, BranchRanges.from(new Env(Map.of())), ZONE);

    @Test
    void eachStudentCountsOnceWithTheirBestKnownPay() {
        Statistics statistics = season.statistics(StatsFilter.NONE);

        assertThat(statistics.overall()).isEqualTo(new Figures(5, 4, 13.67, 11, 20));
        assertThat(statistics.totalEligibleStudents()).isEqualTo(1153);
        assertThat(statistics.placementPercentage()).isEqualTo(0.35);
        assertThat(statistics.branchStats())
                .containsExactly(
                        new Statistics.OfBranch("CSE", new Figures(3, 2, 15, 15, 20), 612, 0.33),
                        new Statistics.OfBranch("ECE", new Figures(1, 1, 11, 11, 11), 387, 0.26),
                        new Statistics.OfBranch("IT", new Figures(1, 1, 0, 0, 0), 66, 1.52));
        assertThat(statistics.monthStats())
                .extracting(month -> month.month() + " " + month.studentsSoFar())
                .containsExactly("2025-07 3", "2025-08 4");
    }

    @Test
    void studentsOfNoBranchCountForTheirCompanyUnlessFiltering() {
        assertThat(season.statistics(StatsFilter.NONE).companyStats().get(0).figures())
                .isEqualTo(new Figures(4, 4, 16.75, 10.5, 40));
        assertThat(season.statistics(filter(Set.of("Quillon"), null, "")).companyStats())
                .singleElement()
                .extracting(Statistics.OfCompany::figures)
                .isEqualTo(new Figures(3, 3, 9, 10, 11));
    }

    @Test
    void allFiltersMustHoldAndUnknownPayPassesARange() {
        assertThat(season.counted(filter(Set.of(), 11.0, "")))
                .extracting(StudentOffer::lpa)
                .containsExactly(11.0, 20.0, 0.0);
        assertThat(season.counted(filter(Set.of(), 11.0, " BHAND")))
                .extracting(StudentOffer::lpa)
                .containsExactly(20.0);
        assertThat(season.counted(filter(Set.of(), null, ".*"))).isEmpty();
    }

    @Test
    void noOffersGiveZeros() {
        Statistics statistics =
                new OfferSnapshot(List.of(), BranchRanges.from(new Env(Map.of())), ZONE).statistics(StatsFilter.NONE);

        assertThat(statistics.overall()).isEqualTo(new Figures(0, 0, 0, 0, 0));
        assertThat(statistics.totalEligibleStudents()).isZero();
        assertThat(StatsMessages.overview(statistics, Optional.empty())).contains("No offers so far");
    }

    @Test
    void batchesAreCountedApart() {
        OfferSnapshot two = new OfferSnapshot(
                SampleOffers.ALL, batches("2027:IT:22104000:10; 2026:CSE:22103000-22103099:50"), ZONE);

        assertThat(two.statistics(StatsFilter.NONE).placementPercentage()).isEqualTo(10);
        assertThat(two.statistics(StatsFilter.ofBatch(2026)).companyStats())
                .extracting(Statistics.OfCompany::company)
                .containsExactly("Quillon", "Tessara");
        assertThatThrownBy(() -> two.statistics(StatsFilter.ofBatch(2030))).hasMessageContaining("only for 2027, 2026");
    }

    @Test
    void rangesMayHoldLettersAndAreChecked() {
        BranchRanges batches = batches("2028:Civil:24bce001-24bce120:118");

        assertThat(batches.rangeOf("24BCE120")).isNotNull();
        assertThat(batches.rangeOf("24BCE121")).isNull();
        assertThatThrownBy(() -> batches("2026:CSE:lots"))
                .hasMessageContaining("CRIER_BRANCHES: \"2026:CSE:lots\" must be");
        assertThatThrownBy(() -> batches("2026:CSE:22103000:9,2026:IT:22103500:9"))
                .hasMessageContaining("overlap");
    }

    @Test
    void theOverviewLeadsWithHowManyArePlaced() {
        OfficialSnapshot.Batch official =
                new OfficialSnapshot.Batch("2026", true, List.of("90 offers & counting"), List.of());

        assertThat(StatsMessages.overview(season.statistics(StatsFilter.NONE), Optional.of(official)))
                .startsWith(
                        "📊 <b>Batch of 2026: 4 students placed (0.35%)</b>\n5 offers · 1153 eligible · 3 companies\nAverage ₹13.67 LPA · median ₹11 LPA · highest ₹20 LPA")
                .contains("<b>CSE</b> · 2 of 612 placed (0.33%)", "Quillon 4", "90 offers &amp; counting");
    }

    @Test
    void theExportIsByNameAndHoldsNoFormula() {
        assertThat(new String(PlacementsCsv.of(season.counted(StatsFilter.NONE)), UTF_8)
                        .lines()
                        .limit(3))
                .containsExactly(
                        "\uFEFFStudent Name,Enrollment Number,Company,Role,Package (LPA),Job Location,Joining Date",
                        "'=Zoya(1),22102005,Quillon,Engineer,₹11 LPA,\"Pune, Kochi\",2026-07-01",
                        "Bela Roy,22104000,Umbrel,N/A,TBD,N/A,TBD");
    }

    @Test
    void theOldBodyCountsEveryOfferAndNamesStudentsOnlyOnRequest() {
        JsonNode body = Json.MAPPER.valueToTree(PlacementTotals.of(SampleOffers.ALL, true));

        assertThat(body.get("placements_count").asInt()).isEqualTo(3);
        assertThat(body.get("total_students_placed").asInt()).isEqualTo(6);
        assertThat(body.get("average_package").asDouble()).isEqualTo(17.4);
        assertThat(body.at("/company_stats/Quillon").toString())
                .isEqualTo(
                        "{\"count\":1,\"profiles\":[\"Analyst\",\"Engineer\"],\"avgPackage\":16.75,\"packages\":[6.0,10.0,11.0,40.0],\"studentsCount\":4}");
        assertThat(body.at("/placements_raw/1/students_selected/0/enrollment_number")
                        .asText())
                .isEqualTo("22103001");
        assertThat(Json.text(PlacementTotals.of(SampleOffers.ALL, false))).doesNotContain("Bhandari", "22103001");
    }

    private static BranchRanges batches(String setting) {
        return BranchRanges.from(new Env(Map.of(BranchRanges.SETTING, setting)));
    }

    private static StatsFilter filter(Set<String> companies, @Nullable Double minLpa, String search) {
        return new StatsFilter(null, Set.of(), companies, Set.of(), Set.of(), minLpa, null, search);
    }
}
