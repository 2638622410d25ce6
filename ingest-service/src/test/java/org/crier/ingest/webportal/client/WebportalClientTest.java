package org.crier.ingest.webportal.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.crier.testing.quarkus.ServiceTestBeans.bean;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Map;
import org.crier.ingest.remote.RemoteCalls;
import org.crier.ingest.remote.RemoteSite;
import org.crier.ingest.remote.RestClientFactory;
import org.crier.ingest.webportal.client.WebportalException.AccountError;
import org.crier.ingest.webportal.client.WebportalException.ApiError;
import org.crier.ingest.webportal.client.WebportalException.LoginError;
import org.crier.ingest.webportal.client.WebportalException.NotLoggedIn;
import org.crier.ingest.webportal.client.WebportalException.SessionError;
import org.crier.ingest.webportal.client.WebportalException.SessionExpired;
import org.crier.ingest.webportal.client.WebportalException.Unreachable;
import org.crier.ingest.webportal.client.WebportalResponses.AttendanceMeta;
import org.crier.ingest.webportal.client.WebportalResponses.AttendanceRow;
import org.crier.ingest.webportal.client.WebportalResponses.ExamRow;
import org.crier.ingest.webportal.client.WebportalResponses.Semester;
import org.crier.ingest.webportal.client.WebportalResponses.Subject;
import org.crier.testing.TestClock;
import org.crier.testing.portals.FakeWebportal;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@QuarkusTest
class WebportalClientTest {
    private static final String IRA = "44105017";

    private final TestClock clock = new TestClock("2026-02-14T18:29:00Z");

    private final FakeWebportal portal = new FakeWebportal(true, clock);

    private final WebportalClient client = new WebportalClient(
            portal.server().url(), WebportalProtocol.NEWER, new RestClientFactory(), bean(RemoteCalls.class), clock);

    private static StudentPortal logIn(WebportalClient client, String password) {
        return client.as(client.logIn(IRA, password, client.captcha().id(), FakeWebportal.CAPTCHA));
    }

    @AfterEach
    void stopServer() {
        portal.close();
    }

    @Test
    void theCipherGivesTheKnownVector() {
        PortalCipher cipher = new PortalCipher(LocalDate.of(2025, 9, 17));
        assertThat(cipher.encrypt("{\"username\":\"00000000\",\"usertype\":\"S\"}"))
                .isEqualTo("/Hy0fAJlirFgJOAZKrdCMN0YOv26HtNwJJm7upkyxA6MmS7kYHKYrGoMCJ8d53OU");
        assertThat(cipher.localName()).isNotEqualTo(cipher.localName());
    }

    @Test
    void theKeyChangesAtMidnightInIndiaAndSundayIsZero() {
        assertThat(PortalCipher.at(Instant.parse("2026-02-14T18:29:59Z")).dateCode())
                .isEqualTo("1026426");
        assertThat(PortalCipher.at(Instant.parse("2026-02-14T18:30:00Z")).dateCode())
                .isEqualTo("1020526");
    }

    @Test
    void aRequestThatMidnightOvertakesIsSentAgainWithTheNewKey() {
        PortalSession session =
                client.logIn(IRA, FakeWebportal.PASSWORD, client.captcha().id(), FakeWebportal.CAPTCHA);
        RemoteSite remote = new RemoteSite(portal.server().url(), Duration.ofSeconds(30), Map.of(), false);
        WebportalRestClient routes = new RestClientFactory().create(WebportalRestClient.class, remote);
        JsonNode answer = new WebportalTransport(
                        remote, bean(RemoteCalls.class), routes, WebportalProtocol.NEWER, clock)
                .repeatable(
                        cipher -> {
                            clock.advance(Duration.ofMinutes(1));
                            return routes.captcha(cipher.localName());
                        },
                        ApiError::new);
        assertThat(answer.has("captcha")).isTrue();
        assertThat(client.as(session).examSemesters()).as("yesterday's session").hasSize(1);
    }

