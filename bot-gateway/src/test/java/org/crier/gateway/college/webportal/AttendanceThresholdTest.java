package org.crier.gateway.college.webportal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.BiPredicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.crier.model.ingest.WebportalApi.SubjectAttendance;
import org.crier.telegram.text.Html;
import org.junit.jupiter.api.Test;

class AttendanceThresholdTest {
    @Property(tries = 500, seed = "3")
    void theAdviceIsExactToTheClass(
            @ForAll @IntRange(min = 1, max = 99) int percent,
            @ForAll @IntRange(max = 80) int attended,
            @ForAll @IntRange(max = 80) int missed) {
        int held = attended + missed;
        BiPredicate<Integer, Integer> enough = (present, all) -> 100 * present >= percent * all;
        int spare = new AttendanceThreshold(percent).canMiss(attended, held);
        int needed = new AttendanceThreshold(percent).mustAttend(attended, held);
        assertThat(enough.test(attended + needed, held + needed + spare)).isTrue();
        assertThat(enough.test(attended, held + spare + 1)).isFalse();
        assertThat(needed > 0 && enough.test(attended + needed - 1, held + needed - 1))
                .isFalse();
    }

    @Test
    void theSubjectsInDangerComeFirst() {
        String report = AttendanceThreshold.typed("75%")
                .report(List.of(
                        new SubjectAttendance("Thesis", 0, 0, null),
                        new SubjectAttendance("R&D", 3, 4, 75.0),
                        new SubjectAttendance("Optics", 2, 3, 200.0 / 3)));
        assertThat(Html.visible(report)).isEqualTo("""
                📊 1 subject is below 75%

                🔴 66.6% Optics
                2 of 3 · attend the next 1

                🟢 75% R&D
                3 of 4 · you cannot miss the next

                ⚪ Thesis
                No classes yet""");
        assertThatThrownBy(() -> AttendanceThreshold.typed("100")).hasMessageContaining("1 to 99");
    }
}
