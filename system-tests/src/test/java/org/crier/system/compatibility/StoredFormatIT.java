package org.crier.system.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.bson.Document;
import org.crier.model.Json;
import org.crier.model.Topics;
import org.crier.model.notice.RawNotice;
import org.crier.sandbox.chats.Key;
import org.crier.sandbox.chats.Person;
import org.crier.sandbox.chats.Posted;
import org.crier.system.harness.Http;
import org.crier.system.harness.OutsideStores;
import org.crier.system.harness.Shell;
import org.crier.system.harness.Stack;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** What a release stored in format 1, as {@link SampleInstallation} left it, opens whole. */
class StoredFormatIT {
    private static final Path SAMPLE = PackagedServices.RELEASED.resolve("format-1");

    @AutoClose
    private final Stack crier = new Stack()
            .with("CRIER_SECRET", "")
            .with(OutsideStores.KAFKA, "")
            .with("CRIER_PUBLIC_URL", Issued.PUBLIC_URL)
            .with("CRIER_LEDGER_RETENTION_DAYS", 3650);

    private final Person student = crier.telegram().person(Issued.STUDENT, "Ira");
    private final Person parent = crier.telegram().person(Issued.UNREACHED_PARENT, "Mira");
    private final Map<String, List<Document>> stored = BackupFile.collections(SAMPLE.resolve("backup.zip"));
    private final Issued issued = Json.read(Files.readAllBytes(SAMPLE.resolve("issued.json")), Issued.class);

    StoredFormatIT() throws IOException {}

    @Test
    void everyDocumentIsReadAndWrittenBackUnchanged() throws Exception {
        StoredRecords records = new StoredRecords();

        assertThat(stored).hasSizeGreaterThan(55);
        assertThat(stored).allSatisfy((collection, documents) -> {
            assertThat(documents).as(collection).isNotEmpty();
            records.assertKeptWhole(collection, documents);
        });
    }

    @Test
    void theDataFolderOpensAsItWasKilled() throws IOException {
        Shell.run(
                "tar",
                "-xzf",
                SAMPLE.resolve("data.tar.gz").toString(),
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
    }

    @Test
    void theBackupIsRestored() throws IOException {
        crier.prepareStores();
        assertThat(crier.run(
                                "restore",
                                "--replace",
                                SAMPLE.resolve("backup.zip").toString())
                        .output())
                .contains("Restored");

        holdsEveryDocument();
        worksAsBefore();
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
