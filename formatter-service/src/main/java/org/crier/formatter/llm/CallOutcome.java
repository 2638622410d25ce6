package org.crier.formatter.llm;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.langchain4j.exception.HttpException;
import java.io.IOException;
import java.net.http.HttpTimeoutException;
import org.eclipse.microprofile.faulttolerance.exceptions.CircuitBreakerOpenException;
import org.eclipse.microprofile.faulttolerance.exceptions.TimeoutException;

/** How asking the model ended. */
public enum CallOutcome {
    OK("%s answered"),

    SKIPPED("%s has no quota left, or failed a moment ago"),
    QUOTA("%s has no quota left, or none on this plan"),
    REJECTED("%s rejected the request; check %s"),
    BAD_ANSWER("%s gave no usable answer"),
    TIMEOUT("%s did not answer in time; LLM_TIMEOUT_SECONDS allows it more"),
    UNAVAILABLE("%s is unavailable");

    private final String reason;

    CallOutcome(String reason) {
        this.reason = reason;
    }

    /** It never quotes the server, whose words may hold the key. */
    public String reason(ModelSettings settings) {
        return reason.formatted(settings.name(), settings.namesOfSettings());
    }

    static CallOutcome of(Throwable failure) {
        if (failure instanceof HttpException refusal) {
            return refusal.statusCode() == 429 ? QUOTA : refusal.statusCode() >= 500 ? UNAVAILABLE : REJECTED;
        }
        if (failure instanceof HttpTimeoutException || failure instanceof TimeoutException) {
            return TIMEOUT;
        }
        if (failure instanceof CircuitBreakerOpenException) {
            return SKIPPED;
        }
        if (failure instanceof IOException && !(failure instanceof JsonProcessingException)) {
            return UNAVAILABLE;
        }
        return failure.getCause() == null ? BAD_ANSWER : of(failure.getCause());
    }
}
