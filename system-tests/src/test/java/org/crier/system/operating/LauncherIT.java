package org.crier.system.operating;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bson.Document;
import org.crier.model.Json;
import org.crier.model.notice.RawNotice;
import org.crier.runtime.store.Database;
import org.crier.runtime.store.UnfinishedRestore;
import org.crier.sandbox.api.Rates;
import org.crier.sandbox.api.StandIn;
import org.crier.sandbox.chats.Person;
import org.crier.sandbox.rig.Child;
import org.crier.sandbox.rig.Rig;
import org.crier.system.harness.Http;
import org.crier.system.harness.Release;
import org.crier.system.harness.Shell;
import org.crier.testing.programs.Mongod;
import org.crier.testing.programs.Program;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;

/** An operator's first day with the release archive, step by step on one installation. It runs first, since its first start makes the class-data archives from which all later stacks start. */
@Order(0)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class LauncherIT {
    private final StandIn telegram = StandIn.start(0, Rates.UNLIMITED);
    private final Person ira = telegram.person("Ira");
    private Rig rig;
    private Child up;
    private String token;
    private Mongod mongod;

    @BeforeAll
    void start() throws IOException {
        telegram.person(Rig.ADMIN_CHAT, "Asha");
        rig = Release.rig(telegram, "launcher");
        rig.settings().remove("CRIER_SECRET");
        rig.settings().remove("CRIER_NO_BUILD");
        Files.writeString(
                rig.folder().resolve(".env"), "TELEGRAM_CHAT_INTERVAL_MS='0' # no waiting\nLOG_FILE=logs/crier.log\n");
        // A build that runs in the background hands down an ignored SIGINT.
        up = rig.start("up", List.of("env", "--default-signal=INT", Release.SCRIPT.toString(), "up"), rig.settings());
        up.awaitOutput("Crier is ready");
    }

    @AfterAll
    void stop() throws IOException {
        crier(Map.of(), "down").status();
        try (telegram;
                Mongod server = mongod) {
            rig.close();
        }
    }

    @Test
    @Order(0)
    void theStartPrintsAFewLinesAndLogsTheRest() {
        String start = up.awaitOutput("Stop:").output();

        assertThat(start.substring(0, start.indexOf("Stop:")).lines())
                .hasSizeLessThan(10)
                .allMatch(line -> line.matches("crier .*|Preparing quicker starts.*"));
        assertThat(Release.FOLDER.resolve("launcher/class-data/all-in-one.jsa")).exists();
        assertThat(rig.folder().resolve("logs/crier.log"))
                .content(UTF_8)
                .contains("Installed features")
                .doesNotContain(" ERROR ");
    }

    @Test
    @Order(1)
    void theArchiveRunsTheMainJob() throws IOException {
        ira.ask("/start");
        publish("Library closed on Friday");

        assertThat(ira.awaitMessage("Library closed on Friday").text()).contains("Please note");
        assertThat(rig.folder().resolve("logs/crier.log"))
                .content(UTF_8)
                .contains("Crier is ready", "dispatcher |")
                .doesNotContain(StandIn.TOKEN, "sign-in/");
    }

    @Test
    @Order(2)
    void aStartThatCannotWorkSaysWhyInOneLine() {
        String elsewhere = rig.folder().resolve("other").toString();
        Map<String, Child> refusals = Map.of(
                "already running", crier(Map.of(), "up"),
                "already in use", crier(Map.of("CRIER_DATA_DIR", elsewhere + 1), "up"),
                "Telegram rejects the token",
                        crier(
                                Map.of(
                                        "CRIER_DATA_DIR",
                                        elsewhere + 2,
                                        "WEBHOOK_PORT",
                                        "" + Rig.freePort(),
                                        "TELEGRAM_BOT_TOKEN",
                                        "12:wrong"),
                                "up"));

        refusals.forEach((reason, start) -> {
            assertThat(start.status()).isOne();
            assertThat(start.output()).hasLineCount(1).contains(reason);
        });
    }

    @Test
    @Order(3)
    void aServiceThatDiesIsStartedAgain() throws IOException {
        up.family().stream()
                .filter(process -> process.info().commandLine().orElse("").contains("all-in-one"))
                .findAny()
                .orElseThrow()
                .destroyForcibly();
        up.awaitOutput("starting it again")
                .awaitThat("become healthy", () -> new Http(rig.url(), Map.of()).answers("/health"));
        publish("Canteen opens late");

        ira.awaitMessage("Canteen opens late");
        assertThat(up.output()).contains("all-in-one ended with status 137; starting it again");
    }

    @Test
    @Order(4)
    void theDoctorNamesEveryFault() {
        Child report =
                crier(Map.of("IMAP_PORT", "many", "BOT_MODE", "pigeon", "TELEGRAM_CHANNELS", "@nowhere"), "doctor");

        assertThat(report.status()).isOne();
        assertThat(report.output())
                .contains(
                        "the bot is @",
                        "all four services are ready",
                        "IMAP_PORT must be",
                        "BOT_MODE must be",
                        "correct TELEGRAM_CHANNELS",
                        "To mend: 3");
    }

    @Test
    @Order(5)
    void ctrlCStopsEverythingCleanly() throws IOException {
        token = succeed("token", "publisher", "--name", "timetable").strip();
        assertThat(succeed("backup", "backup.zip")).contains("documents");
        List<ProcessHandle> family = up.family();

        Shell.run(
                "sh",
                "-c",
                "kill -INT "
                        + family.stream().map(process -> "" + process.pid()).collect(Collectors.joining(" ")));

        assertThat(up.status()).isEqualTo(130);
        assertThat(family).hasSize(2).noneMatch(ProcessHandle::isAlive);
        assertThat(up.lastLines(1)).endsWith("Stopped");
        assertThat(up.output().substring(up.output().indexOf("| Stopping")))
                .doesNotContain("ERROR", "starting it again");
    }

    @Test
    @Order(6)
    void aBackupMovesTheInstallationToARealMongoDb() throws IOException {
        mongod = new Mongod(Rig.freePort());
        rig.settings()
                .putAll(Map.of(
                        "MONGO_CONNECTION_STR",
                        mongod.url(),
                        "CRIER_DATABASE",
                        "north-campus",
                        "CRIER_DATA_DIR",
                        rig.data().resolve("moved").toString(),
                        "DAEMON_MODE",
                        "true"));

        refusesToWorkOnARestoreThatWasCutShort();
        succeed("restore", "backup.zip");
        assertThat(succeed("up")).contains("in the background");
        publish("Library closed on Friday");
        new Http(rig.url(), Map.of())
                .bearer(token)
                .post("/api/notices", notice("Sports day moves"))
                .expect(202);

        ira.awaitMessage("Sports day moves");
        assertThat(ira.inbox("Library closed on Friday")).hasSize(1);
        assertThat(succeed("down")).contains("has stopped");
        assertThat(new Http(rig.url(), Map.of()).answers("/health")).isFalse();
    }

    @Test
    @Order(7)
    void aSecondInstallationOnThatServerSeesNothingOfTheFirst() throws IOException {
        Program.MONGOD.require();
        rig.settings()
                .putAll(Map.of(
                        "CRIER_DATABASE",
                        "south-campus",
                        "CRIER_DATA_DIR",
                        rig.data().resolve("south").toString()));

        succeed("up");

        assertThat(ira.ask("/status").text()).contains("not getting messages");
        try (MongoClient server = MongoClients.create(mongod.url())) {
            assertThat(server.listDatabaseNames())
                    .contains("north-campus", "south-campus")
                    .doesNotContain("crier");
            assertThat(server.getDatabase("north-campus").getCollection("Users").countDocuments())
                    .isOne();
        }
    }

    @Test
    @Order(2)
    void aServiceThatCannotStartIsReportedWithItsOwnCause() {
        Child start = crier(
                Map.of(
                        "CRIER_DATA_DIR",
                        rig.data().resolve("faulty").toString(),
                        "WEBHOOK_PORT",
                        "" + Rig.freePort(),
                        "CRIER_JAVA_OPTS",
                        "-XX:+NoSuchOption"),
                "up");

        assertThat(start.status()).isOne();
        assertThat(start.output()).contains("could not start: Unrecognized VM option 'NoSuchOption'", "logs/crier.log");
    }

    private void refusesToWorkOnARestoreThatWasCutShort() {
        try (MongoClient server = MongoClients.create(mongod.url())) {
            Database database = new Database(server.getDatabase("north-campus"));
            new UnfinishedRestore(database).begin("backup.zip");
            database.mongo().getCollection("Users").insertOne(new Document("_id", 1L));
        }
        for (Child refused : List.of(crier(Map.of(), "up"), crier(Map.of(), "backup", "half.zip"))) {
            assertThat(refused.status()).isOne();
            assertThat(refused.output()).contains("crier: The restore of backup.zip has not finished");
        }
    }

    private void publish(String title) throws IOException {
        Files.write(rig.folder().resolve("notices.jsonl"), Json.bytes(notice(title)));
        succeed("publish", "notices.jsonl");
    }

    private static RawNotice notice(String title) {
        return new RawNotice(title, "office", title, "<p>Please note the change.</p>", null, null, null, null, false);
    }

    private String succeed(String... arguments) {
        Child command = crier(Map.of(), arguments);
        assertThat(command.status()).as(command::output).isZero();
        return command.output();
    }

    private Child crier(Map<String, String> changed, String... arguments) {
        Map<String, String> settings = new HashMap<>(rig.settings());
        settings.putAll(changed);
        return rig.start(
                arguments[0] + "-" + System.nanoTime(),
                Stream.concat(Stream.of(Release.SCRIPT.toString()), Stream.of(arguments))
                        .toList(),
                settings);
    }
}
