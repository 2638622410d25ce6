package org.crier.model.notice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntPredicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.crier.model.notice.Eligibility.Course;
import org.crier.model.notice.Eligibility.Level;
import org.crier.model.notice.Eligibility.Minimum;
import org.crier.model.notice.Eligibility.Scale;
import org.crier.model.people.Profile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitTest {
    private static final Eligibility JOB = new Eligibility(
            List.of(new Course("B.Tech", "Computer Science and Engineering"), new Course("M.Tech", "IT")),
            List.of(
                    new Minimum("B.Tech", Level.UNDERGRADUATE, 7.5, Scale.CGPA),
                    new Minimum(null, Level.CLASS_X, 70, Scale.PERCENT)),
            List.of(2027),
            false);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            btech  | CSE | 2027 | 7.1 | 90   | needs CGPA 7.5, you have 7.1
            B.Tech | CSE | 2027 |     | 69.5 | needs 70% in class X, you have 69.5%
            B.Tech | IT  | 2027 | 9   | 90   | not open to B.Tech IT
            B.Tech | CSE | 2026 | 9   | 90   | not open to the 2026 batch
            """)
    void aMissSaysWhy(String programme, String branch, int batch, Double cgpa, Double classX, String reason) {
        assertThat(Fit.of(JOB, new Profile(null, programme, branch, batch, cgpa, classX, null)))
                .isEqualTo(new Fit.Misses(reason));
    }

    @Test
    void theMinimumItselfIsEnough() {
        assertThat(Fit.of(JOB, new Profile(null, "B.Tech", "CSE", 2027, 7.5, 70.0, null)))
                .isEqualTo(new Fit.Meets());
    }

    @Test
    void anUnknownCourseOrAMisprintedScaleIsNoMiss() {
        Profile student = new Profile(null, "B.Tech", "CSE", 2027, 6.0, 5.0, null);
        assertThat(Fit.of(
                        new Eligibility(List.of(new Course("B.Tech", "Robotics")), List.of(), List.of(), false),
                        student))
                .isEqualTo(new Fit.Unsure());
        assertThat(Fit.of(
                        new Eligibility(
                                List.of(),
                                List.of(new Minimum(null, Level.UNDERGRADUATE, 70, Scale.CGPA)),
                                List.of(),
                                false),
                        student))
                .isEqualTo(new Fit.Unsure());
    }

    @Property(seed = "13")
    void keepingSomethingBackNeverMakesAMiss(@ForAll @IntRange(min = 1, max = 31) int withheld) {
        IntPredicate told = bit -> (withheld >> bit & 1) == 0;
        Profile profile = new Profile(
                null,
                told.test(0) ? "B.Tech" : null,
                told.test(1) ? "CSE" : null,
                told.test(2) ? 2027 : null,
                told.test(3) ? 8.0 : null,
                told.test(4) ? 80.0 : null,
                null);
        assertThat(Fit.of(JOB, profile)).isEqualTo(new Fit.Unsure());
    }
}
