package org.crier.system.students;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.crier.model.notice.RawNotice;
import org.crier.sandbox.chats.Person;
import org.crier.sandbox.chats.Posted;
import org.crier.system.harness.Stack;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What rings, what arrives silently and what is left out, beside somebody who has set nothing. */
class QuietStudentIT {
    private static final String DRIVE = " of %s's Analyst";

    @RegisterExtension
    static final Stack crier = Stack.shared();

    private static Person witness;

    @BeforeAll
    static void subscribe() {
        witness = crier.subscriber("Witness");
    }

    @Test
    void extensionsAreSilentAndBecomeOneMessageUnlessTheyHaveAppliedOrDeclined() {
        Person undecided = quiet("44105001");
        Person applied = quiet("44105002");
        Person declined = quiet("44105003");
        posting("Tessary", "09:00 AM");
        applied.press(applied.awaitMessage("Tessary"), "Applied").join();
        declined.press(declined.awaitMessage("Tessary"), "Not for me").join();

        posting("Tessary", "10:00 AM");
        posting("Tessary", "11:00 AM");
        RawNotice venue = publish(
                "Venue and Date published for Stage 1 (Talk)" + DRIVE.formatted("Tessary"), "<p>Venue: Hall 2</p>");

        assertThat(undecided.awaitMessage("Hall 2").text())
                .contains("11:00 AM", "Apply on the portal")
                .doesNotContain("9:00 AM");
        assertThat(undecided.inbox("Tessary")).extracting(Posted::silent).containsExactly(false, true);
        applied.awaitMessage("Hall 2");
        assertThat(applied.inbox("Tessary")).extracting(Posted::silent).containsExactly(false, false);
        assertThat(declined.inbox("Tessary")).hasSize(1);
        assertThat(witness.inbox("Tessary")).hasSize(4).noneMatch(Posted::silent);

        crier.as("admin").post("/api/notices/" + venue.key() + "/recall", "").expect(200);
        await().until(() -> undecided.inbox("Hall 2").isEmpty());
        assertThat(undecided.inbox("11:00 AM")).hasSize(1);
    }

    @Test
    void eachOwnRoundRingsAndLaterRoundsSpareThoseWhoAreOut() {
        Person in = quiet("44106001");
        Person out = quiet("44106002");
        String list = "<ol><li>Ira Rao Rao (44106001)</li></ol>";

        publish("Shortlist published for Stage 2 (Test)" + DRIVE.formatted("Norvale"), list);
        publish("Shortlist published for Stage 3 (Task)" + DRIVE.formatted("Norvale"), list);
        publish("Shortlist published for Stage 4 (Panel)" + DRIVE.formatted("Norvale"), "");
        publish("Library", "<p>The reading room has new lamps.</p>");
        publish("Hostel", "<p>All students must return their keys.</p>");

        in.awaitMessage("Panel");
        assertThat(in.inbox("Norvale")).extracting(Posted::silent).containsExactly(false, false, false);
        assertThat(in.inbox("Rao Rao")).isEmpty();
        assertThat(out.awaitMessage("keys").silent()).isFalse();
        assertThat(out.awaitMessage("lamps").silent()).isTrue();
        assertThat(out.inbox("Norvale")).isEmpty();
    }

    @Test
    void anotherBatchsCycleIsLeftOut() {
        Person student = quiet("44107001");
        student.ask("/me batch 2026", "saved");

        for (String batch : List.of("2028", "2026")) {
            publish(
                    "Placement cycle Season " + batch + " - Open for registrations",
                    "<b>Applicable Programs</b><ol><li>B.Tech - Bachelor of Technology (" + batch
                            + " Passout Batch)</li></ol>");
        }

        student.awaitMessage("Season 2026");
        assertThat(student.inbox("Season 2028")).isEmpty();
    }

    @Test
    void anotherProgrammesCycleIsLeftOut() {
        Person student = quiet("44107002");

        for (String programme : List.of("MBA", "B.Tech")) {
            publish(
                    "Placement cycle " + programme + " Winter - Open for registrations",
                    "<b>Applicable Programs</b><ol><li>" + programme + " (2026 Passout Batch)</li></ol>");
        }

        student.awaitMessage("B.Tech Winter");
        assertThat(student.inbox("MBA Winter")).isEmpty();
    }

    private static Person quiet(String number) {
        Person student = crier.subscriber("Student " + number);
        Posted steps = student.ask(number, "Which programme");
        student.press(steps, "B.Tech").join();
        student.press(student.awaitMessage("Which branch"), "Skip").join();
        student.press(student.awaitMessage("graduate"), "Skip").join();
        student.press(student.awaitMessage("How much"), "Only what concerns me").join();
        student.awaitMessage("You are set up");
        return student;
    }

    private static void posting(String company, String hour) {
        String day = DateTimeFormatter.ofPattern("MMMM, dd", Locale.ENGLISH)
                .format(LocalDate.now(ZoneOffset.UTC).plusDays(9));
        publish(
                "Open for applications - " + company + "'s Job Profile - Analyst",
                "<p>Deadline for applications is <b>" + day + ", " + hour + "</b></p>");
    }

    private static RawNotice publish(String title, String content) {
        int before = witness.inbox().size();
        RawNotice notice = crier.publish(title, content);
        await().until(() -> witness.inbox().size() > before);
        return notice;
    }
}
