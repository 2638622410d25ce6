package org.crier.formatter.offers;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.crier.formatter.reading.MailTerms;
import org.crier.formatter.reading.NoticeOrigin;
import org.crier.formatter.reading.NoticeReader;
import org.crier.formatter.reading.NoticeReading;
import org.crier.model.Times;
import org.crier.model.notice.RawNotice;
import org.crier.model.placement.Offer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OfferMailReaderTest {
    private static final String LIST = "<ol><li>Ira Bhandari (22103001)</li><li>Dev Khatri (22102002)</li></ol>";

    @ParameterizedTest
    @CsvSource(delimiter = '#', commentCharacter = '~', textBlock = """
            Congratulations! # The following students have been offered by Quillon Systems Pvt. Ltd. for the role of Data Analyst at a CTC of 7.5 LPA. # Quillon Systems Pvt. Ltd
            Final selects # Company: Quillon<br>Role: Data Analyst<br>CTC: INR 7,50,000 # Quillon
            Placement offers: Quillon (2026 batch) # Congratulations to these students, who join as Data Analyst. Package 7.5 - 9 LPA # Quillon
            Good news # Quillon & Sons has selected the following students for the Data Analyst role (7.5 LPA). # Quillon & Sons
            Quillon | Final Result # After the final round of interviews these students are selected.<br>Data Analyst - 7.5 LPA # Quillon
            PPO # These interns have received PPOs from eQuillon. Designation: Data Analyst. Stipend 20,000 a month, then CTC 7.5 LPA. # eQuillon
            """)
    void ordinaryWordingGivesCompanyRolePayAndStudents(String subject, String prose, String company) {
        Offer offer = read(
                        subject,
                        "<p>Dear all,</p><p>" + prose + "</p>" + LIST + "<p>Regards,</p><p>Placement Officer</p>")
                .get(0);

        assertThat(offer.company()).isEqualTo(company);
        assertThat(rows(offer))
                .containsExactly("Ira Bhandari 22103001 Data Analyst 7.5", "Dev Khatri 22102002 Data Analyst 7.5");
    }

    @Test
    void headingsGiveEachListItsRoleAndAWaitingListIsLeftOut() {
        Offer offer = read("Offers from Quillon", """
                <p>We are glad that these students have been placed at Quillon.</p>
                <p>Software Engineer (12 LPA)</p><ul><li>Ira Bhandari (22103001)</li></ul>
                <p>Role: Support Analyst</p><p>CTC: 5 LPA</p><ul><li>Dev Khatri (22102002)</li></ul>
                <p>Waitlisted:</p><ul><li>Bela Roy (22104003)</li></ul>
                <p>Job location: Pune / Kochi</p><p>Date of joining: 6 July 2026</p>""").get(0);

        assertThat(rows(offer))
                .containsExactly(
                        "Ira Bhandari 22103001 Software Engineer 12.0", "Dev Khatri 22102002 Support Analyst 5.0");
        assertThat(offer.locations()).containsExactly("Pune", "Kochi");
        assertThat(offer.joiningDate()).isEqualTo("2026-07-06");
    }

    @Test
    void aTableGivesEachStudentTheirOwnCompanyRoleAndPay() {
        List<Offer> offers = read("This week's offers", """
                <p>The following students have been placed.</p><table>
                <tr><th>Name</th><th>Enrollment No</th><th>Company</th><th>Profile</th><th>Stipend</th><th>CTC (LPA)</th></tr>
                <tr><td>Ira Bhandari</td><td>22103001</td><td>Quillon</td><td>SRE</td><td>40000</td><td>14.5</td></tr>
                <tr><td>Dev Khatri</td><td>22102002</td><td>Tessara</td><td>QA Intern</td><td>30000</td><td></td></tr></table>""");

        assertThat(offers)
                .extracting(offer -> offer.company() + rows(offer))
                .containsExactly(
                        "Quillon[Ira Bhandari 22103001 SRE 14.5]", "Tessara[Dev Khatri 22102002 QA Intern 3.6]");
    }

    @Test
    void oneStudentMayBeNamedInASentence() {
        assertThat(rows(read(
                                "Great news",
                                "<p>We are proud that Ira Bhandari (22103001) has been placed at Tessara as a Product Designer with a package of 18 LPA.</p>")
                        .get(0)))
                .containsExactly("Ira Bhandari 22103001 Product Designer 18.0");
    }

    @Test
    void theModelsFieldsFillWhatTheRulesLeaveOpen() {
        MailTerms terms = new MailTerms(
                List.of(new Offer.Position("Storyteller", 8.0, null)), List.of("Goa"), "2026-07-01", null);

        Offer offer = read(
                        "Good news",
                        "<p>These students have been hired by Quillon, in Goa, for 8 LPA, as Storytellers.</p>" + LIST,
                        terms)
                .get(0);

        assertThat(rows(offer)).contains("Ira Bhandari 22103001 Storyteller 8.0");
        assertThat(offer.locations()).containsExactly("Goa");
    }

    @Test
    void rolesListedAtTheTopAreNotGuessedForAStudent() {
        Offer offer = read(
                        "Offers from Quillon",
                        "<p>Engineer: 12 LPA</p><p>Analyst: 6 LPA</p><p>These students have been offered:</p>" + LIST)
                .get(0);

        assertThat(offer.roles()).extracting(Offer.Position::lpa).containsExactly(12.0, 6.0);
        assertThat(offer.students()).extracting(Offer.Placed::role).containsOnlyNulls();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', commentCharacter = '~', textBlock = """
            Quillon shortlist # Congratulations to the following students.
            Quillon results # Congratulations! The following students have been shortlisted by Quillon.
            Quillon results # The following students have been selected for the technical interview by Quillon.
            Quillon results # Congratulations, these students are selected by Quillon. The HR round will be held on Friday.
            Result of the Quillon drive # Congratulations! These students have cleared the online test.
            Quillon drive # Selected students will be offered a job by Quillon. The following students may sit.
            Quillon offers revoked # These students had been offered by Quillon and were placed on hold.
            """)
    void anythingShortOfAFinalOfferIsNone(String subject, String prose) {
        assertThat(read(subject, "<p>" + prose + " CTC: 9 LPA</p>" + LIST)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "Quillon, QUILLON India Pvt. Ltd., true",
        "Quillon Technologies, Quillon, true",
        "QDW, Quillon Data Works Ltd, true",
        "Brightwater, Brightwatter, true",
        "Quillon Labs, Quillon Systems, false",
        "Quillon Motors, Quillon, false",
        "Tessara, Tessera, false"
    })
    void spellingsOfOneCompany(String one, String other, boolean same) {
        assertThat(CompanySpelling.of(one).sameCompany(CompanySpelling.of(other)))
                .isEqualTo(same);
    }

    private static List<Offer> read(String subject, String html) {
        return read(subject, html, MailTerms.NONE);
    }

    private static List<Offer> read(String subject, String html, MailTerms terms) {
        Times times = new Times(ZoneId.of("Asia/Kolkata"));
        RawNotice raw = new RawNotice("m", "email", subject, html, null, null, null, null, false);
        NoticeReading rules =
                new NoticeReader(times).read(raw, NoticeOrigin.of(raw, Instant.parse("2025-11-03T04:30:00Z")));
        return OfferMailReader.read(raw, rules.withTerms(terms), times.zone());
    }

    private static List<String> rows(Offer offer) {
        return offer.students().stream()
                .map(student ->
                        student.name() + " " + student.enrollment() + " " + student.role() + " " + student.lpa())
                .toList();
    }
}
