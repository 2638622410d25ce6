package org.crier.gateway.delivery;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import org.crier.kit.Outages;
import org.crier.kit.problems.OpenProblems;
import org.crier.model.delivery.Problem;

/** Exports how many problems are open, by subject. */
@Singleton
class ProblemGauges {
    private final OpenProblems problems;
    private volatile List<Problem> open = List.of();

    ProblemGauges(OpenProblems problems) {
        this.problems = problems;
    }

    void register(@Observes StartupEvent start, MeterRegistry metrics) {
        for (Problem.Subject subject : Problem.Subject.values()) {
            metrics.gauge(
                    "crier.problems",
                    Tags.of("subject", subject.wireName()),
                    this,
                    gauges -> gauges.open.stream()
                            .filter(problem -> problem.subject() == subject)
                            .count());
        }
    }

    @Scheduled(every = "15s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void refresh() {
        Outages.attemptToGet(problems::all).ifPresent(all -> open = all);
    }
}
