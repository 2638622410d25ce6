package org.crier.formatter.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.crier.formatter.FormatterFixture;
import org.crier.formatter.PortalSamples;
import org.crier.formatter.messages.EligibilityLines;
import org.crier.model.notice.CriteriaVerdict;
import org.crier.model.notice.Eligibility;
import org.crier.model.people.Profile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CriteriaReadingTest {
    private static final Profile STUDENT = new Profile(null, "B.Tech", "CSE", 2027, 7.2, 80.0, 70.0);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CSE, IT, MCA          | CSE, IT · MCA        | false
            MCA / CSE / IT        | CSE, IT · MCA        | false
            CSE, IT, BCA and MCA  | CSE, IT · BCA · MCA  | false
            B.Tech (CSE, IT), MCA | B.Tech CSE, IT · MCA | false
            B.Tech, CSE, 2027     | B.Tech CSE           | false
            M.Tech CSE, IT        | M.Tech CSE, IT       | false
            MBA (IT)              | MBA IT               | false
            MBA, MCA              | MBA · MCA            | false
            CSE, IT, M.Sc         | CSE, IT · M.Sc       | true
            All branches, MCA     | ''                   | true
            """)
    void aDegreeInAListOfBranchesStandsAlone(String words, String courses, boolean incomplete) {
        Eligibility read = CriteriaReader.read(List.of("Eligibility: " + words, "CGPA 7"))
                .orElseThrow()
                .eligibility();

        assertThat(EligibilityLines.courses(read.courses())).isEqualTo(courses);
        assertThat(read.incomplete()).isEqualTo(incomplete);
    }

    /** A tilde stands for the end of a line. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CGPA 7 and above, no active backlogs                       | Your CGPA fits. Check yourself: backlogs.
            Eligibility: CSE, IT, MCA with CGPA 7                      | met
            Eligibility · CGPA 7 and above~CTC · 6 LPA                 | met
            Branches · CSE, IT~Minimum CGPA · 7.0~Backlogs · None      | Your branch and CGPA fit. Check yourself: backlogs.
            Passing year · 2028                                        | not open to the 2027 batch
            10th & 12th · 75%                                          | needs 75% in class XII, you have 70%
            Eligible Branches~ECE~IT~CSE~Job Profile~Developer         | met
            CGPA:~7.5 and above~Last date~9 Sept 2026                  | needs CGPA 7.5, you have 7.2
            CGPA~7 CGPA~Backlogs~No active backlogs                    | Your CGPA fits. Check yourself: backlogs.
            Eligibility Criteria~CGPA 7~Package (CTC)~4 LPA            | met
            Eligibility~CGPA 7~Age: under 25                           | Your CGPA fits. Check yourself: other conditions.
            Eligibility: CGPA 7. Must hold a passport.                 | Your CGPA fits. Check yourself: other conditions.
            CGPA · 7~Backlogs · No restriction                         | Your CGPA fits. Check yourself: other conditions.
            """)
    void typedCriteriaAreReadInRowsAndUnderLabels(String lines, String told) {
        assertThat(told(CriteriaReader.read(List.of(lines.split("~")))
                        .orElseThrow()
                        .eligibility()))
                .isEqualTo(told);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <b>Eligibility Criteria</b><ol><li>B.Tech<ul><li>UG - 8 CGPA</li></ul></li></ol> | needs CGPA 8, you have 7.2
            <p>Eligibility</p><p>UG - 7 CGPA</p><p>No backlogs</p>         | Your branch and CGPA fit. Check yourself: backlogs.
            <b>Eligibility</b><ol><li>Diploma - 60 PERCENT</li></ol>       | Your branch fits. Check yourself: other marks.
            <b>Eligibility</b><ol><li>Must hold a passport</li></ol>       | Your branch fits. Check yourself: other conditions.
            <p>Eligibility</p><p>Must hold a passport</p>                  | Your branch fits. Check yourself: other conditions.
            <b>Academic cut-offs</b><ol><li>UG - 8 CGPA</li></ol>          | Your branch fits. Check yourself: other conditions.
            <p>Eligible students will be able to find this job profile and apply.</p> | met
            """)
    void aPortalCriterionIsReadOrMarksTheCriteriaIncomplete(String section, String told) {
        String content = "<b>Applicable Courses</b><ol><li>B.Tech - CSE</li></ol>" + section
                + "<p>Deadline for applications is <b>January, 04, 11:00 AM</b></p>";

        assertThat(told(FormatterFixture.read(PortalSamples.POSTING, content)
                        .facts()
                        .eligibility()))
                .isEqualTo(told);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MBA - Master of Business Administration (2027 Passout Batch)          | not open to B.Tech CSE
            MBA (2 Year) - Master of Business Administration (2027 Passout Batch) | not open to B.Tech CSE
            Master of Business Administration                                     | not open to B.Tech CSE
            MBA (2028 Passout Batch)</li><li>B.Tech | Your programme fits. Check yourself: other conditions.
            """)
    void aCycleIsForItsProgrammes(String programmes, String told) {
        Eligibility read = FormatterFixture.read(
                        "Placement cycle Winter - Open for registrations",
                        "<b>Applicable Programs</b><ol><li>" + programmes + "</li></ol>")
                .facts()
                .eligibility();

        assertThat(told(read)).isEqualTo(told);
    }

    private static String told(Eligibility eligibility) {
        CriteriaVerdict verdict = CriteriaVerdict.of(eligibility, STUDENT);
        if (verdict instanceof CriteriaVerdict.Missed missed) {
            return missed.reason();
        }
        if (verdict instanceof CriteriaVerdict.Partial partial) {
            return partial.line();
        }
        return verdict instanceof CriteriaVerdict.Met ? "met" : "nothing";
    }
}
