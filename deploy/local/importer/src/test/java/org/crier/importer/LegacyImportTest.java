package org.crier.importer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Updates;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.bson.Document;
import org.crier.model.Ids;
import org.crier.model.delivery.PushDevices;
import org.crier.model.notice.Detail;
import org.crier.model.notice.Eligibility;
import org.crier.model.notice.Student;
import org.crier.model.placement.Job;
import org.crier.model.placement.OfficialSnapshot;
import org.crier.model.placement.Pay;
import org.crier.model.placement.Policy;
import org.crier.runtime.settings.Env;
import org.crier.runtime.store.Database;
import org.crier.runtime.store.Store;
import org.crier.testing.TestDatabase;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LegacyImportTest {
    private static final Path STORED = Path.of("src/test/resources/legacy/stored");
    private static final Path PUBLISHED = Path.of("src/test/resources/legacy/published");

    private final MongoClient client = MongoClients.create(TestDatabase.url());
    private final Database crier = new Database(client.getDatabase(Database.DEFAULT_NAME));
    private final Database old = new Database(client.getDatabase(OldCollection.DATABASE));
    private final ByteArrayOutputStream output = new ByteArrayOutputStream();

    @AfterEach
    void clear() {
        crier.mongo().drop();
        old.mongo().drop();
        client.close();
    }

    @Test
    void theStoredShapeCarriesOver() {
        assertThat(run(STORED.toString())).isZero();

        assertThat(crier.users().find(Store.ALL))
                .extracting(user -> user.id() + " " + user.subscribed())
                .containsExactlyInAnyOrder("5000000001 true", "502 false", "503 true", "-100777 true");
        assertThat(crier.offers().find(Store.ALL)).singleElement().satisfies(offer -> {
            assertThat(offer.students())
                    .extracting(student -> student.enrollment() + " " + student.lpa())
                    .containsExactly("22103001 6.0", "22102002 6.5", "22103003 9.0");
            assertThat(offer.joiningDate()).isEqualTo("2026-07-06");
        });
        Job job = crier.jobs().get("j-1").orElseThrow();
        assertThat(job.pay()).isEqualTo(new Pay(40_000, true));
        assertThat(job.eligibility().courses()).containsExactly(new Eligibility.Course("B.Tech", "CSE"));
        assertThat(crier.policies().get(2026).orElseThrow().toc())
                .containsExactly(new Policy.Heading("one-offer", "One offer", 2));
        assertThat(crier.officialSnapshots().find(Store.ALL))
                .singleElement()
                .extracting(OfficialSnapshot::seenAt)
                .isEqualTo(Instant.parse("2026-01-05T06:30:01.123Z"));
        assertThat(crier.notices().count(Filters.ne("messageId", null))).isEqualTo(2);
        assertThat(crier.notices()
                        .first(Filters.eq("source", "email"))
                        .orElseThrow()
                        .students())
                .extracting(Student::enrollment)
                .containsExactly("22104003");
        assertThat(output.toString(UTF_8))
                .contains("Users.json, line 5: chat_id is required", "had not sent: 1", "2  cell@college.example")
                .doesNotContain("Bhandari");
    }

    @Test
    void thePublishedShapeCarriesOver() {
        assertThat(run(PUBLISHED.toString())).isZero();

        assertThat(crier.users().get(601L).orElseThrow().subscribed()).isTrue();
        assertThat(crier.store(PushDevices.COLLECTION, PushDevices.class)
                        .get(601L)
                        .orElseThrow()
                        .devices())
                .extracting(PushDevices.Device::auth)
                .containsExactly("YXV0aA");
        assertThat(crier.offers().find(Store.ALL).get(0).students())
                .extracting(student -> student.role() + " " + student.lpa())
                .containsExactly("Designer 12.5");
        assertThat(crier.jobs().get("j-2").orElseThrow().deadline()).isEqualTo(Instant.parse("2025-09-01T12:00:00Z"));
        assertThat(crier.notices().get(Ids.of("superset", "p-9")).orElseThrow().messageId())
                .isNotNull();
        assertThat(crier.officialSnapshots()
                        .find(Store.ALL)
                        .get(0)
                        .batches()
                        .get(0)
                        .pointers())
                .containsExactly("total placed: 410", "CSE: placed: 300");
        assertThat(output.toString(UTF_8)).doesNotContain("Could not read");
    }

    @Test
    void whatWasKeptBesideAMailOrAJobCarriesOver(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("Notices.json"), """
        {"id": "notice_Quiz_1", "title": "Quiz shortlist", "content": "Two are shortlisted.", "createdAt": 1755000000000, "deadline": "2025-08-20", "links": ["https://quiz.example/join"], "formatted_message": "*Quiz*\\n\\n*Students:*\\n- Ira Sen (22104003)\\n- Dev Nair (22104004)"}
        """);
        Files.writeString(folder.resolve("Jobs.json"), """
        {"job_id": "a", "company": "Tarn", "job_title": "Analyst", "position_details": {"total_positions": 4}, "compensation": {"base_salary": 900000, "bonus": 150000}}
        {"job_id": "b", "company": "Tarn", "job_title": "Intern", "compensation": "₹30,000 per month"}
        """);
        assertThat(run(folder.toString())).isZero();

        var notice = crier.notices().find(Store.ALL).get(0);
        assertThat(notice.fullText()).contains("https://quiz.example/join");
        assertThat(notice.facts().deadline())
                .isBetween(Instant.parse("2025-08-20T18:00:00Z"), Instant.parse("2025-08-20T18:30:00Z"));
        assertThat(notice.students()).extracting(Student::enrollment).containsExactly("22104003", "22104004");
        assertThat(crier.jobs().get("a").orElseThrow().details())
                .containsExactly(new Detail("Positions", "4"), new Detail("Bonus", "₹1,50,000"));
        assertThat(crier.jobs().get("b").orElseThrow().pay()).isEqualTo(new Pay(30_000, true));
    }

    @Test
    void theOldDatabaseIsOnlyReadAndASecondRunChangesNothing() throws IOException {
        for (OldCollection collection : OldCollection.values()) {
            Files.readAllLines(STORED.resolve(collection.title() + ".json"))
                    .forEach(line ->
                            old.mongo().getCollection(collection.title()).insertOne(Document.parse(line)));
        }
        String before = contents(old);
        assertThat(run()).isZero();
        assertThat(crier.users().get(5_000_000_001L)).isPresent();
        crier.users().update(5_000_000_001L, Updates.set("active", false));
        crier.users().delete(503L);
        String imported = contents(crier);
        output.reset();

        assertThat(run()).isZero();

        assertThat(contents(crier)).isEqualTo(imported);
        assertThat(contents(old)).isEqualTo(before);
        assertThat(output.toString(UTF_8)).doesNotContainPattern("[1-9] imported");
    }

    @Test
    void aSourceThatCannotBeReadIsNamedWithoutItsPassword(@TempDir Path folder) throws IOException {
        assertThat(run(folder.resolve("missing").toString())).isOne();
        assertThat(run(Files.writeString(folder.resolve("Users.csv"), "user_id,is_active\n1,true")
                        .toString()))
                .isOne();
        assertThat(run("mysql://me:hunter2@host")).isOne();
        assertThat(run()).isOne();

        assertThat(output.toString(UTF_8))
                .contains(
                        "no such file or folder",
                        "as JSON",
                        "must look like mongodb://",
                        "nothing in a database named SupersetPlacement")
                .doesNotContain("hunter2");
    }

    private int run(String... arguments) {
        PrintStream out = new PrintStream(output, true, UTF_8);
        return LegacyImport.run(
                List.of(arguments),
                new Env(Map.of(
                        "CRIER_DATABASE_URL",
                        TestDatabase.url(),
                        "MONGO_CONNECTION_STR",
                        TestDatabase.url(),
                        "TELEGRAM_CHAT_ID",
                        "-100777")),
                out,
                out);
    }

    private static String contents(Database database) {
        return database.mongo().listCollectionNames().into(new TreeSet<>()).stream()
                .map(name -> name + database.mongo().getCollection(name).find().into(new ArrayList<>()))
                .collect(Collectors.joining("\n"));
    }
}
