package org.crier.formatter.drives;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crier.formatter.FormatterFixture;
import org.crier.formatter.PortalSamples;
import org.crier.model.notice.Eligibility;
import org.crier.model.placement.Job;
import org.crier.model.placement.Pay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class JobMatcherTest {
    private static final List<Job> JOBS = List.of(
            job("analyst", "Quillon Labs Pvt. Ltd.", "Data Analyst"),
            job("senior", "Quillon Labs Pvt. Ltd.", "Senior Data Analyst"),
            job("sde", "Harrow Valley Systems (HVS)", "Software Development Engineer I"),
            job("motors", "Tarn Technologies", "Tester"),
            job("steel", "Tarn Solutions", "Tester"));

    private static Job job(String id, String company, String role) {
        return new Job(
                id,
                company,
                role,
                "Pune",
                new Pay(id.equals("analyst") ? 850_000 : 2_000_000, false),
                null,
                null,
                null,
                new Eligibility(List.of(), List.of(), List.of(), false),
                List.of(),
                List.of(),
                List.of(),
                "<p>Long</p>",
                List.of(),
                null,
                null,
                Instant.EPOCH);
    }

    @ParameterizedTest
    @CsvSource({
        "QUILLON LABS, data analyst, analyst",
        "Quillon, Sr. Data Analyst, senior",
        "Quilon Labs, Data Anlayst, analyst",
        "HVS, SDE-1, sde",
        "Harrow Valley, Software Developer Engineer 1, sde",
        "HVS, SDE II,",
        "Quillon Labs, Analyst,",
        "Quillon Labs, Data Analyst Intern,",
        "Tarn, Tester,",
        "Quill, Data Analyst,"
    })
    void picksTheRightJobOrNone(String company, String role, String id) {
        assertThat(JobMatcher.match(JOBS, company, role, Instant.EPOCH).map(Job::id))
                .isEqualTo(Optional.ofNullable(id));
    }

    @Test
    void payIsShownOnlyWhereTheRoleIsClear() {
        FormatterFixture formatter = new FormatterFixture(FormatterFixture.storedArchive(), Map.of());
        formatter.archive.put(Job.class, JOBS);
        assertThat(formatter
                        .post(PortalSamples.SHORTLIST, PortalSamples.list(1, 2))
                        .text())
                .contains("₹8.5 LPA · Pune");
        assertThat(formatter
                        .post("Quillon - shortlist", PortalSamples.list(1, 2))
                        .text())
                .doesNotContain("LPA");
        assertThat(formatter.post("HVS - shortlist", PortalSamples.list(1, 2)).text())
                .contains("₹20 LPA");
        assertThat(formatter
                        .post("HVS - shortlist of sales trainees", PortalSamples.list(3, 4))
                        .text())
                .doesNotContain("LPA");
    }
}
