package org.crier.formatter.llm;

import dev.langchain4j.http.client.jdk.JdkHttpClientBuilder;
import dev.langchain4j.model.chat.Capability;
import dev.langchain4j.model.chat.ChatModel;
import dev.langchain4j.model.googleai.GoogleAiGeminiChatModel;
import dev.langchain4j.model.openai.OpenAiChatModel;
import dev.langchain4j.service.AiServices;
import java.net.http.HttpClient;
import java.time.Duration;
import org.crier.model.InvalidInput;
import org.crier.runtime.settings.Env;
import org.jspecify.annotations.Nullable;

/**
 * Which model reads notices: a server that speaks OpenAI's protocol if {@code LLM_URL} is set, else Gemini if it has a key.
 *
 * @param seesNames people's names are not hidden from it
 */
public record ModelSettings(
        Provider provider,
        String url,
        @Nullable String key,
        String model,
        int perMinute,
        int perDay,
        Duration timeout,
        boolean seesNames) {
    private static final String GOOGLE = "https://generativelanguage.googleapis.com";
    private static final int MOST_OUTPUT_TOKENS = 4096;

    public enum Provider {
        NONE,
        GEMINI,
        OPENAI_COMPATIBLE
    }

    public static ModelSettings from(Env env) {
        if (env.text("LLM_URL").isPresent()) {
            return new ModelSettings(
                    Provider.OPENAI_COMPATIBLE,
                    env.url("LLM_URL", "").replaceFirst("/chat/completions$", ""),
                    key(env, "LLM_API_KEY"),
                    env.text("LLM_MODEL")
                            .orElseThrow(() -> new InvalidInput(
                                    "LLM_URL needs LLM_MODEL, the name that the server has for its model")),
                    Integer.MAX_VALUE,
                    Integer.MAX_VALUE,
                    Duration.ofSeconds(env.number("LLM_TIMEOUT_SECONDS", 60, 1, 600)),
                    env.flag("LLM_SEES_NAMES"));
        }
        InvalidInput.unless(
                !env.flag("LLM_SEES_NAMES"),
                "LLM_SEES_NAMES is only for a server of your own, which LLM_URL must name");
        InvalidInput.unless(
                env.text("LLM_MODEL", "LLM_API_KEY").isEmpty(),
                "LLM_MODEL and LLM_API_KEY need LLM_URL, the server's address");
        String url = env.url("GEMINI_API_URL", GOOGLE);
        String key = key(env, "GOOGLE_API_KEY");
        String model = env.text("GEMINI_MODEL").orElse("gemini-3.5-flash-lite").replaceFirst("^models/", "");
        InvalidInput.unless(
                model.matches("[\\w.-]+"), "GEMINI_MODEL must be a model's name, such as gemini-3.5-flash-lite");
        return new ModelSettings(
                key == null ? Provider.NONE : Provider.GEMINI,
                url.equals(GOOGLE) ? url + "/v1beta" : url,
                key,
                model,
                env.number("GEMINI_CALLS_PER_MINUTE", 15, 1, 10_000),
                env.number("GEMINI_CALLS_PER_DAY", 500, 1, 100_000),
                Duration.ofSeconds(
                        env.number("LLM_TIMEOUT_SECONDS", env.number("GEMINI_TIMEOUT_SECONDS", 10, 1, 10), 1, 600)),
                false);
    }

    /** What messages to the admins call it. */
    public String name() {
        return provider == Provider.OPENAI_COMPATIBLE ? "The model at LLM_URL" : "Gemini";
    }

    /** The settings to look at when a request is rejected. */
    String namesOfSettings() {
        return provider == Provider.OPENAI_COMPATIBLE
                ? "LLM_URL, LLM_MODEL and LLM_API_KEY"
                : "GOOGLE_API_KEY and GEMINI_MODEL";
    }

    /** The library's own retries are off, since each would spend quota while a notice waits. */
    public NoticeModel service() {
        ChatModel chat = provider == Provider.OPENAI_COMPATIBLE
                ? OpenAiChatModel.builder()
                        .baseUrl(url)
                        .apiKey(key)
                        .modelName(model)
                        .timeout(timeout)
                        .maxRetries(0)
                        .supportedCapabilities(Capability.RESPONSE_FORMAT_JSON_SCHEMA)
                        .strictJsonSchema(true)
                        .httpClientBuilder(new JdkHttpClientBuilder()
                                .httpClientBuilder(HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1)))
                        .build()
                : GoogleAiGeminiChatModel.builder()
                        .baseUrl(url)
                        .apiKey(key)
                        .modelName(model)
                        .timeout(timeout)
                        .maxRetries(0)
                        .supportedCapabilities(Capability.RESPONSE_FORMAT_JSON_SCHEMA)
                        .maxOutputTokens(MOST_OUTPUT_TOKENS)
                        .returnThinking(false)
                        .httpClientBuilder(new GeminiHttpClient())
                        .build();
        return AiServices.builder(NoticeModel.class)
                .chatModel(chat)
                .chatRequestTransformer(RequiredFields::in)
                .build();
    }

    @Override
    public String toString() {
        return "ModelSettings[" + model + "]";
    }

    private static @Nullable String key(Env env, String name) {
        String key = env.text(name).orElse(null);
        InvalidInput.unless(key == null || key.matches("[!-~]+"), name + " must not contain spaces or accents");
        return key;
    }
}
