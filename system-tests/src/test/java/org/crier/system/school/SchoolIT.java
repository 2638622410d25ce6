package org.crier.system.school;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.crier.system.school.SchoolSteps.join;
import static org.crier.system.school.SchoolSteps.link;
import static org.crier.system.school.SchoolSteps.send;

import java.util.List;
import java.util.stream.Stream;
import org.crier.runtime.access.Tokens;
import org.crier.runtime.settings.Service;
import org.crier.sandbox.api.Fault;
import org.crier.sandbox.api.StandIn;
import org.crier.sandbox.chats.Person;
import org.crier.sandbox.chats.Posted;
import org.crier.system.harness.Http;
import org.crier.system.harness.Stack;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A kindergarten's day. The tests that change who is on the roster come last. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SchoolIT {
    private static final String ROSTER = """
            Student,Class,Parent 1,Parent 1 phone,Parent 2,Parent 2 phone,Teacher
            Ada Holt,Maple,Mira Holt,900101,Jon Holt,900102,Ms Okafor
            Ben Holt,Oak,Mira Holt,900101,Jon Holt,900102,Mr Vance
            Ada Roux,Oak,Anaïs Roux,900103,,,Mr Vance
            Kit Marsh,Maple,Una Marsh,900104,,,Ms Okafor
            """;

    @RegisterExtension
    static final Stack crier = new Stack().with("CRIER_ACCESS", "invite");

    private static Person admin;
    private static Person mira;
    private static Person jon;
    private static Person anais;
    private static Person okafor;
    private static Person vance;

    @BeforeAll
    static void enrol() {
        admin = crier.admin();
        admin.answerTo(admin.sendDocument("roster.csv", ROSTER.getBytes(UTF_8)), "4 students, 4 parents, 2 staff");
        mira = join(crier, "Mira Holt");
        jon = join(crier, "Jon Holt");
        anais = join(crier, "Anaïs Roux");
        okafor = join(crier, "Ms Okafor");
        vance = join(crier, "Mr Vance");
    }

    @Test
    @Order(1)
    void aSeriesWithAnAlbumReachesBothParentsOnceAndTheSenderHearsWhoGotIt() {
        okafor.ask("/sendmsg");
        vance.ask("/sendmsg");
        okafor.answerTo(okafor.sendPhotos(3, "Sports day").get(0), "Who is it for?");
        vance.ask("Bring boots", "Who is it for?");
        okafor.press(okafor.ask("ada", "Who is “ada”?"), "Ada Holt").join();
        assertThat(okafor.ask("BEN HOLT, kit marsh, Ada Roux, Zed Quill", "Selected: 4")
                        .text())
                .contains("Unknown: “Zed Quill”", "No registered parent: Kit Marsh");
        okafor.press(okafor.awaitMessage("Selected: 4"), "✖ Ada Roux").join();
        okafor.press(okafor.awaitMessage("Selected: 3"), "Add a message").join();
        okafor.ask("Medals come on Friday", "gets all 2 messages");
        vance.ask("/cancel", "Nothing was sent");
        okafor.ask("/done", "Sending to 2 parents");

        assertThat(okafor.awaitMessage("Reached 2 parents, for 2 of 3 students").text())
                .contains("Una Marsh, for Kit Marsh (Maple): has not joined")
                .doesNotContain("Account", "9001");
        String heading = "Ms Okafor · about Ada Holt (Maple), Ben Holt (Oak)\n\n";
        for (Person parent : List.of(mira, jon)) {
            List<Posted> got = parent.inbox().subList(1, parent.inbox().size());
            assertThat(got)
                    .extracting(Posted::text)
                    .containsExactly(heading + "Sports day", "", "", heading + "Medals come on Friday");
            assertThat(got.subList(0, 3).stream()
                            .map(photo -> photo.content().albumId())
                            .distinct())
                    .singleElement()
                    .isNotNull();
        }
        assertThat(anais.inbox()).hasSize(1);
    }

    @Test
    @Order(2)
    void aReplyIsRelayedBothWaysAndNeverIntoAnOpenDraft() {
        send(okafor, "Bring a hat", "Maple");
        mira.reply(mira.awaitMessage("Bring a hat"), "Is <a cap> enough?");
        Posted question = okafor.awaitMessage("Is <a cap> enough?");
        okafor.ask("/sendmsg");
        okafor.reply(question, "A cap is fine");

        assertThat(question.text())
                .startsWith("💬 Ada Holt · from their parent Mira Holt")
                .doesNotContain("Account", "Ben");
        assertThat(mira.awaitMessage("A cap is fine").text())
                .startsWith("💬 Ms Okafor")
                .doesNotContain("Account");
        assertThat(okafor.ask("/done", "Not sent").text()).contains("no message yet");
        assertThat(jon.inbox("cap")).isEmpty();
    }

    @Test
    @Order(3)
    void withApprovalOnlyWhatAnAdminApprovesIsSent() {
        admin.ask("/approval on", "Approval is on");
        send(vance, "First try", "Ada Roux");
        Posted first = admin.awaitMessage("Mr Vance asks");
        admin.press(first, "Decline").join();
        vance.awaitMessage("declined");
        admin.press(first, "Approve").join();
        admin.awaitMessage("decided already");
        send(vance, "Second try", "Ada Roux");
        Posted second = admin.awaitMessage("Mr Vance asks");
        assertThat(admin.inbox("Second try")).hasSize(1);
        assertThat(second.text()).contains("Ada Roux (Oak) → Anaïs Roux");
        assertThat(anais.inbox("try")).isEmpty();
        admin.press(second, "Approve").join();

        vance.awaitMessage("Reached 1 parent");
        assertThat(anais.inbox("try"))
                .extracting(Posted::text)
                .containsExactly("Mr Vance · about Ada Roux (Oak)\n\nSecond try");
        admin.ask("/approval off", "Approval is off");
    }

    @Test
    @Order(4)
    void aBroadcastIsReportedRetriedAndRecalled() {
        jon.block();
        admin.ask("/boo broadcast **Closed** on Monday & <Tuesday>", "Sending to everyone");
        admin.awaitMessage("4 sent · 0 pending · 1 failed");
        assertThat(admin.ask("/report closed monday", "Missed by").text())
                .contains("Account of Jon Holt " + jon.id() + ": blocked the bot");

        jon.unblock();
        admin.ask("/retry", "Sending again for 1 failure");
        admin.awaitMessage("5 sent · 0 pending · 0 failed");
        assertThat(List.of(mira, jon))
                .allSatisfy(parent ->
                        assertThat(parent.inbox("Closed on Monday & <Tuesday>")).hasSize(1));

        admin.press(admin.ask("/recall", "Recall this?"), "Recall").join();
        await().until(() -> Stream.of(mira, jon, anais, okafor, vance)
                .allMatch(person -> person.inbox("Closed on Monday").isEmpty()));

        admin.ask("/boo " + anais.id() + " Fees are due", "Sending to chat");
        anais.awaitMessage("Fees are due");
        assertThat(mira.inbox("Fees")).isEmpty();
    }

    @Test
    @Order(5)
    void eachRoleHasOnlyItsOwnCommands() {
        assertThat(okafor.menu())
                .extracting(entry -> entry.command())
                .contains("sendmsg")
                .doesNotContain("users", "jobs");
        assertThat(mira.menu())
                .extracting(entry -> entry.command())
                .contains("stop")
                .doesNotContain("sendmsg", "jobs");
        assertThat(mira.ask("/sendmsg").text()).startsWith("Only staff");
        assertThat(okafor.ask("/invites").text()).startsWith("Only admins");
        crier.as(Tokens.PUBLISHER).get("/api/roster/invites").expect(403);
        crier.http().post("/api/roster", ROSTER).expect(401);

        assertThat(admin.ask("/users", "5 users").text()).contains("Account of Ms Okafor", "· staff");
        assertThat(admin.ask("/logs bot", "bot-gateway: the last").text())
                .contains("INFO")
                .doesNotContain(StandIn.TOKEN);
        assertThat(new String(
                        admin.download(admin.ask("/audit export", "The audit log"))
                                .content(),
                        UTF_8))
                .contains("imported", "sent", "approved", "declined", "retried", "recalled");
        assertThat(admin.download(admin.ask("/invites", "QR codes")).content())
                .asString(UTF_8)
                .contains(link(crier, "Una Marsh"))
                .doesNotContain("Mira Holt");
    }

    @Test
    @Order(6)
    void aDraftAndAReportSurviveACrash() {
        vance.ask("/sendmsg");
        vance.ask("Written before the crash", "Who is it for?");
        vance.ask("Ben Holt", "Selected: 1");
        crier.telegram().failNext(anais, Fault.flood(2));
        send(okafor, "Under way in the crash", "Ada Roux");
        crier.kill(Service.GATEWAY);
        crier.awaitHealthy();

        vance.ask("/done", "Sending to 2 parents");
        mira.awaitMessage("Written before the crash");
        assertThat(okafor.awaitMessage("Reached 1 parent").text()).contains("Under way in the crash");
    }

    @Test
    @Order(7)
    void aLinkWorksForOneAccountUntilItIsRevokedOrRotated() {
        Person stranger = crier.telegram().person("Stranger");
        String used = link(crier, "Jon Holt");
        stranger.ask("/start", "by invitation");
        stranger.answerTo(stranger.follow(used), "used already");
        admin.press(admin.ask("/roster jon holt", "Joined from"), "Revoke").join();
        admin.press(admin.awaitMessage("Revoke the link"), "Revoke").join();
        jon.answerTo(jon.follow(used), "not valid");
        Person newPhone = join(crier, "Jon Holt");

        String unused = link(crier, "Una Marsh");
        String shared = admin.ask("/invites shared", "Anyone with this link")
                .text()
                .lines()
                .toList()
                .get(1);
        stranger.answerTo(stranger.follow(shared), "Every new notice");
        admin.press(admin.ask("/invites rotate", "Void every"), "Void").join();
        stranger.answerTo(stranger.follow(unused), "not valid");
        stranger.answerTo(stranger.follow(shared), "not valid");

        crier.publish("Library closed", "<p>On Friday</p>");
        stranger.awaitMessage("Library closed");
        send(okafor, "After the new phone", "Ada Holt");
        newPhone.awaitMessage("After the new phone");
        mira.awaitMessage("After the new phone");
        assertThat(jon.inbox("After the new phone")).isEmpty();
        assertThat(mira.inbox("Library closed")).isEmpty();
    }

    @Test
    @Order(8)
    void importingAgainKeepsLinksAndAsksBeforeItRemoves() {
        String shorter = ROSTER.replace("Ada Roux,Oak,Anaïs Roux,900103,,,Mr Vance\n", "")
                .replace("Mr Vance", "");
        Http api = crier.as(Tokens.ADMIN).header("Content-Type", "application/x-www-form-urlencoded");
        String before = api.get("/api/roster/invites").text();

        assertThat(api.post("/api/roster?dryRun=true&remove=true", shorter)
                        .expect(200)
                        .json()
                        .get("removed"))
                .hasSize(3);
        assertThat(api.post("/api/roster", ROSTER + "Zed Quill,Oak,Al Quill,4.47701E+11,,,\n")
                        .expect(400)
                        .text())
                .contains("Row 6");
        Posted question = admin.answerTo(admin.sendDocument("roster.csv", shorter.getBytes(UTF_8)), "Remove those");
        assertThat(api.get("/api/roster/invites").text()).isEqualTo(before);

        admin.press(question, "Remove 3").join();
        assertThat(vance.ask("/sendmsg", "Only staff").keys()).isEmpty();
        assertThat(anais.ask("/status").text()).contains("not getting messages");
    }

    @Test
    @Order(9)
    void singlePeopleAreAddedEditedAndRemoved() {
        admin.ask("/roster add student Zed Quil; Oak; Choir", "Saved");
        admin.ask("/roster rename zed quil; Zed Quill", "Saved");
        admin.ask("/roster add parent Al Quill; Zed Quill", "Their link");
        Person al = join(crier, "Al Quill");
        send(okafor, "Choir at noon", "choir");
        al.awaitMessage("Choir at noon");

        admin.press(admin.ask("/roster remove Zed Quill", "Al Quill (parent of Zed Quill)"), "Remove")
                .join();
        assertThat(crier.as(Tokens.ADMIN).get("/api/roster/invites").text()).doesNotContain("Quill");
    }

    @Test
    @Order(10)
    void forgettingLeavesNoTraceOfTheAccount() {
        okafor.ask("/hours 8-16", "Your hours");
        mira.press(mira.awaitMessage("After the new phone"), "Got it").join();
        mira.ask("Never sent", "Which child");
        for (Person person : List.of(mira, okafor)) {
            person.press(person.ask("/forget"), "rase").join();
        }

        await().untilAsserted(() -> assertThat(List.of(
                        "Audit",
                        "Posts",
                        "Drafts",
                        "RelayedReplies",
                        "PostAnswers",
                        "HeldMessages",
                        "StaffHours",
                        "RosterSeats",
                        "DeliveryWatches"))
                .allSatisfy(name -> assertThat(crier.database()
                                .mongo()
                                .getCollection(name)
                                .find()
                                .map(Object::toString))
                        .noneMatch(stored -> stored.matches(
                                "(?s).*(=(%d|%d)\\b|Account of Ms Okafor).*".formatted(mira.id(), okafor.id())))));
    }
}
