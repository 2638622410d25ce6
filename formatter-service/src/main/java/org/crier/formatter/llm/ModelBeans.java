package org.crier.formatter.llm;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Locale;
import org.crier.formatter.archive.Archive;
import org.crier.kit.topics.Publisher;
import org.crier.model.Times;
import org.crier.runtime.settings.Env;
import org.crier.telegram.text.Html;
import org.jboss.logging.Logger;

/** Connects the reader to the guarded model, to the metrics and to the admins. */
@Singleton
class ModelBeans {
    private static final Logger LOG = Logger.getLogger(ModelBeans.class);

    private final ModelSettings settings;
    private final Publisher publisher;
    private final MeterRegistry metrics;
    private final Clock clock;

    ModelBeans(Env env, Publisher publisher, MeterRegistry metrics, Clock clock) {
        this.settings = ModelSettings.from(env);
        this.publisher = publisher;
        this.metrics = metrics;
        this.clock = clock;
        counter(CallOutcome.OK);
    }

    @Produces
    @Singleton
    @Startup
    ModelReader reader(GuardedNoticeModel model, Archive archive, Times times) {
        return new ModelReader(settings, () -> model, archive, this::called, times, clock);
    }

    /** The dispatcher sends each id once, so the admins hear of a failing model once a day. */
    private void called(CallOutcome outcome) {
        counter(outcome).increment();
        if (outcome != CallOutcome.OK) {
            LOG.warnf("The rules' reading stands. %s", outcome.reason(settings));
            publisher.alert(
                    "gemini-" + LocalDate.now(clock),
                    "ℹ️ " + Html.bold("A notice was read by rules alone") + ". " + Html.escape(outcome.reason(settings))
                            + ". Every notice is still sent, and you are asked what a list means where the rules cannot tell.");
        }
    }

    private Counter counter(CallOutcome outcome) {
        return metrics.counter("crier.llm.calls", "outcome", outcome.name().toLowerCase(Locale.ROOT));
    }
}
