package org.crier.system.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.bson.Document;
import org.crier.model.Ids;
import org.crier.model.Json;
import org.crier.model.Topics;
import org.crier.model.notice.RawNotice;
import org.crier.runtime.store.Store;
import org.crier.sandbox.chats.Key;
import org.crier.sandbox.chats.Person;
import org.crier.sandbox.chats.Posted;
import org.crier.system.harness.Http;
import org.crier.system.harness.OutsideStores;
import org.crier.system.harness.Shell;
import org.crier.system.harness.Stack;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What each release stored, as {@link SampleInstallation} left it, opens whole. The services start on each
 * format's data folder. A restored backup is shown to hold the very same documents.
 */
@ParameterizedClass(name = "format {0}")
@ValueSource(ints = {1, 2})
class StoredFormatIT {
    /** The bytes of files, which no record describes. They are compared in the backup. */
    private static final String CHUNKS = "FileChunks";
    /** It fills only when one of a person's several devices refuses a push, which the sample does not stage. */
    private static final String UNFILLED = "OwedPushes";

    @AutoClose
    private final Stack crier = new Stack()
            .with("CRIER_SECRET", "")
            .with(OutsideStores.KAFKA, "")
            .with("CRIER_PUBLIC_URL", Issued.PUBLIC_URL)
            .with("CRIER_LEDGER_RETENTION_DAYS", 3650);

    private final Person student = crier.telegram().person(Issued.STUDENT, "Ira");
    private final Person parent = crier.telegram().person(Issued.UNREACHED_PARENT, "Mira");
    private final int format;
    private final Path sample;
    private final Map<String, List<Document>> stored;
    private final Issued issued;

    StoredFormatIT(int format) throws IOException {
        this.format = format;
        this.sample = PackagedServices.RELEASED.resolve("format-" + format);
        this.stored = new TreeMap<>(BackupFile.collections(sample.resolve("backup.zip")));
        stored.remove(UNFILLED, List.of());
        this.issued = Json.read(Files.readAllBytes(sample.resolve("issued.json")), Issued.class);
    }

    @Test
    void everyDocumentIsReadAndWrittenBackUnchanged() throws Exception {
        StoredRecords records = new StoredRecords();

        assertThat(stored).hasSizeGreaterThan(55);
        assertThat(stored).allSatisfy((collection, documents) -> {
            assertThat(documents).as(collection).isNotEmpty();
            if (!collection.equals(CHUNKS)) {
                records.assertKeptWhole(collection, documents);
            }
        });
    }

    @Test
    void theDataFolderOpensAsItWasKilled() throws IOException {
        Shell.run(
                "tar",
                "-xzf",
                sample.resolve("data.tar.gz").toString(),
                "-C",
                Files.createDirectories(crier.rig().data()).toString());
        crier.embedded();

        holdsEveryDocument();
        worksAsBefore();
        assertThat(crier.kafka().read(Topics.RAW_NOTICES))
                .extracting(ConsumerRecord::value)
                .contains("not a notice");
        assertThat(crier.kafka().deadLetterReasons(Topics.RAW_NOTICES))
                .as("a group that lost its place would set it aside again")
                .hasSize(1);
        assertThat(only("Format").getInteger("version")).isEqualTo(3);
        if (format == 2) {
            keepsWhatFormatTwoAdded();
            hasKeyedItsDigests();
            asksAboutTheWrongHold();
        }
    }

    @Test
    void theBackupIsRestored() throws IOException {
        crier.prepareStores();
        assertThat(crier.run(
                                "restore",
                                "--replace",
                                sample.resolve("backup.zip").toString())
                        .output())
                .contains("Restored");

        holdsEveryDocument();
        // A restore treats every format alike, so one start after it is enough.
        if (format == 1) {
            worksAsBefore();
        }
    }

    private void keepsWhatFormatTwoAdded() {
        Http api = crier.http().bearer(issued.token());
        assertThat(api.get("/api/scheduled").text()).contains("A far-off reunion");
        assertThat(api.get("/api/students/invites").text()).contains("Ishan Varde");
        assertThat(api.get("/api/roster/headings").text()).contains("Klasse");
        assertThat(api.get("/api/notices?size=100").text())
                .contains("Campus map")
                .doesNotContain("Sent by mistake");
    }

