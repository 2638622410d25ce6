package org.crier.local.bench;

import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import com.mongodb.client.model.Filters;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.crier.local.setup.DataFolder;
import org.crier.local.setup.Home;
import org.crier.local.setup.Running;
import org.crier.local.setup.ServiceClient;
import org.crier.local.setup.Setup;
import org.crier.model.Ids;
import org.crier.model.InvalidInput;
import org.crier.model.notice.RawNotice;
import org.crier.model.people.User;
import org.crier.runtime.access.Tokens;
import org.crier.runtime.settings.Service;
import org.crier.runtime.store.Database;
import org.crier.runtime.store.Documents;
import org.crier.runtime.store.Store;
import org.crier.sandbox.api.Rates;
import org.crier.sandbox.api.StandIn;
import org.crier.sandbox.rig.Child;
import org.crier.sandbox.rig.Crowd;
import org.crier.sandbox.rig.Rig;
import org.jspecify.annotations.Nullable;

/** A fresh installation against a stand-in that keeps Telegram's rates, a round trip away. */
final class Trial implements AutoCloseable {
    private static final Duration ROUND_TRIP = Duration.ofMillis(150);
    private static final int SEEDED_AT_ONCE = 1000;
    private static final long SAMPLE_MILLIS = 100;
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    record FanOut(String id, Instant cutoff, Instant finishedAt) {}

    private final StandIn telegram;
    private final Rig rig;
    private @Nullable Footprint footprint;
    private @Nullable ServiceClient gateway;
    private volatile @Nullable Broadcast current;
    private int subscribers;
    private int notices;

    Trial(Path folder, boolean paid) throws IOException {
        InvalidInput.unless(
                Files.isDirectory(Path.of("/proc/self")), "The benchmark reads memory from /proc, so it needs Linux");
        Files.createDirectories(folder);
        telegram = StandIn.start(0, Rates.TELEGRAM);
        telegram.roundTrip(ROUND_TRIP);
        telegram.keepHistory(0);
        telegram.person(Rig.ADMIN_CHAT, "Admin");
        telegram.onMessage(message ->
                Optional.ofNullable(current).ifPresent(broadcast -> broadcast.arrived(message, System.nanoTime())));
        rig = new Rig(Home.current().script(), telegram, folder);
        rig.settings().put("TELEGRAM_PAID_BROADCASTS", String.valueOf(paid));
    }

    /** @return how long it took to be ready */
    Duration start() {
        long began = System.nanoTime();
        Child up = rig.up();
        Duration ready = Duration.ofNanos(System.nanoTime() - began);
        footprint = new Footprint(up);
        gateway = new ServiceClient(Setup.of(rig.settings()), Service.GATEWAY, Tokens.PUBLISHER);
        return ready;
    }

    void growTo(int count) {
        try (MongoClient client = connect()) {
            Store<User> users = new Database(client.getDatabase(Database.DEFAULT_NAME)).users();
            while (subscribers < count) {
                List<User> batch = Crowd.subscribers(telegram, Math.min(SEEDED_AT_ONCE, count - subscribers));
                users.collection().insertMany(batch.stream().map(Documents::of).toList());
                subscribers += batch.size();
            }
        }
    }

    /** Publishes a notice, and returns once every subscriber has it. */
    Broadcast broadcast() throws InterruptedException {
        Broadcast broadcast = publish();
        do {
            Thread.sleep(SAMPLE_MILLIS);
            footprint().sample();
        } while (!broadcast.complete(System.nanoTime()));
        return broadcast;
    }

    /** Publishes a notice, and returns how long the dispatcher took to put all its deliveries on the topics. */
    Duration fanOut() throws InterruptedException {
        publish();
        try (MongoClient client = connect()) {
            Store<FanOut> records =
                    new Database(client.getDatabase(Database.DEFAULT_NAME)).store("FanOuts", FanOut.class);
            for (Duration left = PATIENCE; !left.isNegative(); left = left.minusMillis(SAMPLE_MILLIS)) {
                Thread.sleep(SAMPLE_MILLIS);
                Optional<FanOut> finished = records.first(Filters.eq("telegramTotal", subscribers));
                if (finished.isPresent()) {
                    return Duration.between(
                            finished.get().cutoff(), finished.get().finishedAt());
                }
            }
        }
        throw new InvalidInput("The fan-out did not finish; see the services' logs");
    }

    private MongoClient connect() {
        return MongoClients.create(new DataFolder(rig.data())
                .running()
                .map(Running::embeddedDatabase)
                .orElseThrow());
    }

    private Broadcast publish() throws InterruptedException {
        String company = "Benchmark " + Ids.of("company " + notices++).substring(0, 8);
        Broadcast broadcast = new Broadcast(company, subscribers);
        current = broadcast;
        Objects.requireNonNull(gateway).post("/api/notices", jobPosting(company), Duration.ofSeconds(30));
        broadcast.accepted(System.nanoTime());
        return broadcast;
    }

    long refusals() {
        return telegram.refusals(429);
    }

    Footprint footprint() {
        return Objects.requireNonNull(footprint);
    }

    @Override
    public void close() throws IOException {
        try (telegram) {
            rig.close();
        }
    }

    private static RawNotice jobPosting(String company) {
        String deadline = DateTimeFormatter.ofPattern("MMMM, dd, hh:mm a", Locale.ENGLISH)
                .format(ZonedDateTime.now(ZoneOffset.UTC).plusDays(7));
        String content = "<p><b>Applicable Courses</b><ol><li>B.Tech - CSE</li><li>B.Tech - IT</li></ol></p>"
                + "<p><b>Hiring Process - Stages</b><ol><li>Online test</li><li>Interview</li></ol></p>"
                + "<p>Deadline for applications is <b>" + deadline + "</b></p>";
        return new RawNotice(
                company,
                "bench",
                "Open for applications - " + company + "'s Job Profile - Analyst",
                content,
                null,
                Instant.now(),
                null,
                null,
                false);
    }
}
