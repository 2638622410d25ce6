package org.crier.system.harness;

import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import org.awaitility.Awaitility;
import org.crier.model.notice.RawNotice;
import org.crier.runtime.access.MasterSecret;
import org.crier.runtime.access.Tokens;
import org.crier.runtime.settings.Env;
import org.crier.runtime.settings.Service;
import org.crier.runtime.store.Database;
import org.crier.sandbox.api.Rates;
import org.crier.sandbox.api.StandIn;
import org.crier.sandbox.chats.Person;
import org.crier.sandbox.rig.Child;
import org.crier.sandbox.rig.Rig;
import org.crier.testing.portals.FakeWebportal;
import org.crier.testing.programs.Mongod;
import org.crier.testing.programs.Program;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestWatcher;

/**
 * A whole Crier for the tests of one class: {@code ./crier up} against the stand-in, with fast rates, on a real
 * MongoDB of its own where {@code mongod} is installed.
 *
 * <pre>{@code
 * @RegisterExtension
 * static final Stack crier = new Stack().with("CRIER_TIME_ZONE", "UTC");
 *
 * @Test
 * void aNoticeArrives() {
 *     Person ira = crier.subscriber("Ira");
 *     crier.publish("Library closed", "<p>On Friday</p>");
 *     assertThat(ira.awaitMessage("Library closed").text()).contains("On Friday");
 * }
 * }</pre>
 *
 * Where the default settings will do, {@link #shared} spares a start. The logs stay in {@code system-tests/target/stacks}.
 */
public final class Stack implements BeforeAllCallback, AfterAllCallback, TestWatcher, AutoCloseable {
    /** The project's root folder. */
    public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    private final StandIn telegram;
    private final Person admin;
    private final Rig rig;
    private final AtomicInteger commands = new AtomicInteger();
    private Child up;
    private MongoClient mongo;
    private Mongod mongod;
    private boolean prepared;
    private boolean split;
    private volatile boolean shared;
    private boolean embedded = OutsideStores.embeddedOnly();

    public Stack() {
        this(Rates.UNLIMITED);
    }

    /** @param rates what the stand-in enforces; what Crier keeps to is a matter of its settings */
    public Stack(Rates rates) {
        Path script = script();
        telegram = StandIn.start(0, rates);
        admin = telegram.person(Rig.ADMIN_CHAT, "Asha Rao");
        rig = rig(script, telegram, "stack");
        rig.settings().putAll(OutsideStores.settings());
        with("TELEGRAM_RATE_PER_SECOND", 1000).with("TELEGRAM_CHAT_INTERVAL_MS", 0);
    }

    /**
     * The one stack that every class with the default settings can use, one class at a time. Its data stays, so a
     * class makes its own people, titles and numbers, and neither changes a setting nor stops it.
     */
    public static Stack shared() {
        if (!OutsideStores.settings().isEmpty()) {
            return SharedStack.unstarted(); // The next class's stack erases the outside servers.
        }
        SharedStack.STACK.shared = true;
        return SharedStack.STACK;
    }

    /** The Webportal of the shared stack. */
    public static FakeWebportal sharedWebportal() {
        return SharedStack.WEBPORTAL;
    }

    /** The whole suite runs the release archive. A test that is picked by name runs the checkout, and need not unpack anything. */
    private static Path script() {
        return Optional.ofNullable(System.getProperty("crier.script"))
                .map(Path::of)
                .orElseGet(() -> TestRun.isWholeSuite() ? Release.SCRIPT : ROOT.resolve("crier"));
    }

