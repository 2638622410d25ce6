package org.crier.kit.pacing;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.crier.kit.Delays;
import org.crier.kit.problems.OpenProblems;
import org.crier.kit.problems.ProblemReport;
import org.crier.model.DaemonThreads;
import org.crier.runtime.settings.TelegramSettings;
import org.crier.runtime.store.Database;
import org.crier.telegram.api.Failure;
import org.crier.telegram.pacing.Pacer;
import org.jspecify.annotations.Nullable;

/** Hands out turns within all of Telegram's limits: the bot's rate, the free rate for what is not paid for, and each group's. */
@Singleton
public class SendingRate implements AutoCloseable {
    private static final String FURTHER_TIMETABLES = "SendingRateParts";
    private static final Duration FREE_WITHOUT_STARS = Duration.ofMinutes(10);

    private final TelegramSettings settings;
    private final OpenProblems problems;
    private final Clock clock;
    private final Pacer pacer;

    /** Null unless broadcasts are paid. */
    private final @Nullable Pacer freePacer;

    private final LoadingCache<Long, SharedSlotBook> groups;
    private final Executor groupBookings = Executors.newSingleThreadExecutor(new DaemonThreads("group-rates"));
    private volatile Instant freeUntil = Instant.EPOCH;

    public SendingRate(Database database, TelegramSettings settings, OpenProblems problems, Clock clock) {
        this.settings = settings;
        this.problems = problems;
        this.clock = clock;
        this.pacer = new Pacer(new SharedSlotBook(database, clock), clock, settings.ratePerSecond());
        this.freePacer = settings.paidBroadcasts()
                ? new Pacer(
                        new SharedSlotBook(database, FURTHER_TIMETABLES, "free", clock),
                        clock,
                        TelegramSettings.FREE_RATE)
                : null;
        this.groups = Caffeine.newBuilder()
                .expireAfterAccess(Duration.ofMinutes(1))
                .executor(Runnable::run)
                .build(chatId -> new SharedSlotBook(database, FURTHER_TIMETABLES, chatId.toString(), clock));
    }

    /**
     * Completes when one message may go to this chat. What follows must not block.
     *
     * @param payable false for a call that has no paid flag
     */
    public CompletableFuture<Boolean> turn(long chatId, boolean first, boolean payable) {
        Pacer free = freePacer;
        CompletableFuture<Boolean> turn = chatId > 0 || settings.chatInterval().isZero()
                ? pacer.turn(first)
                : groupTurn(chatId).thenCompose(waited -> pacer.turn(first));
        return free == null
                ? turn
                : turn.thenCompose(
                        granted -> payable && paying() ? CompletableFuture.completedFuture(true) : free.turn(first));
    }

    /** A turn for a call that sends nothing, such as a deletion. */
    public CompletableFuture<Boolean> turnWithoutMessage() {
        return turn(1, true, false);
    }

    /** No sender on any replica gets a turn for this long. */
    public void pause(Duration length) {
        pacer.pause(length);
    }

    public boolean paying() {
        return settings.paidBroadcasts() && clock.instant().isAfter(freeUntil);
    }

    /** @return whether the refusal was for lack of Stars, so that the call is to be made again at the free rate */
    public boolean fallsBack(Failure failure) {
        boolean fallsBack = settings.paidBroadcasts() && failure.lacksStars();
        if (fallsBack) {
            freeUntil = clock.instant().plus(FREE_WITHOUT_STARS);
            problems.report(ProblemReport.ofStars(failure));
        }
        return fallsBack;
    }

    /** Telegram took a message. */
    public void taken() {
        problems.clear(ProblemReport.TOKEN);
        if (clock.instant().isAfter(freeUntil)) {
            problems.clear(ProblemReport.STARS);
        }
    }

    @PreDestroy
    @Override
    public void close() {
        pacer.close();
        if (freePacer != null) {
            freePacer.close();
        }
    }

    /** A thirtieth longer than the group's interval, so that no minute holds a twenty-first message. */
    private CompletableFuture<Boolean> groupTurn(long chatId) {
        Duration slot = settings.intervalFor(chatId).multipliedBy(31).dividedBy(30);
        return CompletableFuture.supplyAsync(
                        () -> {
                            SharedSlotBook timetable = groups.get(chatId);
                            timetable.removeIdle();
                            return timetable.book(slot);
                        },
                        groupBookings)
                .thenCompose(start -> Delays.after(Duration.between(clock.instant(), start)));
    }
}
