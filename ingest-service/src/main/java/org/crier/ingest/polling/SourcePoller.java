package org.crier.ingest.polling;

import io.quarkus.arc.All;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.crier.ingest.remote.RemoteFailure;
import org.crier.kit.Outages;
import org.crier.model.InvalidInput;
import org.crier.model.ingest.IngestApi;
import org.crier.model.ingest.IngestApi.PollReport;
import org.crier.model.ingest.IngestApi.PollResult;
import org.crier.model.ingest.IngestApi.SourceStatus;
import org.crier.model.ingest.IngestApi.Sources;
import org.crier.runtime.store.Leases;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Polls each source when it is due or asked for, each on a thread of its own, so that none holds up another. */
@Singleton
public class SourcePoller {
    private static final Logger LOG = Logger.getLogger(SourcePoller.class);
    private static final Duration PATIENCE = IngestApi.POLL_TIMEOUT.minusMinutes(1);

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Map<String, JobLock> jobLocks = new ConcurrentHashMap<>();
    private final List<Source> sources;
    private final SourceHealthTracker health;
    private final HeldItemService held;
    private final Leases leases;
    private final Clock clock;

    SourcePoller(
            @All List<Source> sources, SourceHealthTracker health, HeldItemService held, Leases leases, Clock clock) {
        this.held = held;
        this.sources = sources;
        this.health = health;
        this.leases = leases;
        this.clock = clock;
    }

    /** Polls after any poll in progress, so that the answer covers all that was there when it was asked. */
    public PollReport pollNow(@Nullable String name) {
        List<CompletableFuture<PollResult>> polls = chosen(name).stream()
                .map(source -> CompletableFuture.supplyAsync(() -> pollInTurn(source), threads)
                        .completeOnTimeout(
                                failed(source, "it is still being read; see /sources later"),
                                PATIENCE.toSeconds(),
                                TimeUnit.SECONDS)
                        .exceptionally(failure -> failed(source, RemoteFailure.rootCause(failure))))
                .toList();
        return new PollReport(polls.stream().map(CompletableFuture::join).toList());
    }

    public Sources pause(boolean paused) {
        health.pause(paused);
        return status();
    }

    public Sources status() {
        boolean paused = health.paused();
        return new Sources(
                paused,
                sources.stream()
                        .map(source -> {
                            SourceState state = health.of(source.name());
                            Instant next = paused || !source.configured()
                                    ? null
                                    : Collections.max(List.of(clock.instant(), due(source, state)));
                            return new SourceStatus(
                                    source.name(),
                                    source.configured(),
                                    state.lastSuccess(),
                                    state.lastErrorAt(),
                                    state.lastError(),
                                    state.failures(),
                                    next);
                        })
                        .toList(),
                held.recent());
    }

    List<Source> configured() {
        return sources.stream().filter(Source::configured).toList();
    }

    /** Starts the polls that are due. The result completes when they have ended. */
    CompletableFuture<Void> pollDue() {
        return CompletableFuture.allOf(configured().stream()
                .filter(this::isDue)
                .map(source -> CompletableFuture.runAsync(() -> pollIfStillDue(source), threads))
                .toArray(CompletableFuture<?>[]::new));
    }

    @PreDestroy
    void stop() {
        threads.shutdownNow();
    }

    private void pollIfStillDue(Source source) {
        jobLock(source).take(Duration.ZERO, () -> {
            if (isDue(source)) {
                poll(source, new PollTally());
            }
        });
    }

    private PollResult pollInTurn(Source source) {
        PollTally tally = new PollTally();
        return jobLock(source).take(PATIENCE, () -> poll(source, tally))
                ? tally.result(source.name())
                : failed(source, "an earlier poll is still running");
    }

    private void poll(Source source, PollTally tally) {
        Instant start = clock.instant();
        try {
            source.poll(tally);
        } catch (CancellationException stopping) {
            throw stopping;
        } catch (LoginGuard.Refused refused) {
            tally.refused(String.valueOf(refused.getMessage()));
        } catch (RemoteFailure | Outages.Unavailable | InvalidInput known) {
            tally.problem(String.valueOf(known.getMessage()));
        } catch (RuntimeException unexpected) {
            if (threads.isShutdown()) {
                throw new CancellationException("stopping");
            }
            LOG.errorf(unexpected, "Polling %s failed", source.name());
            tally.problem(RemoteFailure.rootCause(unexpected));
        }
        if (tally.hasProblems()) {
            LOG.warnf(
                    "Polled %s: %s", source.name(), tally.result(source.name()).summary());
        }
        health.note(source.name(), start, tally);
    }

    private List<Source> chosen(@Nullable String name) {
        if (name == null || name.isBlank()) {
            return configured();
        }
        Source source = sources.stream()
                .filter(candidate -> candidate.name().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new InvalidInput("There is no such source. The sources are "
                        + sources.stream().map(Source::name).collect(Collectors.joining(", "))));
        InvalidInput.unless(
                source.configured(), source.name() + " is not configured; docs/sources.md has its settings");
        return List.of(source);
    }

    private boolean isDue(Source source) {
        return !due(source, health.of(source.name())).isAfter(clock.instant()) && !health.paused();
    }

    private static Instant due(Source source, SourceState state) {
        return state.lastRun() == null ? Instant.EPOCH : source.nextRun(state.lastRun(), state.failures() > 0);
    }

    private JobLock jobLock(Source source) {
        return jobLocks.computeIfAbsent(source.name(), name -> new JobLock(leases, "poll-" + name));
    }

    private static PollResult failed(Source source, String cause) {
        return new PollResult(source.name(), 0, 0, 0, 0, cause);
    }
}
