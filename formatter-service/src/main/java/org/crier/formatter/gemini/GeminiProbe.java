package org.crier.formatter.gemini;

import dev.langchain4j.exception.HttpException;
import java.util.List;
import org.crier.runtime.checkup.Finding;
import org.crier.runtime.checkup.Probe;
import org.crier.runtime.settings.Env;

/** Spends one call of the quota, which is the only way to learn that both key and model work. */
public final class GeminiProbe implements Probe {
    @Override
    public List<Finding> run(Env env) {
        GeminiSettings settings = GeminiSettings.from(env);
        if (settings.key() == null) {
            return List.of(Finding.note("Gemini", "off, so rules alone read the notices; GOOGLE_API_KEY turns it on"));
        }
        try {
            settings.standaloneModel().chat("Answer with the word yes.");
            return List.of(new Finding(Finding.Verdict.OK, "Gemini", settings.model() + " answers"));
        } catch (RuntimeException failure) {
            return List.of(Finding.fault("Gemini", outcome(failure).reason()));
        }
    }

    private static CallOutcome outcome(Throwable failure) {
        if (failure instanceof HttpException refusal && refusal.statusCode() < 500) {
            return refusal.statusCode() == 429 ? CallOutcome.QUOTA : CallOutcome.REJECTED;
        }
        return failure.getCause() == null ? CallOutcome.UNAVAILABLE : outcome(failure.getCause());
    }
}
