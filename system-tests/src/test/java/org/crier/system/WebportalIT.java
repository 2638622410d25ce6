package org.crier.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Page;
import com.mongodb.client.model.Filters;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import org.crier.sandbox.chats.Person;
import org.crier.sandbox.chats.Posted;
import org.crier.system.harness.Chromium;
import org.crier.system.harness.Stack;
import org.crier.testing.portals.FakeWebportal;
import org.crier.testing.portals.WebportalStudent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Students link their accounts in a browser, against a portal that decrypts what it is sent. */
class WebportalIT {
    private final LocalDate examDay = LocalDate.now(ZoneId.of("Asia/Kolkata")).plusDays(9);

    private static final FakeWebportal portal = Stack.sharedWebportal();

    @RegisterExtension
    static final Stack crier = Stack.shared();

    @RegisterExtension
    static final Chromium chromium = new Chromium();

    private static Page follow(Posted message) {
        Page page = chromium.phone();
        page.navigate(message.text().substring(message.text().indexOf(crier.url())));
        page.click("main button");
        return page;
    }

    private static String submit(Page page, String enrollment, String captcha) {
        page.getByLabel("Enrollment number").fill(enrollment);
        page.getByLabel("Webportal password").fill(FakeWebportal.PASSWORD);
        page.getByLabel("Characters in the picture").fill(captcha);
        page.getByText("Link my account").click();
        page.waitForLoadState();
        return page.innerText("main");
    }

    private static long storedAccounts(Person student) {
        return crier.database()
                .mongo()
                .getCollection("WebportalAccounts")
                .countDocuments(Filters.eq("_id", student.id()));
    }

    @Test
    void aStudentLinksAfterAWrongCaptchaAsksLosesTheSessionAndUnlinks() {
        WebportalStudent record = portal.student("44109017");
        record.attends("[{\"subjectcode\":\"OPTICS(PH210)\",\"Ltotalclass\":20,\"Ltotalpres\":14}]");
        record.sits("Optics", examDay, "G4", "B2");
        Person ira = crier.subscriber("Ira");
        Person dev = crier.subscriber("Dev");
        Instant began = Instant.now();

        Page page = follow(ira.ask("/attendance", "Link your Webportal account"));
        assertThat(submit(page, "44109017", "wrong")).contains("answer the new captcha");
        assertThat(page.locator("main img").evaluate("picture => picture.naturalWidth"))
                .isEqualTo(1);
        assertThat(page.getByLabel("Webportal password").inputValue()).isEmpty();
        Chromium.screenshot(page, "webportal");
        assertThat(submit(page, "44109017", FakeWebportal.CAPTCHA)).contains("signed in as 44109017");
        assertThat(crier.database()
                        .users()
                        .get(ira.id())
                        .orElseThrow()
                        .profile()
                        .enrollment())
                .isEqualTo("44109017");

        ira.ask("/attendance", "70% OPTICS\n14 of 20 · attend the next 4");
        ira.ask("/attendance 60", "you can miss 3");
        ira.ask("/exams", "room G4, seat B2");
        record.sits("Optics", examDay, "F1", "B2");
        ira.ask("/exams", "room F1");
        ira.awaitMessage("(was room G4, seat B2)");
        assertThat(new String(
                        ira.download(ira.ask("/calendar", "Your calendar")).content(), UTF_8))
                .contains("Exam: Optics", "F1");

        portal.endSessionsOf("44109017");
        assertThat(ira.ask("/attendance", "As of").text()).contains("70% OPTICS", "session has expired");
        Page again = follow(ira.ask("/exams", "As of"));
        assertThat(submit(again, "44109017", FakeWebportal.CAPTCHA)).contains("signed in as");
        assertThat(ira.ask("/exams", "room F1").text()).doesNotContain("As of");

        dev.ask("/exams", "Link your Webportal account");
        assertThat(dev.inbox("Optics")).isEmpty();
        assertThat(crier.database().notices().count(Filters.gte("publishedAt", began)))
                .isZero();
        assertThat(crier.log()).doesNotContain("c0rrect").doesNotContain(portal.tokens());

        again.getByText("Unlink and erase").click();
        again.getByText("Link your Webportal account").waitFor();
        assertThat(storedAccounts(ira)).isZero();
    }

    @Test
    void aScheduleComesUnaskedAndForgetErasesIt() {
        portal.student("44109019").sits("Algebra", examDay, "H2", "C9");
        Person zoya = crier.subscriber("Zoya");
        submit(follow(zoya.ask("/webportal", "Link your Webportal account")), "44109019", FakeWebportal.CAPTCHA);
        assertThat(zoya.awaitMessage("New exam schedule").text()).contains("Algebra", "seat C9");

        zoya.press(zoya.ask("/forget", "Erase everything"), "Yes").join();
        await().until(() -> storedAccounts(zoya) == 0);
    }
}
