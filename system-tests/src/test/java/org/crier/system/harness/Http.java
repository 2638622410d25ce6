package org.crier.system.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletionException;
import org.crier.model.Json;

/** Calls to one address, with fixed headers. Redirects are not followed. */
public record Http(String url, Map<String, String> headers) {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public record Answer(int status, String text, HttpHeaders headers) {
        public JsonNode json() {
            return as(JsonNode.class);
        }

        public <T> T as(Class<T> type) {
            return Json.read(text, type);
        }

        public String header(String name) {
            return headers.firstValue(name).orElse("");
        }

        public Answer expect(int wanted) {
            assertThat(status).as("the status of %s", text).isEqualTo(wanted);
            return this;
        }
    }

    public Http header(String name, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(name, value);
        return new Http(url, more);
    }

    public Http bearer(String token) {
        return header("Authorization", "Bearer " + token);
    }

    public Answer get(String path) {
        return send("GET", path, "");
    }

    public Answer post(String path, Object body) {
        return send("POST", path, body);
    }

    /** Text and bytes go as they are, anything else as JSON. The content type is JSON unless a header says otherwise. */
    public Answer send(String method, String path, Object body) {
        HttpResponse<byte[]> response = exchange(
                method,
                path,
                body instanceof byte[] bytes
                        ? bytes
                        : body instanceof String text ? text.getBytes(UTF_8) : Json.bytes(body));
        return new Answer(response.statusCode(), new String(response.body(), UTF_8), response.headers());
    }

    public byte[] download(String path) {
        return exchange("GET", path, new byte[0]).body();
    }

    /** Whether it is up, and answers 200. */
    public boolean answers(String path) {
        try {
            return get(path).status() == 200;
        } catch (CompletionException down) {
            return false;
        }
    }

    private HttpResponse<byte[]> exchange(String method, String path, byte[] body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url + path))
                .timeout(Duration.ofSeconds(30))
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
        if (body.length > 0) {
            request.header("Content-Type", "application/json");
        }
        headers.forEach(request::setHeader);
        return CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray())
                .join();
    }
}