    private void hasKeyedItsDigests() {
        List<String> unkeyed = Pattern.compile("\"(?:mark|birth)\": \"(\\w+)\"")
                .matcher(stored.get("Roster").get(0).toJson())
                .results()
                .map(match -> match.group(1))
                .toList();

        assertThat(unkeyed).contains(Ids.of("900101"));
        assertThat(only("Roster").toJson()).doesNotContain(unkeyed);
    }

    /** Format 2 read "Mother only" as a reason to hold the mother back, and left the father linked. */
    private void asksAboutTheWrongHold() {
        Http api = crier.http().bearer(issued.token());
        crier.admin().awaitMessage("Some parents wait for your choice");
        await().until(() -> !api.get("/api/roster/invites").text().contains("Roux"));
        JsonNode summary = api.post("/api/roster", Issued.ROSTER).expect(200).json();
        assertThat(summary.get("added"))
                .as("everybody is recognised by their keyed digests")
                .isEmpty();
        assertThat(api.get("/api/roster/invites").text()).doesNotContain("Roux");

        JsonNode held = api.get("/api/roster/held").json();
        assertThat(held.findValuesAsText("contact")).containsExactly("Anaïs Roux", "Paul Roux");
        Map<String, Object> barFather = Map.of("id", held.at("/1/id").asText(), "link", false);
        api.post("/api/roster/held", barFather).expect(200);
        api.post("/api/roster/held", barFather).expect(409);

        Http browser = crier.browserOf(crier.admin());
        String page = browser.get("/admin/roster/held").expect(200).text();
        assertThat(page).contains("Court order: Mother only", "Link Anaïs Roux");
        browser.header("Content-Type", "application/x-www-form-urlencoded")
                .post(
                        "/admin/roster/held",
                        "link=true&key=" + held.at("/0/id").asText() + "&csrf=" + SampleOffice.csrfOf(page))
                .expect(303);
        api.post("/api/roster", Issued.ROSTER).expect(200);
        assertThat(api.get("/api/roster/invites").text()).contains("Anaïs Roux").doesNotContain("Paul Roux");
    }

    private Document only(String collection) {
        return crier.database().mongo().getCollection(collection).find().first();
    }

    private void holdsEveryDocument() throws IOException {
        assertThat(crier.run("backup", "again.zip").output()).contains("Wrote");
        assertThat(BackupFile.collections(crier.rig().folder().resolve("again.zip")))
                .containsAllEntriesOf(stored);
    }

    /** Only what no retention removes, however old the sample is by now. */
    private void worksAsBefore() {
        crier.start();
        Http api = crier.http().bearer(issued.token());
        crier.http().bearer(issued.revokedToken()).get("/api/reports").expect(401);
        assertThat(api.get("/api/reports/" + issued.noticeKey()).text()).contains("blocked the bot");
        assertThat(api.get("/api/jobs?status=all").text()).contains("Umbrel Labs", "Tessary");
        assertThat(api.get("/api/offers").text()).contains("Dev Khatri", "Ved Nair");
        assertThat(api.get("/api/policies/2026").text()).contains("pays double");
        assertThat(api.get("/api/official").text()).contains("85 students placed");
        assertThat(api.get("/api/push/vapid-key").text()).contains(issued.pushKey());
        crier.http().get(issued.calendarPath()).expect(200);

        parent.awaitMessage("Parked before the upgrade");
        Posted status = student.ask("/status", Issued.ENROLLMENT);
        student.press(status, new Key("Full notice", issued.fullNoticeButton(), null))
                .join();
        student.awaitMessage("Ishan Varde");
        student.ask("/mine", "Your drives");
        assertThat(crier.database().mongo().getCollection("NoticeReadings").countDocuments())
                .isEqualTo(crier.database().notices().count(Store.ALL));
        Person father = crier.telegram().person("Jon");
        father.answerTo(father.follow(issued.inviteLink()), "Welcome, Jon Holt");
        assertThat(crier.admin().ask("/roster ada holt", "Ada Holt").keys())
                .extracting(Key::text)
                .contains("Mira Holt · joined", "Jon Holt · joined");
        crier.admin().ask("/audit", "Asha Rao");
        crier.admin().ask("/sources", "paused");

        api.post("/api/notices", new RawNotice("new", "test", "After the upgrade", "", null, null, null, null, false))
                .expect(202);
        student.awaitMessage("After the upgrade");
        assertThat(student.inbox("placed at Quillon"))
                .as("an old notice, sent again")
                .isEmpty();
    }
}
