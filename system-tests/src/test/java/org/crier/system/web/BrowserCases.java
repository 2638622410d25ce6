package org.crier.system.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.crier.model.Json;
import org.crier.model.notice.Category;
import org.crier.runtime.access.Tokens;
import org.crier.sandbox.api.Fault;
import org.crier.sandbox.chats.Person;
import org.crier.system.harness.Chromium;
import org.crier.system.harness.Stack;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

abstract class BrowserCases {
    @RegisterExtension
    static final Chromium chromium = new Chromium();

    private final Stack crier;
    private final List<String> violations = new CopyOnWriteArrayList<>();

    BrowserCases(Stack crier) {
        this.crier = crier;
    }

    @AfterEach
    void nothingWasThrownOrBlocked() {
        assertThat(chromium.errors()).isEmpty();
        assertThat(violations).isEmpty();
    }

    @Test
    void aStudentSignsInSearchesAndFindsTheirRow() {
        Person tara = crier.subscriber(Campus.LISTED_NAME);
        Page page = signIn(chromium.phone(), tara);

        link(page, "Settings").click();
        page.getByLabel("Enrollment number").fill(Campus.LISTED_NUMBER);
        page.getByLabel("CGPA").fill("eleven");
        page.getByLabel("Webinars").uncheck();
        button(page, "Save settings").click();
        shows(page, "Nothing was saved");
        page.getByLabel("CGPA").fill("8.2");
        button(page, "Save settings").click();
        shows(page, "Your settings are saved");
        assertThat(crier.database()
                        .users()
                        .get(tara.id())
                        .orElseThrow()
                        .preferences()
                        .mutedCategories())
                .containsExactly(Category.WEBINAR);

        link(page, "Notices").click();
        page.getByLabel("Search notices").fill("quillon");
        page.keyboard().press("Enter");
        shows(page, "1 notice");
        link(page, "Shortlist: Quillon Labs, Engineer").click();
        PlaywrightAssertions.assertThat(page.locator("tr.mine")).containsText(Campus.LISTED_NAME);
        shows(page, "Venue: Lab 2");

        Map.of(
                        "/notices/library",
                        "The library stays open <b>late</b>",
                        "/jobs",
                        "Tessary",
                        "/jobs/" + Campus.JOB,
                        "CGPA 7 or more",
                        "/statistics",
                        "₹14 LPA",
                        "/policies",
                        "Second offers")
                .forEach((path, words) -> visit(page, path, words));
    }

    @Test
    void anAdminWatchesAReportAndRetriesWhatFailed() {
        Person unlucky = crier.subscriber("Farid Sayani");
        Page page = signIn(chromium.desktop(), crier.admin());
        link(page, "Admin").click();
        shows(page, "SuperSet");

        crier.telegram().failNext(unlucky, Fault.badRequest("chat not found"));
        crier.as(Tokens.PUBLISHER)
                .post("/api/notify", Map.of("title", "Bus at noon", "message", "From the north gate"));
        link(page, "Bus at noon").click();
        shows(page, "Farid Sayani");
        button(page, "Retry 1 failed").click();

        unlucky.awaitMessage("From the north gate");
        shows(page, "Done");
        Map.of(
                        "/admin/audit",
                        "retried",
                        "/admin/reports?q=noon",
                        "Bus at noon",
                        "/admin/roster",
                        "No roster yet",
                        "/admin/dead-letters",
                        "could not handle")
                .forEach((path, words) -> visit(page, path, words));
    }

    @Test
    void theServiceWorkerShowsAPushMessage() {
        Page page = chromium.desktop();
        page.context().grantPermissions(List.of("notifications"));
        CDPSession devTools = page.context().newCDPSession(page);
        JsonObject push = new JsonObject();
        devTools.on(
                "ServiceWorker.workerRegistrationUpdated",
                event -> event.getAsJsonArray("registrations")
                        .forEach(worker -> push.add(
                                "registrationId", worker.getAsJsonObject().get("registrationId"))));
        devTools.send("ServiceWorker.enable");
        page.navigate(crier.url());
        page.evaluate("navigator.serviceWorker.ready.then(() => true)");
        page.waitForCondition(() -> push.has("registrationId"));

        push.addProperty("origin", crier.url());
        push.addProperty(
                "data", Json.text(Map.of("title", "Shortlist", "body", "Lab 2", "url", "/notices/1", "tag", "1")));
        devTools.send("ServiceWorker.deliverPushMessage", push);

        String shown = "navigator.serviceWorker.ready.then(worker => worker.getNotifications())"
                + ".then(all => all.map(one => [one.title, one.body, one.data.url].join('|')).join())";
        await().pollInSameThread()
                .pollDelay(Duration.ofMillis(500))
                .untilAsserted(() -> assertThat(page.evaluate(shown)).isEqualTo("Shortlist|Lab 2|/notices/1"));
    }

    private Page signIn(Page page, Person person) {
        page.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy")) {
                violations.add(message.text());
            }
        });
        page.navigate(crier.url() + SessionCases.signInPath(person));
        button(page, "Sign in").click();
        return page;
    }

    private void visit(Page page, String path, String words) {
        page.navigate(crier.url() + path);
        shows(page, words);
        assertThat(page.evaluate("document.documentElement.scrollWidth"))
                .as("the width of " + path)
                .isEqualTo(page.viewportSize().width);
    }

    private static void shows(Page page, String words) {
        PlaywrightAssertions.assertThat(page.getByRole(AriaRole.MAIN)).containsText(words);
    }

    private static Locator link(Page page, String name) {
        return page.getByRole(
                AriaRole.LINK, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    private static Locator button(Page page, String name) {
        return page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name));
    }
}
