package org.crier.system.offers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.mongodb.client.model.Filters;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.crier.model.Topics;
import org.crier.model.notice.RawNotice;
import org.crier.runtime.access.Tokens;
import org.crier.sandbox.chats.Person;
import org.crier.sandbox.chats.Posted;
import org.crier.sandbox.rig.Child;
import org.crier.system.harness.Http;
import org.crier.system.harness.Stack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class OffersIT {
    @RegisterExtension
    static final Stack crier =
            new Stack().with("CRIER_BRANCHES", "2026:CSE:22103000:8, 2026:ECE:22102000:2, 2025:CSE:21103000:4");

    @Test
    void twoOfferMailsEndInOneRecordTwoAnnouncementsAndTheStatistics() {
        Person student = crier.subscriber("Noor");
        String first =
                "<p>These students have been offered by Quillon Systems Pvt Ltd for the role of Analyst. CTC: 6 LPA</p>"
                        + "<ol><li>Ira Bhandari (22103001)</li><li>Dev Khatri (22102002)</li></ol>";
        mail("1", "Congratulations!", first);
        student.awaitMessage("2 students placed at Quillon");
        assertThat(student.ask("/stats", "Batch of").text()).contains("2 students placed (20%)");

        mail("1", "Congratulations!", first);
        mail("copy", "Fwd: Congratulations!", first);
        mail("2", "More offers", """
                <p>The following students have been placed at QUILLON.</p><table><tr><th>Name</th><th>Enrollment No</th><th>Role</th><th>CTC</th></tr>
                <tr><td>Ira Bhandari</td><td>22103001</td><td>Analyst</td><td>6 LPA</td></tr>
                <tr><td>Bela Roy</td><td>22103003</td><td>Engineer</td><td>15 LPA</td></tr></table>""");
        Posted second = student.awaitMessage("1 more student placed at Quillon");

        assertThat(second.text())
                .contains("3 in all", "Engineer · ₹15 LPA", "Bela Roy")
                .doesNotContain("Bhandari");
        assertThat(student.inbox("Bhandari")).hasSize(1);
        assertThat(student.inbox("Bela Roy")).hasSize(1);
        assertThat(crier.database().offers().count(Filters.regex("company", "Quillon", "i")))
                .isEqualTo(1);
        Posted stats = student.ask("/stats", "Batch of");
        assertThat(stats.text())
                .contains(
                        "3 students placed (30%)",
                        "Average ₹9 LPA · median ₹6 LPA · highest ₹15 LPA", "CSE · 2 of 8 placed (25%)");
        student.press(stats, "By company").join();
        student.awaitMessage("3 placed (30% of the batch)");
        student.press(second, "Full notice").join();
        student.awaitMessage("The following students have been placed at QUILLON");
        onlyAnAdminSeesWhoIsPlaced();
    }

    private static void onlyAnAdminSeesWhoIsPlaced() {
        Http admin = crier.as(Tokens.ADMIN);
        assertThat(crier.http().get("/api/stats").expect(200).text())
                .contains("placement_stats", "post_types", "active_users")
                .doesNotContain("Bhandari");
        assertThat(crier.as(Tokens.PUBLISHER)
                        .get("/api/stats/placements")
                        .expect(200)
                        .text())
                .doesNotContain("Bhandari");
        assertThat(admin.get("/api/stats/placements").text()).contains("Ira Bhandari");
        assertThat(crier.http()
                        .get("/api/stats/summary?branch=CSE&max_package=10")
                        .json()
                        .at("/statistics/overall/unique_students")
                        .asInt())
                .isEqualTo(1);
        crier.http().get("/api/stats/summary?min_package=lots").expect(400);
        crier.http().get("/api/stats/summary?search=ira").expect(401);
        crier.http().get("/api/stats/export.csv").expect(401);
        crier.as(Tokens.PUBLISHER).get("/api/stats/export.csv").expect(403);
        assertThat(admin.get("/api/stats/export.csv?role=Engineer")
                        .text()
                        .lines()
                        .skip(1))
                .containsExactly("Bela Roy,22103003,Quillon Systems Pvt Ltd,Engineer,₹15 LPA,N/A,TBD");
    }

    @Test
    void anotherServicesEventIsAnnouncedAndABadOneSetAside() {
        Person student = crier.subscriber("Kabir");

        crier.kafka()
                .send(
                        Topics.PLACEMENT_EVENTS,
                        "{\"type\":\"new_offer\"}",
                        "{\"type\":\"new_offer\",\"company\":\"Tessara\",\"students\":[{\"name\":\"Om Sethi\",\"role\":\"Designer\",\"lpa\":8}]}");

        assertThat(student.awaitMessage("placed at Tessara").text()).contains("Designer · ₹8 LPA · 1 offer");
        assertThat(crier.kafka().deadLetterReasons(Topics.PLACEMENT_EVENTS)).containsExactly("company is required");
        assertThat(student.ask("/noticestats", "notice").text()).contains("Offers: ");
        assertThat(student.ask("/userstats").text()).doesNotContain("active");
        assertThat(crier.admin().ask("/userstats", "user").text()).contains("active");
    }

    @Test
    void aPolicyMailIsShownOnRequest() {
        Person student = crier.subscriber("Tara");

        mail(
                "policy",
                "Placement Policy for the 2026 batch",
                "<h2>One offer</h2><p>A student who accepts an offer leaves the process, unless a later one pays double.</p>");
        await().until(() -> crier.database().policies().get(2026).isPresent());

        assertThat(student.ask("/policy", "Batch of 2026").text()).contains("One offer", "pays double");
        assertThat(student.inbox("pays double")).hasSize(1);
    }

    @Test
    void afterAnImportOldSubscribersGetNewNoticesButNotOldOnes(@TempDir Path export) throws IOException {
        Person old = crier.telegram().person(70_001, "Meher");
        Files.writeString(
                export.resolve("Users.json"), "{\"user_id\":70001,\"first_name\":\"Meher\",\"is_active\":true}");
        Files.writeString(export.resolve("Notices.json"), """
                {"id":"p-1","source":"Superset","title":"Old fee notice","content":"<p>Pay soon.</p>","createdAt":1755000000000,"sent_to_telegram":true}""");
        Files.writeString(export.resolve("PlacementOffers.json"), """
                {"company":"Umbrel","email_sender":"Cell <cell@college.example>","students_selected":[{"name":"Ved Nair","enrollment_number":"21103005","package":4.5}]}""");

        Child imported = crier.run("import", export.toString());
        assertThat(imported.status()).as(imported.output()).isZero();
        Instant published = Instant.ofEpochMilli(1755000000000L);
        crier.publish(new RawNotice(
                "p-1", "superset", "Old fee notice", "<p>Pay soon.</p>", null, published, published, null, false));
        crier.publish("Fresh notice", "<p>After the move.</p>");

        old.awaitMessage("Fresh notice");
        assertThat(old.inbox("Old fee notice")).isEmpty();
        assertThat(old.ask("/stats 2025", "Batch of").text()).contains("1 student placed (25%)", "₹4.5 LPA");
        crier.admin()
                .awaitMessage(
                        "a question about the old sender",
                        message -> message.keys().toString().contains("cell@college.example"));
    }

    private static void mail(String id, String subject, String html) {
        crier.publish(new RawNotice(id, "email", subject, html, "Placement Cell", Instant.now(), null, null, false));
    }
}
