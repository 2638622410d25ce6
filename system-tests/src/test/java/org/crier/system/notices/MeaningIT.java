package org.crier.system.notices;

import static org.assertj.core.api.Assertions.assertThat;

import org.crier.runtime.settings.Service;
import org.crier.sandbox.chats.Person;
import org.crier.sandbox.chats.Posted;
import org.crier.system.harness.Stack;
import org.crier.testing.ModelStandIn;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What the model and the office settle, with the model at an OpenAI-compatible address. */
class MeaningIT {
    @AutoClose
    static final ModelStandIn model = new ModelStandIn();

    @RegisterExtension
    static final Stack crier = new Stack()
            .split(true)
            .with("LLM_URL", model.url())
            .with("LLM_MODEL", "sage")
            .with("LLM_TIMEOUT_SECONDS", 600);

    @BeforeEach
    void theModelClaimsNothing() {
        model.answers("{}");
    }

    @Test
    void theOfficesTapTellsEachStudentOnceAndCanBeChangedAndRemembered() {
        Person ira = student("Ira", "45105001");
        Person dev = student("Dev", "45105002");
        Person other = crier.subscriber("Other");
        Person admin = crier.admin();
        crier.publish("Lindqvist R1 feedback", feedback("45105001", "45105002"));
        ira.awaitMessage("Your number is in this notice");
        other.awaitMessage("Lindqvist");

        Posted question = admin.awaitMessage("What does “Feedback: Go” mean for 1 student?");
        admin.press(question, "Got the job").join();
        admin.press(question, "Got the job").join();
        ira.awaitMessage("You're selected");
        admin.press(admin.awaitMessage("What does “Feedback: No-go” mean"), "Out")
                .join();
        dev.awaitMessage("You do not go on");

        admin.press(admin.awaitMessage("“Feedback: Go” means Got the job"), "Change the answer")
                .join();
        admin.press(admin.awaitMessage("What does “Feedback: Go” mean"), "Next round")
                .join();
        assertThat(ira.awaitMessage("You're shortlisted").text()).contains("what you were told before was wrong");
        assertThat(ira.inbox("You're selected")).hasSize(1);
        assertThat(dev.inbox("Lindqvist")).hasSize(2);
        assertThat(other.inbox("Lindqvist")).hasSize(1);
        assertThat(ira.ask("/mine", "Lindqvist").text()).doesNotContainIgnoringCase("selected");

        admin.press(admin.awaitMessage("“Feedback: Go” means Next round"), "Always read “Go” as “Next round”")
                .join();
        admin.awaitMessage("From now on");
        crier.publish("Marrowgate R1 feedback", feedback("45105002", "45105003"));
        assertThat(dev.awaitMessage("Marrowgate").text()).contains("You're shortlisted");
    }

    @Test
    void theModelGivesGoodNewsThatIsWrittenInHindi() {
        Person tara = student("Tara", "45106001");
        model.answers("""
                {"groups": [{"groupId": "G1", "news": "THROUGH", "sentenceIds": ["S2"]}]}""");

        crier.publish("Vindhyak interview", "<p>ये छात्र साक्षात्कार देंगे:</p><ol><li>Tara Quen (45106001)</li></ol>");

        assertThat(tara.awaitMessage("Vindhyak").text()).contains("You're shortlisted");
    }

    @Test
    void aSlowCallHoldsUpOnlyItsOwnDriveAndIsAskedAgainAfterACrash() {
        Person ira = crier.subscriber("Ira");
        model.answers(request -> request.body().contains("slow road") ? null : "{}");
        crier.publish("Tortoise Labs hiring", "<p>Take the slow road.</p>");
        crier.publish("Tortoise Labs online test", "<p>Bring a pen.</p>");
        crier.publish("Haremont hiring", "<p>Run along.</p>");

        ira.awaitMessage("Haremont");
        assertThat(ira.inbox("Tortoise")).isEmpty();

        model.answers("{}");
        crier.kill(Service.FORMATTER);
        crier.awaitHealthy();
        ira.awaitMessage("Bring a pen");
        assertThat(ira.inbox("Tortoise"))
                .extracting(Posted::text)
                .satisfiesExactly(
                        first -> assertThat(first).contains("slow road"),
                        second -> assertThat(second).contains("Bring a pen"));
        assertThat(ira.inbox("Haremont")).hasSize(1);
    }

    private static Person student(String name, String number) {
        Person student = crier.subscriber(name);
        student.ask("/me " + number, number);
        return student;
    }

    private static String feedback(String go, String noGo) {
        return "<table><tr><td>Roll No</td><td>Feedback</td></tr><tr><td>%s</td><td>Go</td></tr><tr><td>%s</td><td>No-go</td></tr></table>"
                .formatted(go, noGo);
    }
}
