package org.crier.ingest.webportal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.crier.testing.quarkus.ServiceTestBeans.bean;

import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crier.ingest.IngestFixture;
import org.crier.ingest.remote.RemoteCalls;
import org.crier.ingest.remote.RestClientFactory;
import org.crier.ingest.webportal.client.WebportalClient;
import org.crier.ingest.webportal.client.WebportalResponses;
import org.crier.kit.Outages;
import org.crier.model.Json;
import org.crier.model.Times;
import org.crier.model.ingest.WebportalApi.Attendance;
import org.crier.model.ingest.WebportalApi.Exam;
import org.crier.model.ingest.WebportalApi.Freshness;
import org.crier.model.ingest.WebportalApi.SignIn;
import org.crier.model.ingest.WebportalApi.SubjectAttendance;
import org.crier.model.message.Audience;
import org.crier.model.message.FormattedNotice;
import org.crier.runtime.settings.Env;
import org.crier.runtime.store.Leases;
import org.crier.testing.portals.FakeWebportal;
import org.crier.testing.portals.WebportalStudent;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class WebportalServiceTest {
    private static final long IRA = 7;
    private static final long DEV = 8;
    private static final LocalDate THURSDAY = LocalDate.of(2026, 2, 12);

    private final IngestFixture fixture = new IngestFixture();

    private final FakeWebportal portal = new FakeWebportal(true, fixture.clock);

    private final WebportalStudent ira = portal.student("44105017");
    private final WebportalSettings settings = WebportalSettings.from(
            new Env(Map.of("WEBPORTAL_URL", portal.server().url())));
    private final LinkedAccountRepository accounts = new LinkedAccountRepository(fixture.secret, fixture.clock);
    private final WebportalService webportal = new WebportalService(
            settings, new RestClientFactory(), bean(RemoteCalls.class), accounts, fixture, fixture.clock);
    private final ExamCheckJob watch = new ExamCheckJob(
            settings, webportal, accounts, fixture, new Leases(fixture.database, "a", fixture.clock), fixture.clock);

    private void link(long chatId, String enrollment) {
        webportal.link(new SignIn(
                chatId,
                enrollment,
                FakeWebportal.PASSWORD,
                webportal.captcha(chatId).id(),
                FakeWebportal.CAPTCHA));
    }

    private void halfAnHourPasses() {
        fixture.clock.advance(Duration.ofMinutes(30));
        watch.check();
        watch.tidyAndRemind();
    }

    @BeforeEach
    void linkIra() {
        ira.sits("Optics", THURSDAY, "G4", "B2");
        link(IRA, "44105017");
    }

    @AfterEach
    void stopServer() {
        portal.close();
    }

    @Test
    void onlyAnEncryptedSessionIsStoredAndOnlyUntilItExpires() {
        LinkedAccount stored = accounts.get(IRA).orElseThrow();
        assertThat(Json.text(stored)).doesNotContain(FakeWebportal.PASSWORD).doesNotContain(portal.tokens());
        assertThat(new SessionCipher(fixture.secret).open(DEV, stored.session()))
                .isEmpty();
        fixture.clock.advance(FakeWebportal.SESSION);
        watch.tidyAndRemind();
        assertThat(accounts.get(IRA).orElseThrow().session()).isNull();
    }

    @Test
    void everyChangeIsToldOnceAndToThatStudentAlone() {
        link(DEV, "44105018");
        halfAnHourPasses();
        webportal.exams(IRA);
        for (String room : List.of("F1", "G4", "F1")) {
            ira.sits("Optics", THURSDAY, room, "B2");
            webportal.exams(IRA);
        }
        ira.sits("Algebra", THURSDAY.plusDays(1), "", "");
        ira.drops("Optics");
        halfAnHourPasses();

        assertThat(fixture.texts().get(0))
                .isEqualTo("📝 New exam schedule: Mid-term\nOptics\nThu 12 Feb, 9:30 AM–12:30 PM\nroom G4, seat B2");
        assertThat(fixture.texts().get(1)).endsWith("Now room F1, seat B2 (was room G4, seat B2)");
        assertThat(fixture.texts().get(4)).contains("Optics\nNo longer listed", "Algebra\nFri 13 Feb");
        assertThat(fixture.messages)
                .hasSize(5)
                .allMatch(message -> message.audience().equals(Audience.person(IRA)))
                .extracting(FormattedNotice::id)
                .doesNotHaveDuplicates();
        assertThat(fixture.notices).isEmpty();
    }

    @Test
    void aScheduleThatThePortalWillNotShowIsNotTakenForCancelled() {
        halfAnHourPasses();
        ira.drops("Optics");
        assertThat(webportal.exams(IRA).orElseThrow().exams()).hasSize(1);
        assertThat(fixture.messages).hasSize(1);
    }

    @Test
    void aChangeThatTheBrokerMissedIsToldLater() {
        fixture.brokerFailsAfter(0);
        assertThatThrownBy(() -> webportal.exams(IRA)).isInstanceOf(Outages.Unavailable.class);
        fixture.brokerReturns();
        halfAnHourPasses();
        assertThat(fixture.messages).hasSize(1);
    }

    @Test
    void theReminderComesOnceTheEveningBeforeThoughTheSessionHasEnded() {
        watch.check();
        fixture.clock.advance(Duration.ofHours(32));
        halfAnHourPasses();
        assertThat(fixture.messages).as("at 18:30").hasSize(1);
        halfAnHourPasses();
        halfAnHourPasses();
        assertThat(fixture.texts())
                .hasSize(2)
                .last()
                .asString()
                .contains("Exam tomorrow", "seat B2", "As read on Tue 10 Feb");
    }

    @Test
    void attendanceOutlastsTheSessionWithItsAge() {
        ira.attends("""
                [{"subjectcode":"OPTICS(PH210)","Ltotalclass":20,"Ltotalpres":15,"Ttotalclass":5,"Ttotalpres":5,"Ptotalclass":4,"Ptotalpres":2},
                 {"subjectcode":"ETHICS","LTpercantage":91.5}, {"subjectcode":"PROJECT (MINOR)","LTpercantage":0}]""");
        Instant readAt = fixture.clock.instant();
        watch.check();
        fixture.later();
        portal.endSessionsOf("44105017");
        Attendance attendance = webportal.attendance(IRA).orElseThrow();
        assertThat(attendance.subjects())
                .containsExactly(
                        new SubjectAttendance("OPTICS", 20, 25, 80.0),
                                new SubjectAttendance("OPTICS (practical)", 2, 4, 50.0),
                        new SubjectAttendance("ETHICS", 0, 0, 91.5),
                                new SubjectAttendance("PROJECT (MINOR)", 0, 0, null));
        assertThat(attendance.freshness()).returns(readAt, Freshness::readAt).returns(true, Freshness::signInNeeded);
    }

    @Test
    void aSlowReadingNeitherOutlivesAnErasureNorLandsInAnotherAccount() {
        halfAnHourPasses();
        LinkedAccount beingRead = accounts.get(IRA).orElseThrow();
        link(IRA, "44105018");
        accounts.saveExams(beingRead, beingRead.exams(), false);
        assertThat(webportal.storedExams(IRA).orElseThrow().exams()).isEmpty();
        accounts.erase(IRA);
        accounts.saveExams(beingRead, beingRead.exams(), false);
        assertThat(webportal.exams(IRA)).isEmpty();
    }

    @Test
    void theSeventhLoginInTenMinutesDoesNotReachThePortal() {
        IntStream.range(0, 5).forEach(attempt -> link(IRA, "44105017"));
        assertThatThrownBy(() -> link(IRA, "44105017")).hasMessageContaining("Wait ten minutes");
        assertThat(portal.server().callsTo("pretoken-check")).hasSize(6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            12/02/2026 |          | 11:00 am to 12:30 pm | Thu 12 Feb, 11:00 AM–12:30 PM
            12-2-2026  | 2 P.M.   | 4.15pm               | Thu 12 Feb, 2:00 PM–4:15 PM
            12/02/2026 |          | 2:30 - 16:00         | Thu 12 Feb, 2:30 PM–4:00 PM
            12/02/2026 |          | 11:00 am             | Thu 12 Feb
            31/02/2026 | 10:00 am |                      | date not fixed
            """)
    void datesAndTimesAreReadAsWrittenOrLeftOut(String date, String from, String until, String shown) {
        Exam exam = ExamRowParser.exam(
                "e",
                new WebportalResponses.Event("E1", null, null, null, null),
                new WebportalResponses.ExamRow("Optics", date, from, until, null, null));
        assertThat(exam.when(new Times(WebportalClient.ZONE))).isEqualTo(shown);
    }

    @Test
    void aStudentGetsThirtyCaptchasInTenMinutes() {
        for (int captcha = 0; captcha < 30; captcha++) {
            webportal.captcha(DEV);
        }

        assertThatThrownBy(() -> webportal.captcha(DEV)).hasMessageContaining("more than 30 tries");
        fixture.clock.advance(Duration.ofMinutes(10));
        assertThat(webportal.captcha(DEV).id()).isNotBlank();
    }
}
