package org.crier.formatter.gemini;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.langchain4j.data.message.SystemMessage;
import dev.langchain4j.data.message.UserMessage;
import dev.langchain4j.exception.HttpException;
import dev.langchain4j.model.chat.ChatModel;
import dev.langchain4j.model.chat.request.ChatRequest;
import dev.langchain4j.model.chat.request.ResponseFormat;
import dev.langchain4j.model.chat.request.ResponseFormatType;
import dev.langchain4j.model.chat.request.json.JsonRawSchema;
import dev.langchain4j.model.chat.request.json.JsonSchema;
import dev.langchain4j.model.chat.response.ChatResponse;
import dev.langchain4j.model.output.FinishReason;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.model.InvalidInput;
import org.crier.model.Json;
import org.crier.model.notice.Category;

/** One request to Gemini, which ends within the time allowed whatever the other side does. */
final class GeminiCall {
    private static final String INSTRUCTION = resource("instruction.txt");
    private static final ResponseFormat FORMAT = ResponseFormat.builder()
            .type(ResponseFormatType.JSON)
            .jsonSchema(JsonSchema.builder()
                    .name("notice")
                    .rootElement(JsonRawSchema.from(schema()))
                    .build())
            .build();
    private static final Pattern RETRY_DELAY = Pattern.compile("\"retryDelay\"\\s*:\\s*\"(\\d{1,5})");
    private static final int MOST_OUTPUT_TOKENS = 4096;
    private static final Duration BRIEFLY = Duration.ofMinutes(1);
    private static final Duration AN_HOUR = Duration.ofHours(1);

    sealed interface Result {}

    record Answered(GeminiExtraction extraction) implements Result {}

    /** @param pause how long to leave Gemini alone */
    record Failed(CallOutcome outcome, Duration pause) implements Result {}

    private GeminiCall() {}

    static Result ask(Supplier<ChatModel> model, GeminiPrompt prompt, Duration timeout) {
        NameMask names = new NameMask(prompt.text());
        ChatRequest request = ChatRequest.builder()
                .messages(SystemMessage.from(INSTRUCTION), UserMessage.from(prompt.message(names)))
                .responseFormat(FORMAT)
                .maxOutputTokens(MOST_OUTPUT_TOKENS)
                .build();
        FutureTask<ChatResponse> call = new FutureTask<>(() -> model.get().chat(request));
        Thread caller = new Thread(call, "gemini-call");
        caller.setDaemon(true);
        caller.start();
        try {
            return read(call.get(timeout.toMillis(), TimeUnit.MILLISECONDS), names);
        } catch (TimeoutException e) {
            call.cancel(true);
            return new Failed(CallOutcome.TIMEOUT, BRIEFLY);
        } catch (ExecutionException e) {
            return failure(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("stopping");
        }
    }

    private static Result read(ChatResponse response, NameMask names) {
        String text = Objects.requireNonNullElse(response.aiMessage().text(), "");
        try {
            InvalidInput.unless(response.finishReason() == FinishReason.STOP, "the answer is unfinished");
            return new Answered(
                    names.restored(Json.read(text.strip().replaceAll("^```(json)?|```$", ""), GeminiExtraction.class)));
        } catch (InvalidInput unusable) {
            return new Failed(CallOutcome.BAD_ANSWER, Duration.ZERO);
        }
    }

    private static Failed failure(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof HttpException refusal) {
                return refused(refusal.statusCode(), String.valueOf(refusal.getMessage()));
            }
            if (cause instanceof HttpTimeoutException) {
                return new Failed(CallOutcome.TIMEOUT, BRIEFLY);
            }
            if (cause instanceof IOException && !(cause instanceof JsonProcessingException)) {
                return new Failed(CallOutcome.UNAVAILABLE, Duration.ZERO);
            }
        }
        return new Failed(CallOutcome.BAD_ANSWER, Duration.ZERO);
    }

    private static Failed refused(int status, String body) {
        if (status != 429) {
            return status >= 500
                    ? new Failed(CallOutcome.UNAVAILABLE, Duration.ZERO)
                    : new Failed(CallOutcome.REJECTED, BRIEFLY);
        }
        Matcher delay = RETRY_DELAY.matcher(body);
        Duration asked = delay.find() ? Duration.ofSeconds(Long.parseLong(delay.group(1)) + 1) : BRIEFLY;
        // A spent daily quota sometimes comes with a misleading delay of seconds.
        boolean lasting = body.contains("PerDay") || body.contains("limit: 0");
        return new Failed(CallOutcome.QUOTA, lasting && asked.compareTo(AN_HOUR) < 0 ? AN_HOUR : asked);
    }

    /** The categories come from their own list. */
    private static String schema() {
        ObjectNode schema = Json.read(resource("schema.json"), ObjectNode.class);
        schema.withObject("/properties/category")
                .putPOJO("enum", Category.values())
                .put(
                        "description",
                        Stream.of(Category.values())
                                .filter(category -> !category.definition().isEmpty())
                                .map(category -> category.wireName() + ": " + category.definition() + ".")
                                .collect(Collectors.joining(" ")));
        return Json.text(schema);
    }

    private static String resource(String name) {
        try (InputStream input = Objects.requireNonNull(GeminiCall.class.getResourceAsStream("/gemini/" + name))) {
            return new String(input.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
