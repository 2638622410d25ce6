package org.crier.system.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.SelectOption;
import java.time.Instant;
import java.util.Map;
import org.crier.runtime.settings.Service;
import org.crier.sandbox.chats.Person;
import org.crier.system.harness.Chromium;
import org.crier.system.harness.Stack;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A clerk's work, in Chromium. */
class OfficeIT {
    @RegisterExtension
    static final Stack crier = new Stack().with("CRIER_TIME_ZONE", "UTC").with("CRIER_PAGE_LIMIT", 10_000);

    @RegisterExtension
    static final Chromium chromium = new Chromium();

    @AfterEach
    void noScriptFailed() {
        assertThat(chromium.errors()).isEmpty();
    }

    @Test
    void writeAsksWhoMaySeeATableAndTheAnswerCanBeChanged() {
        Person mira = student("Mira Holt", "44105555");
        Page page = admin(chromium.desktop(), "/admin/write");
        page.getByLabel("Title").fill("Quiz marks");
        text(page).fill("The marks are below.\nWho\tMarks\nTarun Vellore\t87\nNisha Okhade\t31");
        button(page, "Send now").click();
        shows(page, "Nothing is sent yet");
        page.getByLabel("May everyone see this table?").selectOption(new SelectOption().setLabel("Keep private"));
        Chromium.screenshot(page, "write-held");
        button(page, "Send now").click();
        assertThat(mira.awaitMessage("Quiz marks").text()).doesNotContain("Vellore", "waits");

        page.navigate(link(page, "See who has it")
                .evaluate("link => link.href")
                .toString()
                .replace("/reports/", "/parts/"));
        button(page, "Share with all").click();

        shows(page, "Everyone may see this table");
        Chromium.screenshot(page, "held");
        mira.awaitMessage("Tarun Vellore");
        assertThat(mira.inbox("Quiz marks")).hasSize(1);
    }

    @Test
    void aNoticeIsWrittenPreviewedSentOnceCorrectedAndRecalled() {
        Person ira = student("Ira Rao", "44105017");
        Person dev = student("Dev Nair", "44105999");
        dev.press(dev.ask("/settings", "Your settings"), "Only shortlists").join();
        Page page = admin(chromium.desktop(), "/admin");
        Chromium.screenshot(page, "overview");
        link(page, "Write a notice").click();
        page.getByLabel("Title").fill("Tessary interview shortlist");
        text(page)
                .fill(
                        "The following students are shortlisted for the interview.\nRoll No\tName\tLab\n44105017\tIra Rao\tCL2\n44105018\tVed Shah\tCL3\n\nVenue: Hall 2");
        page.getByLabel("Files")
                .setInputFiles(new FilePayload("rules.txt", "text/plain", "No phones.".getBytes(UTF_8)));
        button(page, "Send now").click();
        shows(page, "Nothing is sent yet");
        assertThat(page.content()).doesNotContain("You're shortlisted", "You&#39;re shortlisted");
        page.getByLabel("mean for 2 students?").selectOption(new SelectOption().setLabel("Next round"));
        button(page, "Preview").click();
        shows(page, "Your lab: CL2");
        shows(page, "1 left out: wants only the shortlists");
        Chromium.screenshot(page, "write");
        button(page, "Send me a test").click();
        crier.admin().awaitMessage("As the first student on the list gets it");
        assertThat(ira.inbox("Tessary")).isEmpty();

        page.evaluate(
                "() => { const form = document.querySelector('form.halves'), body = new FormData(form); body.set('action', 'send'); return fetch('/admin/write', { method: 'POST', body }).then(() => true); }");
        button(page, "Send now").click();
        assertThat(ira.awaitMessage("You're shortlisted").key("rules.txt")).isNotNull();
        link(page, "See who has it").click();
        link(page, "Dev Nair").click();
        shows(page, "wants only the shortlists that they are on");
        Chromium.screenshot(page, "person");

        link(page, "Tessary interview shortlist").click();
        link(page, "Read the notice").click();
        link(page, "Correct or recall").click();
        text(page).fill(text(page).inputValue().replace("Hall 2", "Hall 3"));
        button(page, "Preview").click();
        shows(page, "Those who have the earlier message get");
        Chromium.screenshot(page, "correct");
        button(page, "Send the correction").click();
        ira.awaitMessage("Hall 3 (was Hall 2)");
        assertThat(ira.inbox("Tessary")).hasSize(2);

        page.getByLabel("I am sure").check();
        button(page, "Recall this notice").click();
        shows(page, "It is recalled");
        await().until(() -> ira.inbox("Tessary").isEmpty());
        assertThat(page.navigate(crier.url() + "/admin/audit").text())
                .contains("drafted", "tested", "corrected", "recalled");
    }

