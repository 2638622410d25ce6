package org.crier.sandbox.page;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.crier.model.InvalidInput;
import org.crier.model.Json;
import org.crier.model.notice.RawNotice;

/** What the page asks of the gateway's REST API. */
public final class GatewayClient {
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final String url;
    private final Supplier<String> tokens;

    public GatewayClient(String url, Supplier<String> tokens) {
        this.url = url;
        this.tokens = tokens;
    }

    void publish(RawNotice notice) {
        call(request("/api/notices")
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofByteArray(Json.bytes(notice))));
    }

    JsonNode invites() {
        return Json.read(call(request("/api/roster/invites")), JsonNode.class);
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(url + path))
                .timeout(Duration.ofSeconds(15))
                .header("Authorization", "Bearer " + tokens.get());
    }

    private byte[] call(HttpRequest.Builder request) {
        try {
            HttpResponse<byte[]> response = http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray())
                    .join();
            InvalidInput.unless(
                    response.statusCode() < 300,
                    "The gateway answered " + response.statusCode() + ". Its log says why.");
            return response.body();
        } catch (CompletionException e) {
            throw new InvalidInput("The gateway does not answer yet. Try again in a moment.");
        }
    }
}
