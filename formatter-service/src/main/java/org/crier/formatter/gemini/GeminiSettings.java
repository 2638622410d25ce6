package org.crier.formatter.gemini;

import dev.langchain4j.model.chat.ChatModel;
import dev.langchain4j.model.googleai.GoogleAiGeminiChatModel;
import dev.langchain4j.model.googleai.GoogleAiGeminiChatModel.GoogleAiGeminiChatModelBuilder;
import java.time.Duration;
import org.crier.model.InvalidInput;
import org.crier.runtime.settings.Env;
import org.jspecify.annotations.Nullable;

/** How Gemini is reached, and how often it may be. The default quotas are the free tier's. */
public record GeminiSettings(
        @Nullable String key, String url, String model, int perMinute, int perDay, Duration timeout) {
    private static final String GOOGLE = "https://generativelanguage.googleapis.com";

    public GeminiSettings {
        InvalidInput.unless(
                model.matches("[\\w.-]+"), "GEMINI_MODEL must be a model's name, such as gemini-3.5-flash-lite");
        InvalidInput.unless(key == null || key.matches("[!-~]+"), "GOOGLE_API_KEY must not contain spaces or accents");
    }

    public static GeminiSettings from(Env env) {
        String url = env.url("GEMINI_API_URL", GOOGLE);
        return new GeminiSettings(
                env.text("GOOGLE_API_KEY").orElse(null),
                url.equals(GOOGLE) ? url + "/v1beta" : url,
                env.text("GEMINI_MODEL").orElse("gemini-3.5-flash-lite").replaceFirst("^models/", ""),
                env.number("GEMINI_CALLS_PER_MINUTE", 15, 1, 10_000),
                env.number("GEMINI_CALLS_PER_DAY", 500, 1, 100_000),
                Duration.ofSeconds(env.number("GEMINI_TIMEOUT_SECONDS", 10, 1, 10)));
    }

    /** The model as Quarkus would build it, for a process without Quarkus. */
    public ChatModel standaloneModel() {
        return configure(GoogleAiGeminiChatModel.builder()).build();
    }

    /** The library's own retries are off: each would spend quota, and the notice is waiting. */
    GoogleAiGeminiChatModelBuilder configure(GoogleAiGeminiChatModelBuilder builder) {
        return builder.apiKey(key)
                .baseUrl(url)
                .modelName(model)
                .timeout(timeout)
                .maxRetries(0)
                .returnThinking(false)
                .httpClientBuilder(new GeminiHttpClient());
    }

    @Override
    public String toString() {
        return "GeminiSettings[" + model + "]";
    }
}
