package org.crier.local.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.crier.local.running.ClassData;
import org.crier.local.setup.Home;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "bench",
        description = "Measure speed and memory against a stand-in for Telegram. It takes about eight minutes.")
public final class BenchCommand implements Callable<Integer> {
    enum Part {
        FREE,
        PAID,
        CROWD,
        CHOOSING,
        PRESSES
    }

    private static final Duration SETTLING = Duration.ofSeconds(10);
    private static final Duration IDLING = Duration.ofSeconds(40);
    private static final int WARM_UPS = 10;
    private static final int TIMED_NOTICES = 40;

    /** Longer than a chat's interval, so that no send waits for the one before. */
    private static final Duration NOTICE_GAP = Duration.ofMillis(1100);

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "PART",
            description = "free, paid, crowd, choosing or presses. Default: all.")
    Set<Part> parts = EnumSet.allOf(Part.class);

    @Option(
            names = "--mongo",
            paramLabel = "URL",
            description = "Use this MongoDB, in a database that is dropped afterwards, in place of the embedded one.")
    @Nullable
    String mongo;

    private final Scoreboard scores = new Scoreboard();

    @Override
    public Integer call() throws IOException, InterruptedException {
        new ClassData(Home.current()).prepare();
        Path logs = Files.createTempDirectory("crier-bench");
        System.err.println("The services' logs are in " + logs);
        if (parts.contains(Part.FREE)) {
            try (Trial trial = new Trial(logs.resolve("free"), false, mongo)) {
                atTheFreeLimit(trial);
            }
        }
        if (parts.contains(Part.PAID) || parts.contains(Part.CROWD)) {
            try (Trial trial = new Trial(logs.resolve("paid"), true, mongo)) {
                withPaidBroadcasts(trial);
            }
        }
        if (parts.contains(Part.CHOOSING)) {
            try (Trial trial = new Trial(logs.resolve("choosing"), false, mongo)) {
                choosing(trial);
            }
        }
        if (parts.contains(Part.PRESSES)) {
            try (Trial trial = new Trial(logs.resolve("presses"), false, mongo)) {
                presses(trial);
            }
        }
        System.out.print(scores.table());
        System.out.println(scores.json());
        return 0;
    }

    private void atTheFreeLimit(Trial trial) throws InterruptedException {
        System.err.println("Starting");
        scores.put(Measure.READY_SECONDS, trial.start().toMillis() / 1000.0);
        System.err.println("Timing single notices");
        trial.growTo(20);
        List<Duration> delays = new ArrayList<>();
        for (int i = 0; i < WARM_UPS + TIMED_NOTICES; i++) {
            Broadcast broadcast = trial.broadcast();
            delays.add(broadcast.firstSend());
            Thread.sleep(
                    NOTICE_GAP.minus(broadcast.span()).isNegative()
                            ? 0
                            : NOTICE_GAP.minus(broadcast.span()).toMillis());
        }
        scores.put(Measure.FIRST_SEND_P95_MS, (double) delays.stream()
                .skip(WARM_UPS)
                .sorted()
                .toList()
                .get(TIMED_NOTICES * 95 / 100 - 1)
                .toMillis());
        long refusedBefore = trial.refusals();
        scores.put(Measure.RATE, measure(trial, 900).rate());
        long refused = trial.refusals() - refusedBefore;
        scores.put(Measure.REFUSED_PERCENT, 100.0 * refused / (900 + refused));
        scores.put(Measure.RESIDENT_MB, trial.footprint().peakMegabytes());
        System.err.println("Idling");
        Thread.sleep(SETTLING.toMillis());
        scores.put(Measure.IDLE_PERCENT, trial.footprint().percentOfACoreOver(IDLING));
    }

    private void withPaidBroadcasts(Trial trial) throws InterruptedException {
        System.err.println("Starting with paid broadcasts, and warming up");
        trial.start();
        trial.growTo(2000);
        trial.broadcast();
        if (parts.contains(Part.PAID)) {
            scores.put(Measure.PAID_RATE, measure(trial, 20_000).rate());
        }
        if (parts.contains(Part.CROWD)) {
            measure(trial, 100_000);
            scores.put(Measure.CROWD_RESIDENT_MB, trial.footprint().peakMegabytes());
        }
    }

    private void choosing(Trial trial) throws InterruptedException {
        System.err.println("Choosing among 100,000 subscribers");
        trial.start();
        trial.growTo(20);
        trial.broadcast();
        trial.longList(20);
        Thread.sleep(NOTICE_GAP.toMillis());
        scores.put(Measure.LONG_LIST_SECONDS, trial.longList(6400).firstSend().toMillis() / 1000.0);
        trial.growTo(100_000);
        scores.put(Measure.LISTED_MS, (double) trial.shortlist(20).lastSend().toMillis());
        scores.put(Measure.CHOOSING_SECONDS, trial.fanOut().toMillis() / 1000.0);
    }

    private void presses(Trial trial) throws InterruptedException {
        System.err.println("1,000 subscribers get a list of 1,500, and press Full notice");
        trial.start();
        trial.growTo(1000);
        Trial.Presses presses = trial.pressFullNotice(1500);
        scores.put(Measure.PRESSES_RESIDENT_MB, trial.footprint().peakMegabytes());
        scores.put(Measure.PRESSES_SECONDS, presses.span().toMillis() / 1000.0);
        scores.put(Measure.HELP_AMID_PRESSES_MS, (double) presses.help().toMillis());
    }

    private static Broadcast measure(Trial trial, int subscribers) throws InterruptedException {
        System.err.printf(Locale.ROOT, "Broadcasting to %,d subscribers%n", subscribers);
        trial.growTo(subscribers);
        Map<String, Duration> cpuBefore = trial.footprint().cpu();
        Broadcast broadcast = trial.broadcast();
        System.err.printf(
                Locale.ROOT,
                "  %.1f a second%n%s",
                broadcast.rate(),
                trial.footprint().breakdown(cpuBefore));
        return broadcast;
    }
}