    @Test
    void onAPhoneARefusalKeepsWhatWasTypedAndAScheduleIsCancelled() {
        Page page = admin(chromium.phone(), "/admin/write");
        page.getByLabel("Title").fill("Convocation rehearsal");
        text(page).fill("Gowns");
        text(page).selectText();
        button(page, "Bold").press("Enter");
        page.getByLabel("Or at a set time").fill("2001-01-01T09:00");
        button(page, "Schedule").click();
        shows(page, "has passed");
        assertThat(text(page).inputValue()).isEqualTo("**Gowns**");
        assertThat(page.evaluate("document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo(true);
        Chromium.screenshot(page, "write-phone");

        page.getByLabel("Or at a set time").fill("2099-01-05T09:00");
        button(page, "Schedule").click();
        shows(page, "Scheduled for Mon 5 Jan");
        await().until(() -> crier.as("admin").get("/api/scheduled").text().contains("office"));
        button(page, "Cancel, and edit it").click();
        link(page, "Convocation rehearsal").click();
        shows(page, "Everyone gets");
        assertThat(crier.as("admin").get("/api/scheduled").text()).doesNotContain("office");
    }

    @Test
    void aScheduledNoticeSurvivesARestart() {
        Person mira = crier.subscriber("Mira");
        Instant sendAt = Instant.now().plusSeconds(8);
        crier.as("publisher")
                .post(
                        "/api/notices",
                        Map.of("id", "bus", "source", "transport", "title", "Bus at noon", "sendAt", sendAt))
                .expect(202);
        await().until(() -> crier.as("publisher").get("/api/scheduled").text().contains("transport"));
        crier.kill(Service.FORMATTER);
        crier.awaitHealthy();

        assertThat(mira.awaitMessage("Bus at noon").at()).isAfter(sendAt);
    }

    @Test
    void aDoubtfulNoticeIsListedUntilItIsCorrected() {
        crier.publish("A shortlist", "<ol><li>Zoe Dutt (44106001)</li><li>Ari Sen (44106002)</li></ol>");
        Page page = admin(chromium.desktop(), "/admin");
        await().until(() -> page.reload().text().contains("Read with doubt"));
        page.locator("a[id^=doubt]").click();
        page.getByLabel("Company", new Page.GetByLabelOptions().setExact(true)).fill("Norvale");
        button(page, "Send the correction").click();
        shows(page, "Corrected.");
        assertThat(page.navigate(crier.url() + "/admin").text()).doesNotContain("Read with doubt");
    }

    @Test
    void anUnsettledGroupIsAnsweredOnTheOverview() {
        Person zed = student("Zed Pai", "44108001");
        crier.publish(
                "Company: Ulmeric",
                "<p>Company: Ulmeric</p><p>Onward and upward:</p><ol><li>Zed Pai (44108001)</li></ol>");
        zed.awaitMessage("Your number is in this notice");
        Page page = admin(chromium.phone(), "/admin");
        shows(page, "What does “Onward and upward:” mean for 1 student?");
        Chromium.screenshot(page, "overview-question");

        button(page, "Next round").click();

        shows(page, "Answered by the office");
        zed.awaitMessage("You're shortlisted");
        assertThat(page.navigate(crier.url() + "/admin").text()).doesNotContain("Onward and upward");
    }

    @Test
    void listsAreUploadedExplainedReviewedAndPrinted() {
        Page page = admin(chromium.desktop(), "/admin/students");
        upload(page, "Kennung;Wer;CGPA\n44107001;Noor Ali;8.1\n");
        shows(page, "lists no students");
        page.getByLabel("Kennung").selectOption("Enrollment");
        page.getByLabel("Wer").selectOption("Name");
        button(page, "Read it again").click();
        shows(page, "Noor Ali (44107001)");
        Chromium.screenshot(page, "upload");
        button(page, "Confirm and import").click();
        link(page, "Invitations to print").click();
        PlaywrightAssertions.assertThat(page.locator("article")).hasCSS("display", "inline-flex");

        page.navigate(crier.url() + "/admin/roster");
        upload(page, "Student,Class,Vormund\nIvo Brandt,Birch,Greta Brandt\n");
        page.getByLabel("Vormund").selectOption("Parent");
        button(page, "Read it again").click();
        shows(page, "1 student, 1 parent");
        button(page, "Confirm and import").click();
        link(page, "Invitations to print").click();
        shows(page, "Greta Brandt");
    }

    private static Person student(String name, String number) {
        Person student = crier.subscriber(name);
        student.ask("/me " + number, number);
        return student;
    }

    private static void upload(Page page, String csv) {
        page.getByLabel("Upload a spreadsheet")
                .setInputFiles(new FilePayload("list.csv", "text/csv", csv.getBytes(UTF_8)));
        button(page, "Upload").click();
    }

    private static Page admin(Page page, String path) {
        page.request().post(crier.url() + SessionCases.signInPath(crier.admin()));
        page.navigate(crier.url() + path);
        return page;
    }

    private static Locator text(Page page) {
        return page.getByLabel("Text", new Page.GetByLabelOptions().setExact(true));
    }

    private static Locator button(Page page, String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    private static Locator link(Page page, String name) {
        return page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(name))
                .first();
    }

    private static void shows(Page page, String words) {
        PlaywrightAssertions.assertThat(page.locator("body")).containsText(words);
    }
}