    static Rig rig(Path script, StandIn telegram, String name) {
        Awaitility.setDefaultTimeout(Duration.ofMinutes(1));
        // It would do so for the whole JVM, and fail a wait for what a thread of another class has thrown.
        Awaitility.doNotCatchUncaughtExceptionsByDefault();
        try {
            return new Rig(
                    script,
                    telegram,
                    Files.createTempDirectory(Files.createDirectories(Path.of("target/stacks")), name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Holds from the next start on. An empty value unsets it. */
    public Stack with(String setting, Object value) {
        requireOwn();
        rig.settings().put(setting, value.toString());
        return this;
    }

    /** Whether each service gets a process of its own, from the next start on. */
    public Stack split(boolean apart) {
        requireOwn();
        split = apart;
        return this;
    }

    /** On the embedded database, whatever is installed. */
    public Stack embedded() {
        requireOwn();
        embedded = true;
        return with(OutsideStores.MONGO, "");
    }

    /** Starts it on the data that it had, and waits until it is ready. */
    public Stack start() {
        launch();
        awaitReady();
        return this;
    }

    /** Starts it without waiting. */
    public void launch() {
        if (TestRun.isWholeSuite()) {
            Release.awaitClassData();
        }
        prepareStores();
        up = rig.crier("up", split ? List.of("up", "--split") : List.of("up"));
    }

    public void awaitReady() {
        awaitLog("Crier is ready");
    }

    public void awaitLog(String words) {
        up.awaitOutput(words);
    }

    /** Gives it an empty database, once. {@link #start} does this by itself. */
    public void prepareStores() {
        if (!prepared) {
            prepared = true;
            OutsideStores.clear(rig.settings());
            if (!embedded
                    && !rig.settings().containsKey(OutsideStores.MONGO)
                    && Program.MONGOD.find().isPresent()) {
                mongod = new Mongod(Rig.freePort());
                rig.settings().put(OutsideStores.MONGO, mongod.url());
            }
        }
    }

    /** kill -9 of everything. */
    public void kill() {
        requireOwn();
        disconnect();
        up.kill();
    }

    /** Ctrl-C. */
    public void stop() {
        requireOwn();
        disconnect();
        up.stop();
    }

    public void restart() {
        kill();
        start();
    }

    /** kill -9 of the process that a service runs in, which the launcher then starts again. */
    public void kill(Service service) {
        requireOwn();
        ProcessHandle process = process(service).handle();
        process.destroyForcibly();
        process.onExit().join();
    }

    public void awaitHealthy() {
        up.awaitThat("become healthy", () -> http().answers("/health"));
    }

    public ServiceJvm process(Service service) {
        return ServiceJvm.among(up, service);
    }

    public StandIn telegram() {
        return telegram;
    }

    /** The person of {@code TELEGRAM_CHAT_ID}. */
    public Person admin() {
        return admin;
    }

    /** Somebody new who has said /start, and has been welcomed. */
    public Person subscriber(String name) {
        Person person = telegram.person(name);
        person.ask("/start");
        return person;
    }

    public RawNotice publish(String title, String content) {
        return publish(new RawNotice(
                UUID.randomUUID().toString(), "test", title, content, null, Instant.now(), null, null, false));
    }

    public RawNotice publish(RawNotice notice) {
        as(Tokens.PUBLISHER).post("/api/notices", notice).expect(202);
        return notice;
    }

    /** The gateway's address. */
    public String url() {
        return rig.url();
    }

    /** The gateway, without a token. */
    public Http http() {
        return new Http(url(), Map.of());
    }

    /** The gateway, with a token of this role. */
    public Http as(String role) {
        return http().bearer(token(role));
    }

    /** The gateway, with the session that this person's /web link gives. */
    public Http browserOf(Person person) {
        String link = person.ask("/web", "/sign-in/").text().replaceFirst("(?s).*(/sign-in/\\S+).*", "$1");
        return http().header(
                        "Cookie", http().post(link, "").header("Set-Cookie").split(";")[0]);
    }

    /** Any service, with the token that services use among themselves. */
    public Http inside(Service service) {
        return new Http(process(service).setting(service.urlSetting()), Map.of()).bearer(token(Tokens.SERVICE));
    }

    public String token(String role) {
        return new Tokens(MasterSecret.from(new Env(rig.settings())), Clock.systemUTC())
                .issue("test", role, Duration.ofHours(1));
    }

    public Kafka kafka() {
        return new Kafka(process(Service.GATEWAY).setting(OutsideStores.KAFKA));
    }

    public Database database() {
        if (mongo == null) {
            mongo = MongoClients.create(process(Service.GATEWAY).setting(OutsideStores.MONGO));
        }
        return Database.on(mongo, new Env(rig.settings()));
    }

    /** Runs another {@code ./crier} command with the same settings, to its end. Ask it for status and output. */
    public Child run(String... arguments) {
        Child command = rig.crier(arguments[0] + "-" + commands.incrementAndGet(), List.of(arguments));
        command.status();
        return command;
    }

    /** All that {@code up} and the services have printed since the last start. */
    public String log() {
        return up.output();
    }

    /** Its folders, and the means to start further processes. */
    public Rig rig() {
        return rig;
    }

    @Override
    public void beforeAll(ExtensionContext context) {
        if (shared) {
            SharedStack.takeTurn(context);
        } else {
            start();
        }
    }

    @Override
    public void afterAll(ExtensionContext context) throws IOException {
        if (!shared) {
            close();
        }
    }

    @Override
    public void testFailed(ExtensionContext context, Throwable cause) {
        System.err.printf(
                "%s failed. The end of %s:%n%s%n",
                context.getDisplayName(), rig.folder().resolve("up.log"), up.lastLines(15));
    }

    @Override
    public void close() throws IOException {
        disconnect();
        try (telegram;
                Mongod server = mongod) {
            rig.close();
        }
    }

    private void requireOwn() {
        if (shared) {
            throw new IllegalStateException("Other classes use the shared stack too. This test needs a new Stack().");
        }
    }

    private void disconnect() {
        if (mongo != null) {
            mongo.close();
            mongo = null;
        }
    }
}
