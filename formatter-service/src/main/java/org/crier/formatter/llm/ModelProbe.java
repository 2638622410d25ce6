package org.crier.formatter.llm;

import dev.langchain4j.exception.HttpException;
import java.util.List;
import org.crier.runtime.checkup.Finding;
import org.crier.runtime.checkup.Probe;
import org.crier.runtime.settings.Env;

/** Has the model read one small notice, which is the only way to learn that its address, key and schema all work. */
public final class ModelProbe implements Probe {
    @Override
    public List<Finding> run(Env env) {
        ModelSettings settings = ModelSettings.from(env);
        String subject = settings.provider() == ModelSettings.Provider.OPENAI_COMPATIBLE ? "Model" : "Gemini";
        if (settings.provider() == ModelSettings.Provider.NONE) {
            return List.of(Finding.note(
                    subject, "off, so rules alone read the notices; GOOGLE_API_KEY or LLM_URL turns a model on"));
        }
        try {
            settings.service().read("S1: \"The library is closed on Monday\"");
            return List.of(new Finding(Finding.Verdict.OK, subject, settings.model() + " answers"));
        } catch (RuntimeException failure) {
            return List.of(Finding.fault(subject, CallOutcome.of(failure).reason(settings) + hint(failure)));
        }
    }

    private static String hint(Throwable failure) {
        if (failure instanceof HttpException refusal) {
            return " (HTTP " + refusal.statusCode()
                    + switch (refusal.statusCode()) {
                        case 400, 422 -> ": the key is malformed, or the server takes no JSON schema)";
                        case 401, 403 -> ": the key is refused)";
                        case 404 -> ": it has no such model, or the address is wrong)";
                        default -> ")";
                    };
        }
        return failure.getCause() == null ? "" : hint(failure.getCause());
    }
}
