package org.crier.formatter.gemini;

import dev.langchain4j.model.chat.ChatModel;
import dev.langchain4j.model.googleai.GoogleAiGeminiChatModel.GoogleAiGeminiChatModelBuilder;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkiverse.langchain4j.ModelBuilderCustomizer;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Locale;
import org.crier.formatter.archive.Archive;
import org.crier.kit.topics.Publisher;
import org.crier.model.Times;
import org.crier.runtime.settings.Env;
import org.crier.telegram.text.Html;
import org.jboss.logging.Logger;

/** Connects the reader to Quarkus LangChain4j's model, to the metrics and to the admins. */
@Singleton
@Startup
public class GeminiBeans implements ModelBuilderCustomizer<GoogleAiGeminiChatModelBuilder>, GeminiReader.Listener {
    private static final Logger LOG = Logger.getLogger(GeminiBeans.class);

    private final GeminiSettings settings;
    private final Publisher publisher;
    private final MeterRegistry metrics;

    GeminiBeans(Env env, Publisher publisher, MeterRegistry metrics) {
        this.settings = GeminiSettings.from(env);
        this.publisher = publisher;
        this.metrics = metrics;
        counter(CallOutcome.OK);
    }

    @Produces
    @Singleton
    GeminiReader reader(ChatModel model, Archive archive, Times times, Clock clock) {
        return new GeminiReader(settings, () -> model, archive, this, times, clock);
    }

    @Override
    public void customize(GoogleAiGeminiChatModelBuilder builder) {
        settings.configure(builder);
    }

    @Override
    public void called(CallOutcome outcome) {
        counter(outcome).increment();
        if (outcome != CallOutcome.OK) {
            LOG.warnf("The rules' reading stands, because %s", outcome.reason());
        }
    }

    @Override
    public void trouble(String episode, CallOutcome cause) {
        publisher.alert(
                "gemini-" + episode,
                "ℹ️ " + Html.bold("Notices are read by rules alone") + ", because " + Html.escape(cause.reason())
                        + ". Every notice is still sent, but a hand-written one may show fewer details on top.");
    }

    private Counter counter(CallOutcome outcome) {
        return metrics.counter("crier.llm.calls", "outcome", outcome.name().toLowerCase(Locale.ROOT));
    }
}
