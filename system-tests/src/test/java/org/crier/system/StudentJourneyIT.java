package org.crier.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.mongodb.client.MongoDatabase;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.crier.runtime.settings.Service;
import org.crier.sandbox.chats.Person;
import org.crier.sandbox.chats.Posted;
import org.crier.system.harness.Http;
import org.crier.system.harness.Stack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** One student's season, from /start to /forget, beside a classmate who sets nothing. */
class StudentJourneyIT {
    private static final String PUBLIC_URL = "https://crier.example";
    private static final String NUMBER = "22104518";
    private static final ZoneId ZONE = ZoneId.of("Asia/Kolkata");

    @RegisterExtension
    static final Stack crier = new Stack().embedded().with("CRIER_PUBLIC_URL", PUBLIC_URL);

    private final LocalDate day = LocalDate.now(ZONE).plusDays(5);
    private Person mira;
    private Person classmate;

    @Test
    void fromStartToForget() {
        mira = crier.subscriber("Mira");
        classmate = crier.subscriber("Kabir");
        fillsInHerProfileAcrossARestart();
        choosesOnlyWhatIsHers();
        hearsOfAJobThatSheCanApplyFor();
        isShortlisted();
        looksThingsUp();
        String feed = subscribesToHerCalendar();
        isForgotten(feed);
    }

    private void fillsInHerProfileAcrossARestart() {
        Posted profile = mira.ask("/me " + NUMBER, "saved");
        profile = tap(tap(profile, "Programme"), "B.Tech");
        profile = tap(tap(profile, "Branch"), "CSE");
        tap(profile, "CGPA");

        crier.kill(Service.GATEWAY);
        assertThat(mira.ask("7.4", "CGPA saved").text()).contains(NUMBER, "B.Tech", "CSE", "7.4");
        crier.awaitHealthy();
    }

    private void choosesOnlyWhatIsHers() {
        tap(tap(mira.ask("/settings", "Your settings"), "Only shortlists"), "Only jobs");
    }

    private void hearsOfAJobThatSheCanApplyFor() {
        posting("Quillon", 8.5);
        posting("Tessary", 7);
        Posted posting = mira.awaitMessage("Tessary");
        classmate.awaitMessage("Tessary");
        assertThat(posting.text()).contains("meets the criteria");
        assertThat(mira.inbox("Quillon")).isEmpty();
        assertThat(classmate.inbox("Quillon")).hasSize(1);

        // A toast that comes too late is sent as a message.
        String toast = mira.press(posting, "Remind me").join();
        await().until(() -> (toast + mira.inbox("I will remind")).contains("9:00 AM and"));
        assertThat(mira.ask("/jobs", "Open jobs").text())
                .containsSubsequence("Quillon", "needs CGPA 8.5, you have 7.4", "Tessary", "You meet the criteria");
        mira.press(posting, "Applied").join();
        assertThat(mira.ask("/jobs", "Open jobs").text()).contains("You have applied");
    }

    private void isShortlisted() {
        shortlist("Quillon", "22104777");
        shortlist("Tessary", NUMBER);
        crier.publish(
                "Venue and Date published for Stage 2 (Online test) of Tessary's Analyst",
                "<ul><li>Venue: <b>Block C</b></li><li>Timing: <b>%s IST</b> to <b>%s IST</b></li></ul>"
                        .formatted(portalTime("10:45 AM"), portalTime("11:45 AM")));
        mira.awaitMessage("Block C");

        assertThat(mira.inbox("You're shortlisted"))
                .singleElement()
                .satisfies(message -> assertThat(message.text()).contains("Tessary"));
        assertThat(mira.inbox("22104777")).isEmpty();
        assertThat(mira.ask("/mine", "Your drives").text())
                .contains("Tessary, Analyst", "Shortlisted: Online test", "10:45 AM", "Block C")
                .doesNotContain("Quillon");
    }

