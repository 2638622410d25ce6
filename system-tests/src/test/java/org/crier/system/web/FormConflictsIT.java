package org.crier.system.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.Cookie;
import com.microsoft.playwright.options.FilePayload;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crier.model.notice.RawNotice;
import org.crier.model.notice.Student;
import org.crier.sandbox.chats.Person;
import org.crier.system.harness.Chromium;
import org.crier.system.harness.Stack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Two pages that edit the same thing, in Chromium at a phone's width. */
class FormConflictsIT {
    @RegisterExtension
    static final Stack crier = Stack.shared();

    @RegisterExtension
    static final Chromium chromium = new Chromium();

    /** Sends the page's form once for each set of changed fields, all at once, and gives the statuses after any redirect. */
    private static final String SEND_ALL = """
            changes => Promise.all(changes.map(change => {
              const form = document.querySelector('main form'), body = new URLSearchParams();
              for (const [name, value] of new FormData(form)) if (name !== 'file') body.append(name, value);
              for (const name in change) change[name] === 'absent' ? body.delete(name) : body.set(name, change[name]);
              return fetch(form.getAttribute('action'), { method: 'POST', body }).then(answer => answer.status);
            }))""";

    private static String adminCookie;

    @Test
    void aSecondCorrectionIsShownTheFirstAndCanBeSentKnowingly() {
        Person mira = crier.subscriber("Mira");
        String path = published("Talk by Trellik", mira);
        Page first = admin(path);
        Page second = admin(path);

        replace(first, "Hall A", "Hall B");
        assertThat(sendAll(first, List.of(Map.of("action", "correct"), Map.of("action", "correct"))))
                .containsOnly(200);
        mira.awaitMessage("Hall B");
        replace(second, "identity card", "hall ticket");
        assertThat(press(second, "Send the correction")).isEqualTo(409);

        assertConflictShows(second, "correction", "Hall B", "Hall A", "hall ticket");
        replace(second, "Hall A", "Hall B");
        assertThat(press(second, "Send the correction")).isEqualTo(303);
        assertThat(text(second).inputValue()).contains("Hall B", "hall ticket");

        replace(second, "Hall B", "Hall C");
        assertThat(sendAll(second, List.of(Map.of("action", "correct")))).containsOnly(200);
        replace(second, "Hall C", "Hall D");
        assertThat(press(second, "Send the correction"))
                .as("the same page again")
                .isEqualTo(303);
        mira.awaitMessage("Hall D");
    }

    @Test
    void ofSubmissionsAtTheSameMomentOneIsTaken() {
        Person dev = crier.subscriber("Dev");
        Page correction = admin(published("Talk by Norvale", dev));
        assertThat(sendAll(correction, rivals(correction, "correct", "company", "Firm ")))
                .containsExactlyInAnyOrder(200, 409, 409, 409);

        Page draft = draft("Sports day");
        assertThat(sendAll(draft, rivals(draft, "save", "text", "Heat ")))
                .containsExactlyInAnyOrder(200, 409, 409, 409);

        Page settings = open(crier.browserOf(dev).headers().get("Cookie"), "/settings");
        assertThat(sendAll(settings, rivals(settings, "", "ENROLLMENT", "4410800")))
                .containsExactlyInAnyOrder(200, 409, 409, 409);
    }

