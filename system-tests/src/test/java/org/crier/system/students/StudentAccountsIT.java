package org.crier.system.students;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crier.runtime.access.Tokens;
import org.crier.sandbox.chats.Person;
import org.crier.sandbox.wire.Upload;
import org.crier.system.harness.Stack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Who holds an enrollment number, and who may stay. */
class StudentAccountsIT {
    @RegisterExtension
    static final Stack crier = new Stack().embedded();

    @Test
    void aSecondClaimGetsTheNoticeWithoutTheRowUntilAnAdminDecides() {
        Person first = crier.subscriber("Ira");
        Person second = crier.subscriber("Dev");
        first.ask("/me 44105017", "saved");
        second.ask("/me 44105017", "Another account has 44105017");
        second.press(second.ask("/settings", "Your settings"), "Only shortlists")
                .join();
        first.awaitMessage("Another account has given your number");
        shortlist("Quillon", "Q");

        assertThat(first.awaitMessage("Quillon").text()).contains("Q17");
        assertThat(second.awaitMessage("Quillon").text()).doesNotContain("Q17");
        assertThat(second.ask("/mine", "no row or result").text()).doesNotContain("Quillon");

        Person admin = crier.admin();
        admin.press(admin.awaitMessage("A second account claims 44105017"), "Decide")
                .join();
        admin.press(admin.awaitMessage("Whose is 44105017"), "Dev").join();
        first.awaitMessage("no longer in your profile");
        shortlist("Tessary", "T");

        assertThat(second.awaitMessage("Tessary").text()).contains("T17");
        assertThat(first.awaitMessage("Tessary").text()).doesNotContain("T17");
    }

    @Test
    void theOfficesLinkFillsAndVerifiesAProfileAndDisplacesAnUnverifiedHolder() {
        Person admin = crier.admin();
        Person guesser = crier.subscriber("Zed");
        Person owner = crier.telegram().person("Mira");
        guesser.ask("/me 44106001", "saved");
        Upload list =
                new Upload("list.csv", "Enrollment,Name,Branch,CGPA\n44106001,Mira Sen,CSE,7.4\n".getBytes(UTF_8));
        admin.answerTo(
                admin.sendFiles("document", List.of(list), "students", null).get(0), "0 of 1 have joined");
        String link = crier.as(Tokens.ADMIN)
                .get("/api/students/invites")
                .expect(200)
                .json()
                .get(0)
                .get("link")
                .asText();

        owner.answerTo(owner.follow(link), "44106001 is verified");
        guesser.awaitMessage("has proved that 44106001");
        guesser.answerTo(guesser.follow(link), "used or revoked");
        crier.as(Tokens.ADMIN)
                .post("/api/students", "Enrollment,Name,CGPA\n44106001,Mira Sen,8.1\n")
                .expect(200);
        crier.as(Tokens.PUBLISHER).get("/api/students/invites").expect(403);

        assertThat(owner.ask("/me", "Your profile").text()).contains("44106001", "CSE", "8.1");
        admin.ask("/students revoke 44106001", "is void");
        owner.answerTo(owner.follow(link), "used or revoked");
        assertThat(owner.ask("/me", "Your profile").text()).doesNotContain("44106001");
    }

    @Test
    void aBanOutlastsForgettingAndThoseOfARevokedLinkCanBeRemoved() {
        Person admin = crier.admin();
        Person banned = crier.subscriber("Rex");
        Person before = crier.subscriber("Una");
        Person invited = crier.telegram().person("Kit");
        String shared = admin.ask("/invites shared", "Anyone with this link")
                .text()
                .lines()
                .toList()
                .get(1);
        List.of(before, invited).forEach(person -> person.answerTo(person.follow(shared), "Every new notice"));
        admin.ask("/ban " + banned.id(), "Rex is banned");
        banned.press(banned.ask("/forget"), "rase").join();
        banned.ask("/start", "barred");
        banned.ask("/recent", "barred");
        banned.answerTo(banned.follow(shared), "barred");
        admin.press(admin.ask("/invites shared revoke", "No shared link"), "Remove the 1")
                .join();
        admin.press(admin.awaitMessage("who came by that link?"), "Remove them").join();
        admin.awaitMessage("Removed: 1 subscriber");
        admin.ask("/unban " + banned.id(), "lifted");
        banned.ask("/start", "Welcome");
        crier.publish("Library closed", "<p>On Friday</p>");

        List.of(before, banned).forEach(person -> person.awaitMessage("Library closed"));
        assertThat(invited.ask("/status").text()).contains("not getting messages");
        assertThat(invited.inbox("Library closed")).isEmpty();
    }

    private static void shortlist(String company, String key) {
        crier.publish(
                company + " shortlist for the online test",
                IntStream.range(1, 60)
                        .mapToObj(n -> "<tr><td>%d</td><td>Student Voss</td><td>%s%d</td></tr>"
                                .formatted(44105000 + n, key, n))
                        .collect(Collectors.joining(
                                "", "<table><tr><td>Roll No</td><td>Name</td><td>Test key</td></tr>", "</table>")));
    }
}
