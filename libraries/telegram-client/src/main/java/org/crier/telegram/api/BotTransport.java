package org.crier.telegram.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.crier.model.DaemonThreads;
import org.crier.model.Json;

/** Carries calls to the Bot API, and turns every way in which they fail into a {@link TelegramException}. */
final class BotTransport {
    static final ObjectMapper WIRE =
            Json.configure(new ObjectMapper()).setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE);

    private final HttpClient http;
    private final String apiUrl;
    private final String token;

    BotTransport(String apiUrl, String token) {
        this.apiUrl = apiUrl;
        this.token = token;
        this.http = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .connectTimeout(Duration.ofSeconds(5))
                .executor(Executors.newFixedThreadPool(1, new DaemonThreads("telegram-http")))
                .build();
    }

    CompletableFuture<JsonNode> call(String method, ObjectNode parameters, Duration timeout) {
        return post(method, "application/json", Json.bytes(parameters), timeout);
    }

    CompletableFuture<JsonNode> upload(
            String method, ObjectNode parameters, String part, String fileName, byte[] content) {
        String boundary = UUID.randomUUID().toString();
        String head = "--" + boundary + "\r\nContent-Disposition: form-data; name=\"";
        ByteArrayOutputStream body = new ByteArrayOutputStream(content.length + 16_384);
        parameters
                .properties()
                .forEach(field -> body.writeBytes((head + field.getKey() + "\"\r\n\r\n"
                                + (field.getValue().isValueNode()
                                        ? field.getValue().asText()
                                        : field.getValue().toString())
                                + "\r\n")
                        .getBytes(UTF_8)));
        body.writeBytes((head + part + "\"; filename=\"" + fileName.replaceAll("[\"\\\\\\p{Cntrl}]", "_")
                        + "\"\r\nContent-Type: application/octet-stream\r\n\r\n")
                .getBytes(UTF_8));
        body.writeBytes(content);
        body.writeBytes(("\r\n--" + boundary + "--\r\n").getBytes(UTF_8));
        return post(method, "multipart/form-data; boundary=" + boundary, body.toByteArray(), Duration.ofMinutes(2));
    }

    CompletableFuture<byte[]> download(String path) {
        return exchange(
                        HttpRequest.newBuilder(URI.create(apiUrl + "/file/bot" + token + "/" + path)),
                        Duration.ofMinutes(1))
                .thenApply(response -> {
                    if (response.statusCode() != 200) {
                        throw new TelegramException(
                                Failure.of(response.statusCode(), "the file could not be fetched", 0, null));
                    }
                    return response.body();
                });
    }

    private CompletableFuture<JsonNode> post(String method, String contentType, byte[] body, Duration timeout) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(apiUrl + "/bot" + token + "/" + method))
                .header("Content-Type", contentType)
                .POST(HttpRequest.BodyPublishers.ofByteArray(body));
        return exchange(request, timeout).thenApply(BotTransport::result);
    }

    private CompletableFuture<HttpResponse<byte[]>> exchange(HttpRequest.Builder request, Duration timeout) {
        // The request's own timeout ends with the headers; the second also covers a body that stalls.
        return http.sendAsync(request.timeout(timeout).build(), HttpResponse.BodyHandlers.ofByteArray())
                .orTimeout(timeout.toSeconds() + 1, TimeUnit.SECONDS)
                .exceptionally(thrown -> {
                    throw new TelegramException(TelegramException.failureOf(thrown));
                });
    }

    private static JsonNode result(HttpResponse<byte[]> response) {
        JsonNode answer;
        try {
            answer = WIRE.readTree(response.body());
        } catch (IOException e) {
            answer = WIRE.missingNode();
        }
        if (answer.path("ok").asBoolean()) {
            return answer.path("result");
        }
        if (!answer.has("ok")) {
            throw new TelegramException(Failure.of(
                    Failure.Kind.UNAVAILABLE, "HTTP " + response.statusCode() + " without a Bot API answer"));
        }
        JsonNode migratedTo = answer.at("/parameters/migrate_to_chat_id");
        throw new TelegramException(Failure.of(
                answer.path("error_code").asInt(response.statusCode()),
                answer.path("description").asText(),
                answer.at("/parameters/retry_after").asLong(),
                migratedTo.isNumber() ? migratedTo.asLong() : null));
    }
}