    @Test
    void aDraftInConflictKeepsItsWordsAndUploadsAndTakesOverWhatWasNotTouched() {
        Page first = draft("Convocation");
        Page second = admin(URI.create(first.url()).getPath());
        first.getByLabel("Title").fill("Convocation rehearsal");
        text(first).fill("Gowns are handed out at nine.");
        attach(first, "seats.txt", 10);
        press(first, "Save draft");

        text(second).fill("Bring <your> gown.");
        attach(second, "route.txt", 9_000_001);
        assertThat(second.getByLabel("Files").evaluate("field => field.validationMessage"))
                .isEqualTo("Choose at most 9 MB at a time.");
        attach(second, "route.txt", 9_000_000);
        assertThat(press(second, "Send now")).isEqualTo(409);

        assertConflictShows(second, "draft", "handed out at nine", "Bring <your> gown.", "seats.txt", "route.txt");
        assertThat(press(second, "Save draft")).isEqualTo(303);
        assertThat(second.getByLabel("Title").inputValue()).isEqualTo("Convocation rehearsal");
        assertThat(text(second).inputValue()).isEqualTo("Bring <your> gown.");
        shows(second.locator("main form").first(), "Remove seats.txt", "Remove route.txt");
        assertThat(press(first, "Delete draft")).isEqualTo(409);
    }

    @Test
    void wordsForADraftThatWasSentOrDeletedBecomeANewDraft() {
        for (String button : List.of("Send now", "Delete draft")) {
            Page first = draft("Library hours, " + button);
            Page second = admin(URI.create(first.url()).getPath());
            press(first, button);

            text(second).fill("Open until ten.");
            attach(second, "hours.txt", 11);
            assertThat(press(second, "Send now")).isEqualTo(409);

            shows(second.locator("main"), "saved as the new draft", "Remove hours.txt");
            assertThat(press(second, "Save draft")).isEqualTo(303);
            assertThat(text(second).inputValue()).isEqualTo("Open until ten.");
        }
    }

    @Test
    void anOldButtonDoesNotCancelANoticeThatWasScheduledAnew() {
        Page first = draft("Alumni meet");
        String path = URI.create(first.url()).getPath();
        schedule(first, "2099-01-05");
        Page second = admin("/admin/write");
        press(first, "Cancel, and edit it");
        first.navigate(crier.url() + path);
        schedule(first, "2099-01-06");

        assertThat(press(second, "Cancel Alumni meet")).isEqualTo(409);
        shows(second.getByRole(AriaRole.ALERT), "Nothing was cancelled", "Tue 6 Jan");
        assertThat(press(second, "Cancel Alumni meet")).isEqualTo(303);
    }

    @Test
    void aSettingsPageLeftOpenDoesNotEraseWhatWasSetInTheBot() {
        Person ira = crier.subscriber("Ira");
        Page page = open(crier.browserOf(ira).headers().get("Cookie"), "/settings");
        ira.ask("/me cgpa 7.85", "CGPA saved");
        ira.ask("/me batch 2027", "Batch saved");

        page.getByLabel("Batch").fill("2028");
        page.getByLabel("Companies to follow").fill("Tessary");
        assertThat(press(page, "Save settings")).isEqualTo(409);

        assertConflictShows(page, "settings", "7.85", "2027", "2028");
        assertThat(press(page, "Save settings")).isEqualTo(303);
        assertThat(Stream.of("CGPA", "Batch", "Companies to follow")
                        .map(label -> page.getByLabel(label).inputValue()))
                .containsExactly("7.85", "2028", "Tessary");
        assertThat(sendAll(page, List.of(Map.of("version", "absent"), Map.of("version", "absent", "CGPA", "9"))))
                .as("a page from a release without versions")
                .containsExactly(200, 409);
    }

    /** Four changes of one field, each from another showing of the page. */
    private static List<Map<String, String>> rivals(Page page, String action, String field, String value) {
        return IntStream.rangeClosed(1, 4)
                .mapToObj(n -> {
                    page.reload();
                    String version = page.locator("input[name=version]").first().inputValue();
                    return Map.of("version", version, "action", action, field, value + n);
                })
                .toList();
    }

    private static List<Object> sendAll(Page page, List<Map<String, String>> changes) {
        return List.copyOf((List<?>) page.evaluate(SEND_ALL, changes));
    }

