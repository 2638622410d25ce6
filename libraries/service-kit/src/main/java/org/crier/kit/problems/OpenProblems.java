package org.crier.kit.problems;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Sorts;
import com.mongodb.client.model.Updates;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.crier.kit.Outages;
import org.crier.kit.topics.Publisher;
import org.crier.model.DaemonThreads;
import org.crier.model.delivery.Problem;
import org.crier.runtime.store.Database;
import org.crier.runtime.store.Store;
import org.crier.telegram.text.Html;
import org.jboss.logging.Logger;

/**
 * The problems that last just now. Reporting one tells the admins once. Neither reporting nor clearing blocks, and both
 * are cheap enough to follow every send.
 */
@Singleton
public class OpenProblems {
    private static final Logger LOG = Logger.getLogger(OpenProblems.class);

    private record Change(String id, boolean open) {}

    /** In the order of their latest report. However long the database is away, each problem has at most two. */
    private final Map<Change, Runnable> unwritten = new LinkedHashMap<>();

    private final Store<Problem> store;
    /** Asked for late: this bean is made before the topics are connected. */
    private final Provider<Publisher> publisher;

    private final Clock clock;
    private final Executor writer = Executors.newSingleThreadExecutor(new DaemonThreads("problems"));

    /** Whether each was last written as open. It is short-lived, since another replica may write too. */
    private final Cache<String, Boolean> written = Caffeine.newBuilder()
            .expireAfterWrite(Duration.ofSeconds(10))
            .executor(Runnable::run)
            .build();

    private final Cache<String, Boolean> alerted =
            Caffeine.newBuilder().maximumSize(500).executor(Runnable::run).build();

    public OpenProblems(Database database, Provider<Publisher> publisher, Clock clock) {
        this.store = database.store(Problem.COLLECTION, Problem.class);
        this.publisher = publisher;
        this.clock = clock;
    }

    /** Oldest first. */
    public List<Problem> all() {
        return store.find(Store.ALL, Sorts.ascending("since"), 0, 0);
    }

    public void report(ProblemReport report) {
        write(report.id(), true, () -> open(report));
    }

    public void clear(String id) {
        write(id, false, () -> {
            if (store.delete(id)) {
                LOG.infof("The problem %s is over", id);
            }
        });
    }

    private void write(String id, boolean open, Runnable change) {
        if (!Objects.equals(written.getIfPresent(id), open)) {
            written.put(id, open);
            synchronized (unwritten) {
                Change key = new Change(id, open);
                boolean waitsAlready = unwritten.remove(key) != null;
                unwritten.put(key, change);
                if (!waitsAlready) {
                    writer.execute(() -> Outages.waitOut(takeOldestUnwritten()));
                }
            }
        }
    }

    private Runnable takeOldestUnwritten() {
        synchronized (unwritten) {
            return Objects.requireNonNull(
                    unwritten.remove(unwritten.keySet().iterator().next()));
        }
    }

    private void open(ProblemReport report) {
        store.insert(report.since(clock.instant()));
        Problem problem = store.get(report.id())
                .map(stored -> report.since(stored.since()))
                .orElseGet(() -> report.since(clock.instant()));
        String alertId = report.id() + "/"
                + (report.recurring()
                        ? LocalDate.now(clock) + report.title()
                        : problem.since().toEpochMilli());
        store.updateIf(
                Filters.and(Filters.eq("_id", problem.id()), Filters.ne("cause", problem.cause())),
                Updates.combine(
                        Updates.set("title", problem.title()),
                        Updates.set("cause", problem.cause()),
                        Updates.set("fix", problem.fix())));
        if (alerted.getIfPresent(alertId) == null) {
            LOG.errorf("%s. %s %s", problem.title(), problem.cause(), problem.fix());
            publisher
                    .get()
                    .alert(
                            alertId,
                            "⚠️ " + Html.bold(problem.title()) + "\n"
                                    + Html.escape(problem.cause() + "\n" + problem.fix()));
            alerted.put(alertId, true);
        }
    }
}
