package org.crier.local.bench;

import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import com.mongodb.client.model.Filters;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
import org.crier.runtime.settings.Env;
import org.crier.runtime.settings.Service;
import org.crier.runtime.store.Database;
import org.crier.runtime.store.Documents;
import org.crier.runtime.store.Store;
import org.crier.sandbox.api.Rates;
import org.crier.sandbox.api.StandIn;
import org.crier.sandbox.chats.Person;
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

    /**
     * @param span from the presses until the last of the crowd has the list
     * @param help how long somebody else's command took in the middle of that
     */
    record Presses(Duration span, Duration help) {}

    private final StandIn telegram;
    private final Person admin;
    private final Rig rig;
    private @Nullable Footprint footprint;
    private @Nullable ServiceClient gateway;
    private volatile @Nullable Broadcast current;
    private final List<User> listable = new ArrayList<>();
    private int subscribers;
    private int notices;

    /** @param mongo a MongoDB in which it makes a database of its own; null for the embedded one */
    Trial(Path folder, boolean paid, @Nullable String mongo) throws IOException {
        InvalidInput.unless(
                Files.isDirectory(Path.of("/proc/self")), "The benchmark reads memory from /proc, so it needs Linux");
        Files.createDirectories(folder);
        telegram = StandIn.start(0, Rates.TELEGRAM);
        telegram.roundTrip(ROUND_TRIP);
        telegram.keepHistory(0);
        admin = telegram.person(Rig.ADMIN_CHAT, "Admin");
        telegram.onMessage(message ->
                Optional.ofNullable(current).ifPresent(broadcast -> broadcast.arrived(message, System.nanoTime())));
        rig = new Rig(Home.current().script(), telegram, folder);
        rig.settings().put("TELEGRAM_PAID_BROADCASTS", String.valueOf(paid));
        if (mongo != null) {
            rig.settings().put(Setup.MONGO, mongo);
            rig.settings().put(Database.NAME_SETTING, "crier_bench_" + Ids.of(folder.toString()));
        }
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
            Store<User> users = database(client).users();
            while (subscribers < count) {
                List<User> batch = Crowd.subscribers(telegram, Math.min(SEEDED_AT_ONCE, count - subscribers));
                users.collection().insertMany(batch.stream().map(Documents::of).toList());
                subscribers += batch.size();
                batch.stream()
                        .filter(user -> user.profile().enrollment() != null)
                        .limit(1)
                        .forEach(listable::add);
            }
        }
    }

    /** Publishes a notice, and returns once every subscriber has it. */
    Broadcast broadcast() throws InterruptedException {
        return await(publish(BenchNotices::jobPosting, subscribers, chat -> true));
    }

    /** Publishes a shortlist of subscribers from all over the database, and returns once they have it. */
    Broadcast shortlist(int length) throws InterruptedException {
        List<User> listed = IntStream.range(0, length)
                .mapToObj(place -> listable.get(place * listable.size() / length))
                .toList();
        List<String> numbers = listed.stream()
                .map(user -> Objects.requireNonNull(user.profile().enrollment()))
                .toList();
        Set<Long> chats = listed.stream().map(User::id).collect(Collectors.toSet());
        return await(publish(company -> BenchNotices.shortlist(company, numbers), length, chats::contains));
    }

    /** Publishes a shortlist of students who are not subscribers, and returns once the subscribers have it. */
    Broadcast longList(int length) throws InterruptedException {
        List<String> numbers = IntStream.range(0, length)
                .mapToObj(place -> String.valueOf(22_100_000 + 7 * place))
                .toList();
        return await(publish(company -> BenchNotices.shortlist(company, numbers), subscribers, chat -> true));
    }

    /** Sends every subscriber a long shortlist, and returns once all have pressed its button and got the list. */
    Presses pressFullNotice(int length) throws InterruptedException {
        PressingCrowd crowd = new PressingCrowd(subscribersAtStandIn());
        telegram.onMessage(crowd::arrived);
        longList(length);
        long began = System.nanoTime();
        crowd.press();
        awaitAnswers(crowd, subscribers / 2);
        CompletableFuture<Long> helped = new CompletableFuture<>();
        telegram.onMessage(message -> {
            if (message.chatId() == admin.id()) {
                helped.complete(System.nanoTime());
            }
        });
        long asked = System.nanoTime();
        admin.say("/help");
        awaitAnswers(crowd, subscribers);
        return new Presses(
                Duration.ofNanos(System.nanoTime() - began),
                Duration.ofNanos(
                        helped.orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join() - asked));
    }

    /** The stand-in gives each a new, empty chat, so this comes before their first message. */
    private List<Person> subscribersAtStandIn() {
        try (MongoClient client = connect()) {
            return database(client).users().find(Filters.ne("_id", admin.id())).stream()
                    .map(user -> telegram.person(user.id(), "Subscriber"))
                    .toList();
        }
    }

    private void awaitAnswers(PressingCrowd crowd, int count) throws InterruptedException {
        for (Duration left = PATIENCE; crowd.answered() < count; left = left.minusMillis(SAMPLE_MILLIS)) {
            InvalidInput.unless(!left.isNegative(), "The answers stalled at " + crowd.answered() + "; see the logs");
            Thread.sleep(SAMPLE_MILLIS);
            footprint().sample();
        }
    }

    private Broadcast await(Broadcast broadcast) throws InterruptedException {

        do {
            Thread.sleep(SAMPLE_MILLIS);
            footprint().sample();
        } while (!broadcast.complete(System.nanoTime()));
        return broadcast;
    }

    /** How long the dispatcher takes to put all deliveries of the one notice to everybody on the topics. */
    Duration fanOut() throws InterruptedException {
        try (MongoClient client = connect()) {
            Store<FanOut> records = database(client).store("FanOuts", FanOut.class);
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
        return MongoClients.create(Optional.ofNullable(rig.settings().get(Setup.MONGO))
                .or(() -> new DataFolder(rig.data()).running().map(Running::embeddedDatabase))
                .orElseThrow());
    }

    private Database database(MongoClient client) {
        return Database.on(client, new Env(rig.settings()));
    }

    private Broadcast publish(Function<String, RawNotice> ofCompany, int audience, LongPredicate counted)
            throws InterruptedException {
        String company = "Benchmark " + Ids.of("company " + notices++).substring(0, 8);
        Broadcast broadcast = new Broadcast(company, audience, counted);
        current = broadcast;
        Objects.requireNonNull(gateway).post("/api/notices", ofCompany.apply(company), Duration.ofSeconds(30));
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
        if (rig.settings().containsKey(Setup.MONGO)) {
            try (MongoClient client = connect()) {
                database(client).mongo().drop();
            }
        }
    }
}