    private static String published(String title, Person subscriber) {
        RawNotice notice =
                crier.publish(title, "<p>" + title + " is on 8 January in Hall A.</p><p>Bring your identity card.</p>");
        subscriber.awaitMessage(title);
        return "/admin/notices/" + notice.key();
    }

    private static Page draft(String title) {
        Page page = admin("/admin/write");
        page.getByLabel("Title").fill(title);
        assertThat(press(page, "Save draft")).isEqualTo(303);
        return page;
    }

    private static void schedule(Page page, String day) {
        page.getByLabel("Or at a set time").fill(day + "T09:00");
        press(page, "Schedule");
        await().until(() -> crier.as("admin").get("/api/scheduled").text().contains(day));
    }

    @Test
    void aCorrectionNamesWhoIsAddedAndRemovedBeforeItIsSentAndCanAddAFile() {
        Person mira = crier.subscriber("Mira");
        mira.ask("/me 48400003");
        String id = crier.publish(
                        "Yarrowby - shortlist for the interview",
                        "<p>These students are shortlisted.</p><ol><li>Ira Voss (48400001)</li><li>Dev Quen (48400002)</li></ol>")
                .key();
        mira.awaitMessage("Yarrowby");
        Page page = admin("/admin/notices/" + id);
        page.locator("textarea[name=students]").fill("48400001 | Ira Voss | shortlisted\n48400003 Mira Holt");
        page.getByLabel("Add files").setInputFiles(new FilePayload("map.txt", "text/plain", new byte[] {'x'}));

        press(page, "Send the correction");

        shows(
                page.locator("main"),
                "Nothing is sent yet",
                "48400003 Mira Holt (Next round)",
                "48400002 Dev Quen",
                "Remove map.txt");
        assertThat(mira.inbox("You're shortlisted")).isEmpty();
        Chromium.screenshot(page, "correction-of-a-list");

        press(page, "Send the correction");

        mira.press(mira.awaitMessage("You're shortlisted"), "📎 map.txt").join();
        mira.awaitMessage(
                "the file",
                file -> file.toString().contains("map.txt") && !file.text().contains("Yarrowby"));
        assertThat(crier.database().notices().get(id).orElseThrow().students())
                .extracting(Student::key)
                .containsExactly("48400001", "48400003");
    }

    private static void assertConflictShows(Page page, String picture, String... words) {
        shows(page.locator(".conflict"), words);
        assertThat(page.evaluate("document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo(true);
        Chromium.screenshot(page, "conflict-" + picture);
    }

    private static void shows(Locator part, String... words) {
        Stream.of(words).forEach(PlaywrightAssertions.assertThat(part)::containsText);
    }

    /** The status of the answer to the form, once the next page is there. */
    private static int press(Page page, String button) {
        page.evaluate("document.body.dataset.left = 'yes'");
        int status = page.waitForResponse(
                        answer -> answer.request().method().equals("POST"),
                        page.getByRole(
                                AriaRole.BUTTON,
                                new Page.GetByRoleOptions().setName(button).setExact(true))::click)
                .status();
        page.waitForSelector("body:not([data-left])");
        page.waitForLoadState();
        return status;
    }

    private static void attach(Page page, String name, int bytes) {
        page.getByLabel("Files").setInputFiles(new FilePayload(name, "text/plain", new byte[bytes]));
    }

    private static void replace(Page page, String words, String others) {
        text(page).fill(text(page).inputValue().replace(words, others));
    }

    private static Locator text(Page page) {
        return page.locator("textarea#text");
    }

    private static Page admin(String path) {
        if (adminCookie == null) {
            adminCookie = crier.browserOf(crier.admin()).headers().get("Cookie");
        }
        return open(adminCookie, path);
    }

    private static Page open(String cookie, String path) {
        Page page = chromium.phone();
        String[] parts = cookie.split("=", 2);
        page.context().addCookies(List.of(new Cookie(parts[0], parts[1]).setUrl(crier.url())));
        page.navigate(crier.url() + path);
        return page;
    }
}
