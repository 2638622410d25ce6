package org.crier.local.setup;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.crier.model.InvalidInput;
import org.crier.model.Json;
import org.crier.runtime.settings.Service;

/** Calls one service of the running installation. */
public final class ServiceClient {
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(5))
            .build();
    private final String url;
    private final String token;

    public ServiceClient(Setup setup, Service service, String role) {
        this.url = setup.url(service);
        this.token = setup.tokens().issue("command-line", role, Duration.ofHours(12));
    }

    /** Whether the address answers 200 just now. */
    public static boolean answers(String url) {
        try {
            HttpURLConnection probe =
                    (HttpURLConnection) URI.create(url).toURL().openConnection(Proxy.NO_PROXY);
            probe.setConnectTimeout(1000);
            probe.setReadTimeout(5000);
            try {
                return probe.getResponseCode() == 200;
            } finally {
                probe.disconnect();
            }
        } catch (IOException e) {
            return false;
        }
    }

    /**
     * Posts JSON, waiting as long as a 429 asks.
     *
     * @return the body of a successful answer
     * @throws InvalidInput with the service's reason for any other
     */
    public String post(String path, Object body, Duration timeout) throws InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(url + path))
                .timeout(timeout)
                .header("Authorization", "Bearer " + token)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofByteArray(Json.bytes(body)))
                .build();
        HttpResponse<String> answer = send(request);
        while (answer.statusCode() == 429) {
            TimeUnit.SECONDS.sleep(answer.headers()
                    .firstValue("Retry-After")
                    .filter(seconds -> seconds.matches("[1-9]\\d{0,3}"))
                    .map(Long::valueOf)
                    .orElse(1L));
            answer = send(request);
        }
        if (answer.statusCode() >= 300) {
            throw new InvalidInput(reason(answer));
        }
        return answer.body();
    }

    private HttpResponse<String> send(HttpRequest request) throws InterruptedException {
        try {
            return http.send(request, HttpResponse.BodyHandlers.ofString());
        } catch (IOException e) {
            throw new InvalidInput(
                    "Crier does not answer at " + url + ". Is ./crier up running, with the same settings?");
        }
    }

    private String reason(HttpResponse<String> answer) {
        if (answer.statusCode() == 401) {
            return "The Crier at " + url + " has another secret. Run this with its CRIER_DATA_DIR or CRIER_SECRET.";
        }
        String fallback = url + " answered with status " + answer.statusCode();
        try {
            return Json.MAPPER.readTree(answer.body()).path("message").asText(fallback);
        } catch (JsonProcessingException e) {
            return fallback;
        }
    }
}
