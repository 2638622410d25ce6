package org.crier.system.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crier.model.Topics;
import org.crier.runtime.settings.Service;
import org.crier.sandbox.api.Rates;
import org.crier.sandbox.rig.Child;
import org.crier.sandbox.rig.Crowd;
import org.crier.system.harness.LongRun;
import org.crier.system.harness.OutsideStores;
import org.crier.system.harness.Stack;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/**
 * Strikes each part in turn, in an order and at moments drawn from a seed, while notices go out to 1,000 subscribers
 * through two dispatchers. {@code -Dfaults=full} runs it at Telegram's real rates; {@code -Dfaults.seed} picks the seed.
 */
@LongRun("the fault run, which kills each service and store")
class FaultRunIT {
    private static final boolean FULL = "full".equals(System.getProperty("faults"));
    private static final long SEED = Long.getLong("faults.seed", 1);
    private static final int SUBSCRIBERS = 1000;
    private static final int RATE = Integer.getInteger("faults.rate", FULL ? 30 : 300);
    private static final Duration OUTAGE = Duration.ofSeconds(FULL ? 60 : 2);
    private static final Duration PATIENCE = Duration.ofMinutes(FULL ? 6 : 3);

    /** @param whileSending struck in the middle of a broadcast; otherwise as its notice comes in */
    private record Blow(String target, boolean whileSending, Runnable strike) {}

    private final Random random = new Random(SEED);
    private final Arrivals arrivals = new Arrivals();
    private final Stack crier = new Stack(FULL ? new Rates(RATE, RATE, 60, 20) : Rates.overall(RATE)).split(true);
    private final Map<String, Instant> struck = new LinkedHashMap<>();
    private Child secondDispatcher;

    @AfterEach
    void stop() throws IOException {
        crier.close();
    }

    @Test
    void nothingIsLostAndEachKillRepeatsAtMostOneSecond() {
        List<Blow> blows = start();
        Collections.shuffle(blows, random);
        for (int notice = 0; notice < blows.size(); notice++) {
            strike(blows.get(notice), notice);
        }
        int expected = blows.size() * SUBSCRIBERS;
        Map<String, Long> repeats;
        try {
            patiently("every delivery")
                    .untilAsserted(() -> assertThat(arrivals.total()).isEqualTo(expected));
            crier.awaitHealthy();
            // A chat's broadcasts keep their order, so once one more has reached everybody no repeat is on its way.
            publish(blows.size());
            patiently("the closing notice").until(() -> arrivals.reached(blows.size()) == SUBSCRIBERS);
        } finally {
            repeats = arrivals.repeated().stream()
                    .collect(Collectors.groupingBy(this::nearestBlow, Collectors.counting()));
            report(
                    expected
                            - IntStream.range(0, blows.size())
                                    .map(arrivals::reached)
                                    .sum(),
                    expected,
                    repeats);
        }
        assertThat(repeats)
                .allSatisfy((target, count) ->
                        assertThat(count).as("repeats after %s", target).isLessThanOrEqualTo(RATE));
        assertThat(Topics.ALL)
                .allSatisfy(topic ->
                        assertThat(crier.kafka().deadLetterReasons(topic)).isEmpty());
    }

    private List<Blow> start() {
        StoreProcess broker = new StoreProcess(crier.rig(), "kafka");
        StoreProcess database = new StoreProcess(crier.rig(), "mongo");
        crier.telegram().keepHistory(0);
        crier.telegram().onMessage(arrivals);
        crier.telegram().roundTrip(Duration.ofMillis(150));
        database.awaitReady();
        crier.with(OutsideStores.KAFKA, broker.address())
                .with(OutsideStores.MONGO, "mongodb://" + database.address())
                .with("TELEGRAM_RATE_PER_SECOND", RATE)
                .with("TELEGRAM_CHAT_INTERVAL_MS", FULL ? 1000 : 0)
                .start();
        crier.database().users().putAll(Crowd.subscribers(crier.telegram(), SUBSCRIBERS));
        startSecondDispatcher();

        List<Blow> blows = new ArrayList<>();
        for (Service service : Service.values()) {
            blows.add(new Blow(service.module(), service == Service.DISPATCHER, () -> crier.kill(service)));
        }
        blows.add(new Blow("broker", true, broker::killAndRestart));
        blows.add(new Blow("database", true, database::killAndRestart));
        blows.add(new Blow("Telegram", true, this::cutTelegramOff));
        if (FULL) {
            blows.add(new Blow("second dispatcher", true, this::loseSecondDispatcher));
        }
        return blows;
    }

    private void strike(Blow blow, int notice) {
        int moment = blow.whileSending() ? random.nextInt(50, SUBSCRIBERS / 2) : 0;
        publish(notice);
        patiently("the moment to strike " + blow.target()).until(() -> arrivals.reached(notice) >= moment);
        struck.put(blow.target(), Instant.now());
        blow.strike().run();
    }

    /** As a publisher would: the same notice again, until it is accepted. */
    private void publish(int notice) {
        patiently("notice " + notice).ignoreExceptions().untilAsserted(() -> crier.publish(Arrivals.notice(notice)));
    }

    private void cutTelegramOff() {
        crier.telegram().outage(true);
        pause(OUTAGE);
        crier.telegram().outage(false);
    }

    /** It stays away long enough for the first to take its partitions, and then takes them back. */
    private void loseSecondDispatcher() {
        secondDispatcher.kill();
        pause(Duration.ofSeconds(20));
        startSecondDispatcher();
    }

    private void startSecondDispatcher() {
        secondDispatcher = crier.process(Service.DISPATCHER).replica(crier.rig(), "dispatcher-2");
    }

    private String nearestBlow(Instant time) {
        return Collections.min(
                        struck.entrySet(),
                        Comparator.comparing(
                                blow -> Duration.between(blow.getValue(), time).abs()))
                .getKey();
    }

    private void report(int lost, int expected, Map<String, Long> repeats) {
        System.out.printf(
                "Fault run, seed %d, %d a second: %d of %d deliveries lost, %d calls refused with 429%n",
                SEED, RATE, lost, expected, crier.telegram().refusals(429));
        struck.forEach((target, at) -> System.out.printf(
                "  %tT  %-20s %4d repeated%n", at.atZone(ZoneOffset.UTC), target, repeats.getOrDefault(target, 0L)));
    }

    private static void pause(Duration length) {
        new CompletableFuture<Boolean>()
                .completeOnTimeout(true, length.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }

    private static org.awaitility.core.ConditionFactory patiently(String what) {
        return await(what).atMost(PATIENCE).pollInterval(Duration.ofMillis(50));
    }
}
