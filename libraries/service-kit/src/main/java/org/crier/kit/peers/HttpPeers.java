package org.crier.kit.peers;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.crier.kit.Outages;
import org.crier.kit.rest.ApiError;
import org.crier.model.InvalidInput;
import org.crier.model.Json;
import org.crier.runtime.access.Tokens;
import org.crier.runtime.settings.Env;
import org.crier.runtime.settings.Service;

@Singleton
class HttpPeers implements Peers {
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(2))
            .build();
    private final Env env;
    private final Tokens tokens;

    HttpPeers(Env env, Tokens tokens) {
        this.env = env;
        this.tokens = tokens;
    }

    @Override
    public <T> Optional<T> find(Service service, String path, Object request, Class<T> answer, Duration timeout) {
        HttpResponse<byte[]> response = exchange(
                service,
                to(service, path, timeout)
                        .header(
                                "Authorization",
                                "Bearer " + tokens.issue("service", Tokens.SERVICE, Duration.ofMinutes(5)))
                        .header("Content-Type", "application/json")
                        .POST(HttpRequest.BodyPublishers.ofByteArray(Json.bytes(request))));
        return switch (response.statusCode()) {
            case 200 -> Optional.of(Json.read(response.body(), answer));
            case 404 -> Optional.empty();
            case 400 ->
                throw new InvalidInput(
                        Json.read(response.body(), ApiError.class).message());
            default -> throw new Outages.Unavailable(service.module() + " answered " + response.statusCode(), null);
        };
    }

    @Override
    public boolean ready(Service service) {
        try {
            return exchange(service, to(service, "/q/health/ready", Duration.ofSeconds(3)))
                            .statusCode()
                    == 200;
        } catch (Outages.Unavailable e) {
            return false;
        }
    }

    private HttpRequest.Builder to(Service service, String path, Duration timeout) {
        return HttpRequest.newBuilder(URI.create(service.url(env) + path)).timeout(timeout);
    }

    private HttpResponse<byte[]> exchange(Service service, HttpRequest.Builder request) {
        try {
            return http.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
        } catch (IOException e) {
            throw new Outages.Unavailable(service.module() + " does not answer", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("stopping");
        }
    }
}
