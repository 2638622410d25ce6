package org.crier.model.notice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.crier.model.notice.Eligibility.Course;
import org.crier.model.notice.Eligibility.Level;
import org.crier.model.notice.Eligibility.Minimum;
import org.crier.model.notice.Eligibility.Scale;
import org.crier.model.people.Profile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CriteriaVerdictTest {
    private static final List<Course> CSE = List.of(new Course("B.Tech", "CSE"));
    private static final List<Minimum> CGPA_7 = List.of(new Minimum(null, Level.UNDERGRADUATE, 7, Scale.CGPA));
    private static final Profile STUDENT = new Profile(null, "B.Tech", "CSE", 2027, 7.2, null, null);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            B.Tech | CSE | 8 | true  | false | true  | Your branch and CGPA fit. Check yourself: backlogs.
            B.Tech | CSE | 8 | false | true  | true  | Your branch and CGPA fit. Check yourself: other conditions.
            B.Tech | CSE |   | false | false | true  | Your branch fits. Add your CGPA with /me to check the rest.
            B.Tech | CSE |   | true  | false | true  | Your branch fits. Add your CGPA with /me. Check yourself: backlogs.
            B.Tech |     | 8 | false | false | true  | Your CGPA fits. Add your branch with /me to check the rest.
                   | CSE |   | false | false | false | Add your programme and CGPA with /me to check the criteria.
            """)
    void itSaysWhatWasCheckedAndWhatWasNot(
            String programme,
            String branch,
            Double cgpa,
            boolean noBacklogs,
            boolean incomplete,
            boolean fits,
            String line) {
        CriteriaVerdict verdict = CriteriaVerdict.of(
                new Eligibility(CSE, CGPA_7, List.of(), noBacklogs, incomplete),
                new Profile(null, programme, branch, null, cgpa, null, null));

        assertThat(line(verdict)).isEqualTo(line);
        assertThat(verdict.fitsAsFarAsKnown()).isEqualTo(fits);
    }

    @ParameterizedTest
    @CsvSource({
        "OTHER, 6, CGPA, other marks",
        "UNDERGRADUATE, 60, PERCENT, UG marks",
        "CLASS_X, 7.5, PERCENT, class X marks",
        "POSTGRADUATE, 7, CGPA, PG marks"
    })
    void aMarkThatCannotBeComparedIsLeftToTheStudent(Level level, double value, Scale scale, String name) {
        Eligibility job = new Eligibility(CSE, List.of(new Minimum(null, level, value, scale)), List.of(), false);

        assertThat(line(CriteriaVerdict.of(job, STUDENT))).isEqualTo("Your branch fits. Check yourself: " + name + ".");
    }

    @Test
    void onlyCriteriaThatWereAllJudgedAreMet() {
        Eligibility job = new Eligibility(CSE, CGPA_7, List.of(2027), false);

        assertThat(CriteriaVerdict.of(job, STUDENT)).isEqualTo(new CriteriaVerdict.Met());
        assertThat(CriteriaVerdict.of(job, Profile.EMPTY)).isEqualTo(new CriteriaVerdict.None());
        assertThat(CriteriaVerdict.of(null, STUDENT)).isEqualTo(new CriteriaVerdict.None());
        assertThat(line(CriteriaVerdict.of(new Eligibility(List.of(), List.of(), List.of(), false, true), STUDENT)))
                .isEqualTo("Check the criteria yourself.");
    }

    @Test
    void aMissOutweighsWhatWasNotChecked() {
        assertThat(CriteriaVerdict.of(new Eligibility(CSE, CGPA_7, List.of(2028), true, true), STUDENT))
                .isEqualTo(new CriteriaVerdict.Missed("not open to the 2027 batch"));
    }

    @Test
    void fitLeavesBacklogsAside() {
        assertThat(Fit.of(new Eligibility(CSE, CGPA_7, List.of(), true), STUDENT))
                .isEqualTo(new Fit.Meets());
        assertThat(Fit.of(new Eligibility(CSE, CGPA_7, List.of(), true, true), STUDENT))
                .isEqualTo(new Fit.Unsure());
        assertThat(Fit.of(new Eligibility(List.of(), List.of(), List.of(), true), STUDENT))
                .isEqualTo(new Fit.Unsure());
    }

    private static String line(CriteriaVerdict verdict) {
        return ((CriteriaVerdict.Partial) verdict).line();
    }
}
