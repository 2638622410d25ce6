package org.crier.system.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.mongodb.client.model.Updates;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crier.sandbox.chats.Person;
import org.crier.system.harness.Http;
import org.crier.system.harness.Stack;
import org.junit.jupiter.api.Test;

abstract class SessionCases {
    private final Stack crier;
    private final Http browser;

    SessionCases(Stack crier) {
        this.crier = crier;
        this.browser = crier.http().header("Accept", "text/html");
    }

    static String signInPath(Person person) {
        Matcher path = Pattern.compile("/sign-in/\\S+")
                .matcher(person.ask("/web", "/sign-in/").text());
        assertThat(path.find()).isTrue();
        return path.group();
    }

    @Test
    void aLinkSurvivesPreviewsAndWorksOnce() {
        String link = signInPath(crier.subscriber("Ishita"));
        assertThat(browser.get(link).expect(200).header("Set-Cookie")).isEmpty();
        assertThat(browser.post(link, "").expect(303).header("Set-Cookie")).contains("HttpOnly", "SameSite=Lax");
        assertThat(browser.post(link, "").expect(410).text()).contains("used up");
    }

    @Test
    void withoutSignInNoPageNamesAStudent() {
        for (String path : List.of("/", "/notices/" + Campus.SHORTLIST, "/statistics")) {
            Http.Answer page = browser.get(path).expect(200);
            assertThat(page.text()).contains("Quillon Labs").doesNotContain("Velankar", "Bhide", Campus.LISTED_NUMBER);
            assertThat(page.header("Content-Security-Policy")).contains("default-src 'self'");
        }
        assertThat(browser.get("/?q=velankar").text()).contains("No notice matches");
        assertThat(browser.get("/admin").expect(401).text()).contains("<h1>Sign in to see this</h1>");
        assertThat(browser.get("/nowhere").expect(404).text()).contains("<h1>Nothing here</h1>");
        browser.get("/statistics?search=bhide").expect(401);
        browser.get("/statistics/placements.csv").expect(401);
    }

    @Test
    void aFormNeedsItsTokenAndItsOwnSite() {
        Http own = signedIn(crier.subscriber("Meher"));
        Matcher csrf = Pattern.compile("name=\"csrf\" value=\"(\\w+)\"")
                .matcher(own.get("/settings").text());
        assertThat(csrf.find()).isTrue();
        Http form = own.header("Content-Type", "application/x-www-form-urlencoded");

        form.post("/sign-out", "csrf=stale").expect(403);
        form.header("Origin", "https://elsewhere.example")
                .post("/sign-out", "csrf=" + csrf.group(1))
                .expect(403);
        own.get("/settings").expect(200);
        form.post("/sign-out", "csrf=" + csrf.group(1)).expect(303);
        own.get("/settings").expect(401);
    }

    @Test
    void aSessionFollowsThePersonsRole() {
        Person person = crier.subscriber("Leela");
        Http own = signedIn(person);
        own.get("/admin/audit").expect(403);

        crier.database().users().update(person.id(), Updates.set("roles", List.of("admin")));
        own.get("/admin/audit").expect(200);

        crier.database()
                .users()
                .update(
                        person.id(),
                        Updates.combine(Updates.set("roles", List.of("parent")), Updates.unset("subscribedAt")));
        own.get("/admin/audit").expect(403);
        own.get("/notices/" + Campus.SHORTLIST).expect(403);
        assertThat(own.get("/").header("Location")).endsWith("/settings");
    }

    @Test
    void aPushSubscriptionBelongsToWhoeverIsSignedIn() {
        Person person = crier.subscriber("Yash");
        Http own = signedIn(person).header("Accept", "text/html, */*;q=0.8");
        // Any point on the curve will do for a browser's key.
        Map<String, String> keys = Map.of(
                "p256dh", own.get("/api/push/vapid-key").json().get("publicKey").asText(), "auth", "A".repeat(22));
        Map<String, Object> claimed = Map.of(
                "endpoint",
                "https://push.invalid/one",
                "keys",
                keys,
                "user_id",
                crier.admin().id());

        crier.http().post("/api/push/subscribe", claimed).expect(401);
        own.post("/api/push/subscribe", Map.of("endpoint", "https://unlisted.invalid/one", "keys", keys))
                .expect(400);
        assertThat(own.post("/api/push/subscribe", claimed)
                        .expect(200)
                        .json()
                        .get("devices")
                        .asInt())
                .isOne();
        assertThat(own.post("/api/push/unsubscribe", Map.of("endpoint", "https://push.invalid/other"))
                        .json()
                        .get("devices")
                        .asInt())
                .isOne();
        assertThat(own.post("/api/push/unsubscribe", claimed)
                        .expect(200)
                        .json()
                        .get("devices")
                        .asInt())
                .isZero();
    }

    private Http signedIn(Person person) {
        return browser.header(
                "Cookie",
                browser.post(signInPath(person), "").header("Set-Cookie").split(";")[0]);
    }
}
