package org.crier.system.school;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.crier.system.school.SchoolSteps.draft;
import static org.crier.system.school.SchoolSteps.join;
import static org.crier.system.school.SchoolSteps.send;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Updates;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.crier.runtime.access.Tokens;
import org.crier.runtime.files.Spreadsheet;
import org.crier.sandbox.chats.Person;
import org.crier.sandbox.chats.Posted;
import org.crier.system.harness.Stack;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Conversations with families, their answers, and the roster's guards. The tests that change the roster come last. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class FamiliesIT {
    private static final String ROSTER = """
        Student,Class,Parent 1,Parent 1 phone,Parent 2,Parent 2 phone,Teacher
        Ada Holt,Maple,Mira Holt,900101,Jon Holt,900102,Ms Okafor
        Ben Holt,Oak,Mira Holt,900101,,,Mr Vance
        Léa Roux,Maple,Anaïs Roux,900103,,,Ms Okafor
        Kit Marsh,Maple,Una Marsh,900104,,,Ms Okafor
        """;

    @RegisterExtension
    static final Stack crier = new Stack().with("CRIER_ACCESS", "invite");

    private static Person admin;
    private static Person mira;
    private static Person jon;
    private static Person anais;
    private static Person okafor;

    @BeforeAll
    static void enrol() {
        admin = crier.admin();
        upload(ROSTER, "4 students");
        mira = join(crier, "Mira Holt");
        jon = join(crier, "Jon Holt");
        anais = join(crier, "Anaïs Roux");
        okafor = join(crier, "Ms Okafor");
    }

    @Test
    @Order(1)
    void aParentWritesFirstAndACorrectionFollows() {
        Posted own = anais.say("Grandma collects at 3");
        anais.answerTo(own, "Passed on to Ms Okafor, about Léa Roux");
        anais.edit(own, "Her uncle collects at 5");
        anais.awaitMessage("correction was passed on");
        Posted correction = okafor.awaitMessage("Her uncle collects at 5");
        okafor.reply(correction, "Noted, thank you");

        assertThat(correction.text())
                .startsWith("💬 Léa Roux · from their parent Anaïs Roux")
                .contains("Corrects: Text “Grandma collects at 3”");
        assertThat(correction.silent()).isFalse();
        assertThat(anais.awaitMessage("Noted, thank you").text()).startsWith("💬 Ms Okafor · about Léa Roux");
        assertThat(admin.inbox("collects")).isEmpty();
    }

    @Test
    @Order(2)
    void aParentOfTwoPicksTheChildAndTheOfficeStandsInForATeacherWhoHasNotJoined() {
        admin.ask("/boo broadcast Closed on Monday", "Sending to everyone");
        Posted question =
                mira.answerTo(mira.reply(mira.awaitMessage("Closed on Monday"), "Is the club open?"), "Which child");
        mira.press(question, "Ben Holt").join();
        mira.awaitMessage("Passed on to the school's office, about Ben Holt");
        Posted passed = admin.awaitMessage("Is the club open?");
        admin.reply(passed, "Until noon");

        assertThat(passed.text()).contains("Ben Holt", "Closed on Monday").doesNotContain("Ada");
        assertThat(mira.awaitMessage("Until noon").text()).startsWith("💬 The school");
        assertThat(okafor.inbox("club")).isEmpty();
    }

    @Test
    @Order(3)
    void anAlbumOutsideTheTeachersHoursIsOneSilentHeadingAndOneReceipt() {
        okafor.ask("/hours " + LocalDate.now(ZoneOffset.UTC).plusDays(3).getDayOfWeek() + " 8-16", "Your hours");
        int before = okafor.inbox().size();
        jon.answerTo(jon.sendPhotos(4, "Her rash").get(0), "outside their hours");
        okafor.awaitMessage("Her rash");
        okafor.ask("/hours off", "no hours");

        List<Posted> album = okafor.inbox().subList(before, okafor.inbox().size() - 1);
        assertThat(album)
                .hasSize(4)
                .allMatch(Posted::silent)
                .filteredOn(item -> item.text().contains("Ada Holt"))
                .hasSize(1);
        assertThat(jon.inbox("Passed on")).hasSize(1);
    }

    @Test
    @Order(4)
    void aQuestionIsAnsweredForEachChildAndOnlyTheRestAreReminded() {
        draft(okafor, "Farm trip on Friday?", "everyone");
        okafor.press(okafor.awaitMessage("Selected: 4"), "Ask yes or no").join();
        okafor.ask("/done", "Sending to 3 parents");
        mira.press(mira.awaitMessage("Farm trip"), "Yes").join();
        mira.press(mira.awaitMessage("Your answer"), "Ben Holt to No").join();
        mira.awaitMessage("Ben Holt: No");
        okafor.press(okafor.awaitMessage("Reached 3 parents"), "Refresh").join();
        Posted report =
                okafor.awaitMessage("Yes: 1\n• Ada Holt (Maple): Mira Holt\n\nNo: 1\n• Ben Holt (Oak): Mira Holt");
        okafor.press(report, "Remind").join();
        anais.press(anais.awaitMessage("answer is still needed"), "Yes").join();
        jon.press(jon.awaitMessage("Farm trip"), "No").join();
        okafor.press(report, "Spreadsheet").join();
        Posted sheet = okafor.awaitMessage(
                "a spreadsheet", message -> message.content().attachment() != null && message.id() > report.id());

        assertThat(report.text()).contains("To phone: 1\n• Kit Marsh (Maple) → Una Marsh (not joined)");
        assertThat(anais.inbox("Farm trip").get(0).text())
                .isEqualTo("Ms Okafor · about Léa Roux (Maple)\n\nFarm trip on Friday?");
        assertThat(List.of(mira, jon))
                .allMatch(parent -> parent.inbox("still needed").isEmpty());
        assertThat(Spreadsheet.read(okafor.download(sheet).content())
                        .sheets()
                        .get(0)
                        .rows())
                .extracting(row -> row.cell(0) + ": " + row.cell(1))
                .containsExactly(
                        "Student: Answer",
                        "Ada Holt (Maple): Parents answered differently",
                        "Ben Holt (Oak): No",
                        "Léa Roux (Maple): Yes",
                        "Kit Marsh (Maple): ");
    }

    @Test
    @Order(5)
    void anEditCountsInADraftAndVoidsARequest() {
        admin.ask("/approval on", "Approval is on");
        okafor.ask("/sendmsg", "What do you want to send?");
        Posted text = okafor.say("The zoo is free");
        Posted names = okafor.say("Ada Holt");
        okafor.answerTo(names, "Selected: 1");
        okafor.edit(names, "Léa Roux");
        okafor.answerTo(names, "Your edit counts");
        okafor.ask("/done", "Waiting for an admin");
        Posted first = admin.awaitMessage("Ms Okafor asks");
        okafor.edit(text, "The zoo costs 40");
        okafor.awaitMessage("a draft again");
        admin.press(first, "Approve").join();
        admin.awaitMessage("request is void");
        okafor.press(okafor.ask("/done", "Waiting for an admin"), "Withdraw").join();
        okafor.awaitMessage("Withdrawn");
        okafor.ask("/done", "Waiting for an admin");
        await().until(() -> admin.inbox("Ms Okafor asks").size() == 3);
        admin.press(admin.awaitMessage("Ms Okafor asks"), "Approve").join();
        anais.awaitMessage("The zoo costs 40");
        admin.ask("/approval off", "Approval is off");

        assertThat(anais.inbox("The zoo")).hasSize(1);
        assertThat(mira.inbox("The zoo")).isEmpty();
    }

    @Test
    @Order(6)
    void aScheduledMessageWaitsForItsTime() {
        draft(okafor, "Photo day", "Léa Roux");
        okafor.ask("/later tomorrow 8am", "To be sent");
        okafor.ask("/done", "Scheduled for");
        send(okafor, "Library books", "Léa Roux");
        anais.awaitMessage("Library books");
        assertThat(anais.inbox("Photo day")).isEmpty();

        crier.database()
                .mongo()
                .getCollection("Posts")
                .updateOne(Filters.eq("state", "SCHEDULED"), Updates.set("options.sendAt", Instant.EPOCH));

        assertThat(anais.press(anais.awaitMessage("Photo day"), "Got it").join())
                .contains("Ms Okafor can see");
    }

    @Test
    @Order(7)
    void aSettingKeepsTeachersToTheirOwnClasses() {
        draft(okafor, "Begun before", "Ben Holt");
        admin.ask("/ownclasses on", "only to their own classes");
        okafor.ask("/done", "Not sent yet");

        assertThat(okafor.ask("Ben Holt, everyone", "Selected: 3").text()).contains("Unknown: “Ben Holt”");
        okafor.ask("/cancel", "Nothing was sent");
    }

    @Test
    @Order(8)
    void anUploadThatGivesAnAccountAChildWaitsForAYes() {
        String sibling = ROSTER + "Max Roux,Oak,Anaïs Roux,900103,,,Mr Vance\n";

        assertThat(crier.as(Tokens.ADMIN)
                        .post("/api/roster?dryRun=true", sibling)
                        .expect(200)
                        .json()
                        .get("newForJoined")
                        .toString())
                .contains("Anaïs Roux", "Max Roux");
        Posted question = upload(sibling, "Max Roux");
        assertThat(invites()).doesNotContain("Max Roux");
        admin.press(question, question.keys().get(0)).join();
        await().until(() -> invites().contains("Max Roux"));
    }

    @Test
    @Order(9)
    void anAdminSaysOnceWhatUnknownHeadingsHold() {
        Posted question = upload("Schüler,Erziehungsberechtigte\nUwe Brandt,Ilse Brandt\n", "Uwe Brandt");
        admin.press(question, "Student").join();
        admin.press(admin.awaitMessage("Ilse Brandt"), "Parent").join();
        await().until(() -> invites().contains("Ilse Brandt"));
        crier.as(Tokens.ADMIN)
                .post("/api/roster", "Schüler,Erziehungsberechtigte\nEva Stein,Rolf Stein\n")
                .expect(200);

        assertThat(invites()).contains("Rolf Stein");
    }

    private static Posted upload(String file, String answer) {
        return admin.answerTo(admin.sendDocument("roster.csv", file.getBytes(UTF_8)), answer);
    }

    private static String invites() {
        return crier.as(Tokens.ADMIN).get("/api/roster/invites").expect(200).text();
    }
}
