package org.crier.system.notices;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crier.model.notice.Category;
import org.crier.model.notice.RawNotice;
import org.crier.sandbox.chats.Person;
import org.crier.sandbox.chats.Posted;
import org.crier.system.harness.Stack;
import org.crier.testing.ModelStandIn;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class NoticesIT {
    @AutoClose
    static final ModelStandIn gemini = new ModelStandIn();

    @org.junit.jupiter.api.extension.RegisterExtension
    static final Stack crier = new Stack().with("GOOGLE_API_KEY", "test-key").with("GEMINI_API_URL", gemini.url());

    private static final DateTimeFormatter PORTAL_DAY = DateTimeFormatter.ofPattern("MMMM, dd", Locale.ENGLISH);

    @Test
    void geminiFillsInWhatTheNoticeSupportsInOneCall() {
        Person ira = crier.subscriber("Ira");
        int asked = gemini.requests().size();
        gemini.answers("""
                {"category": "WEBINAR", "quotes": [{"kind": "SPEAKER", "sentenceId": "S2", "words": "[name 2]"},
                 {"kind": "VENUE", "sentenceId": "S2", "words": "Sky Deck"}, {"kind": "TOPIC", "sentenceId": "S2", "words": "river robots"}]}""");
        RawNotice notice = crier.publish(
                "An evening with Orbis",
                "<p>Leela Marsh will show us river robots. Write to desk@college.example.</p>");

        assertThat(ira.awaitMessage("An evening with Orbis").text())
                .contains("Speaker: Leela Marsh", "Topic: river robots")
                .doesNotContain("Sky Deck");
        crier.publish(notice);
        crier.publish("Final shortlist for Orbis's Pilot", "<ol><li>Tara Quen (47205011)</li></ol>");
        ira.awaitMessage("Selected: Orbis");
        assertThat(gemini.requests().subList(asked, gemini.requests().size()))
                .singleElement()
                .satisfies(request -> {
                    assertThat(request.key()).isEqualTo("test-key");
                    assertThat(request.body()).contains("sentenceIds").doesNotContain("desk@", "Leela");
                });
        assertThat(crier.database().notices().get(notice.key()).orElseThrow().category())
                .isEqualTo(Category.WEBINAR);
    }

    @Test
    void aFailingGeminiCostsNoNoticeAndTheAdminHears() {
        Person ira = crier.subscriber("Ira");
        gemini.replies(503, "{}");
        crier.publish("The gym opens late", "<p>Only this week.</p>");
        assertThat(ira.awaitMessage("The gym opens late").text()).contains("Only this week.");
        assertThat(crier.admin().awaitMessage("read by rules alone").text()).contains("Gemini is unavailable");
    }

    @Test
    void aRepostIsAShortReplyButANewcomerGetsItWhole() {
        String title = "Open for applications - Quillon's Job Profile - Analyst";
        String posting = "<p>Two rounds.</p><p>Deadline for applications is <b>"
                + PORTAL_DAY.format(LocalDate.now(ZoneOffset.UTC).plusDays(6)) + ", %s</b></p>";
        Person early = crier.subscriber("Early");
        crier.publish(title, posting.formatted("08:20 AM"));
        Posted original = early.awaitMessage("8:20 AM");
        Person late = crier.subscriber("Late");
        crier.publish(title, posting.formatted("06:40 PM"));

        Posted change = early.awaitMessage("6:40 PM");
        assertThat(change.text())
                .startsWith("⏰ Deadline extended: Quillon, Analyst")
                .contains("8:20 AM")
                .doesNotContain("Two rounds.");
        assertThat(change.replyTo()).isEqualTo(original.id());
        assertThat(late.awaitMessage("6:40 PM").text()).contains("Two rounds.").doesNotContain("8:20 AM");
    }

    @Test
    void aListedStudentGetsTheirRowAndThenTheirDrivesVenue() {
        Person listed = crier.subscriber("Omar");
        listed.ask("/me 47205035");
        Person other = crier.subscriber("Nita");
        String rows = IntStream.range(0, 40)
                .mapToObj(n -> "<tr><td>%d<td>Ila Voss<td>CL%d".formatted(47_205_000 + n, n))
                .collect(Collectors.joining());
        crier.publish("Shortlist published for Stage 2 (Coding) of Kelvo's Tester", "<table>" + rows + "</table>");

        assertThat(listed.awaitMessage("Kelvo").text()).contains("You're shortlisted", "Your lab: CL35");
        assertThat(other.awaitMessage("Kelvo").text())
                .contains("40 students shortlisted")
                .doesNotContain("CL35");

        crier.publish(
                "Venue and Date published for Stage 2 (Coding) of Kelvo's Tester",
                "<ul><li>Venue: <b>North Block</b></ul>");
        assertThat(listed.awaitMessage("North Block").text()).contains("Your drive: Kelvo, Tester");
        assertThat(other.awaitMessage("North Block").text()).doesNotContain("Your drive");
    }
}