    private void looksThingsUp() {
        Posted found = mira.ask("/search " + NUMBER, "🔎");
        mira.press(found, "1").join();
        assertThat(mira.awaitMessage(
                                "a copy under her standing", copy -> copy.text().startsWith("Shortlisted"))
                        .text())
                .contains("Tessary");

        crier.publish("Library hours", "<p>The reading room stays open until midnight.</p>");
        mira.awaitMessage("Library hours");
        Posted recent = mira.ask("/recent", "Recent notices");
        assertThat(recent.text()).containsSubsequence("page 1 of 2", "1.", "Library hours");
        assertThat(tap(recent, "Next").text()).contains("page 2 of 2", "Quillon");
    }

    private String subscribesToHerCalendar() {
        String path = mira.ask("/calendar", PUBLIC_URL)
                .text()
                .lines()
                .filter(line -> line.startsWith(PUBLIC_URL))
                .findFirst()
                .orElseThrow()
                .substring(PUBLIC_URL.length());
        String file = new String(
                mira.download(mira.awaitMessage("Your calendar has 1 entry")).content(), UTF_8);
        Http.Answer feed = crier.http().get(path).expect(200);

        assertThat(feed.header("Content-Type")).startsWith("text/calendar");
        assertThat(List.of(file, feed.text()))
                .allSatisfy(calendar -> assertThat(calendar)
                        .contains(
                                "SUMMARY:Online test: Tessary",
                                "DTSTART:" + DateTimeFormatter.BASIC_ISO_DATE.format(day) + "T051500Z",
                                "LOCATION:Block C"));
        return path;
    }

    private void isForgotten(String feed) {
        assertThat(tracesOfHer()).contains("Users", "Deliveries", "JobMarks", "CalendarFeeds");
        assertThat(tap(mira.ask("/forget", "Erase everything"), "Yes").text()).startsWith("Done");

        crier.http().get(feed).expect(404);
        await().untilAsserted(() -> assertThat(tracesOfHer()).isEmpty());
        crier.publish("Sports day", "<p>Entries open on Monday.</p>");
        classmate.awaitMessage("Sports day");
        assertThat(mira.inbox("Sports day")).isEmpty();
    }

    /** The collections that have her chat id anywhere. */
    private List<String> tracesOfHer() {
        MongoDatabase mongo = crier.database().mongo();
        Pattern id = Pattern.compile("\\b" + mira.id() + "\\b");
        return mongo.listCollectionNames().into(new ArrayList<>()).stream()
                .filter(name -> mongo.getCollection(name).find().into(new ArrayList<>()).stream()
                        .anyMatch(document -> id.matcher(document.toJson()).find()))
                .toList();
    }

    /** Presses a button, and returns the message once the bot has rewritten it. */
    private Posted tap(Posted message, String label) {
        mira.press(message, label).join();
        return mira.awaitMessage(
                "a change after " + label,
                shown -> shown.id() == message.id() && !shown.content().equals(message.content()));
    }

    private void posting(String company, double cgpa) {
        crier.publish("Open for applications - " + company + "'s Job Profile - Analyst", """
                <p><b>Applicable Courses</b></p><ol><li>B.Tech - CSE</li></ol>
                <p><b>Eligibility</b></p><ol><li>B.Tech<ul><li>Undergraduate - %s CGPA</li></ul></li></ol>
                <p>Deadline for applications is <b>%s</b></p>""".formatted(
                        cgpa, portalTime("03:00 PM")));
    }

    private static void shortlist(String company, String number) {
        crier.publish(
                "Shortlist published for Stage 2 (Online test) of " + company + "'s Analyst",
                "<ol><li>Ishan Varde (22104001)</li><li>Mira Sen (" + number + ")</li></ol>");
    }

    private String portalTime(String time) {
        return DateTimeFormatter.ofPattern("MMMM, dd, ", Locale.ENGLISH).format(day) + time;
    }
}