    @ParameterizedTest
    @EnumSource(WebportalProtocol.class)
    void everyCallWorksInBothProtocols(WebportalProtocol protocol) {
        try (FakeWebportal own = new FakeWebportal(protocol == WebportalProtocol.NEWER, clock)) {
            own.student(IRA)
                    .attends(
                            "[{\"subjectcode\":\"Optics\",\"Ltotalclass\":\"8\",\"Ltotalpres\":6.0,\"LTpercantage\":75,\"Ppercentage\":\"\"}]");
            own.student(IRA).sits("Optics", LocalDate.of(2026, 3, 2), "G4", "B2");
            WebportalClient speaking = new WebportalClient(
                    own.server().url(), protocol, new RestClientFactory(), bean(RemoteCalls.class), clock);
            StudentPortal student = logIn(speaking, FakeWebportal.PASSWORD);

            AttendanceMeta meta = student.attendanceMeta();
            assertThat(student.attendance(
                            meta.headers().get(0), meta.semesters().get(0)))
                    .containsExactly(new AttendanceRow(
                            "Optics",
                            new WebportalResponses.Classes(6, 8, 75.0),
                            new WebportalResponses.Classes(0, 0, null)));
            assertThat(student.registeredSubjects(student.registeredSemesters().get(0))
                            .subjects())
                    .extracting(Subject::teacher)
                    .containsExactly("Dr Bose");
            Semester semester = student.examSemesters().get(0);
            assertThat(student.examSchedule(
                            semester, student.examEvents(semester).get(0)))
                    .extracting(ExamRow::seat)
                    .containsExactly("B2");

            assertThatThrownBy(() -> student.changePassword("wrong", "new"))
                    .isInstanceOf(AccountError.class)
                    .isInstanceOf(ApiError.class);
            student.changePassword(FakeWebportal.PASSWORD, "new");
            assertThat(logIn(speaking, "new").examSemesters()).hasSize(1);
        }
    }

    @Test
    void aRefusedLoginSaysWhichPartWasWrongWithThePortalsStatus() {
        assertThatThrownBy(() -> client.logIn(
                        IRA, FakeWebportal.PASSWORD, client.captcha().id(), "wrong"))
                .hasMessageContaining("answer the new captcha")
                .isInstanceOfSatisfying(
                        LoginError.class,
                        error -> assertThat(error.status().responseMessage()).isEqualTo("Invalid captcha"));
        assertThatThrownBy(() -> logIn(client, "wrong"))
                .isInstanceOf(LoginError.class)
                .hasMessageContaining("did not accept the password");
    }

    @Test
    void aSessionEndsByEitherKindOf401OrByItsExpiryWithoutACall() {
        StudentPortal student = logIn(client, FakeWebportal.PASSWORD);
        portal.server().answerNext(1, 200, "{\"status\":401}");
        assertThatThrownBy(student::examSemesters).isInstanceOf(SessionExpired.class);
        portal.endSessionsOf(IRA);
        assertThatThrownBy(student::examSemesters).isInstanceOf(SessionExpired.class);
        clock.advance(FakeWebportal.SESSION);
        assertThatThrownBy(student::examSemesters).isInstanceOf(SessionExpired.class);
        assertThatThrownBy(client.as(null)::examSemesters)
                .isInstanceOf(NotLoggedIn.class)
                .isInstanceOf(SessionError.class);
        assertThat(portal.server().callsTo("withstudentexamevents")).hasSize(2);
    }

    @Test
    void aPassingFaultIsRetriedExceptInALogin() {
        StudentPortal student = logIn(client, FakeWebportal.PASSWORD);
        portal.server().answerNext(1, 513, "");
        assertThat(student.examSemesters()).hasSize(1);
        portal.server().answerNext(1, 200, "<html>Maintenance</html>");
        assertThatThrownBy(student::examSemesters).isInstanceOf(Unreachable.class);

        String captcha = client.captcha().id();
        portal.server().answerNext(1, 513, "");
        assertThatThrownBy(() -> client.logIn(IRA, FakeWebportal.PASSWORD, captcha, FakeWebportal.CAPTCHA))
                .isInstanceOf(Unreachable.class);
        assertThat(portal.server().callsTo("pretoken-check")).hasSize(2);
    }
}
