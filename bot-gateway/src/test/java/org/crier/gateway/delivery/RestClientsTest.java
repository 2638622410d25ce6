package org.crier.gateway.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Base64;
import java.util.concurrent.atomic.AtomicReference;
import org.crier.clients.DispatcherRestClient;
import org.crier.kit.Outages;
import org.crier.model.InvalidInput;
import org.crier.model.delivery.DispatcherApi;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.faulttolerance.exceptions.TimeoutException;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The typed clients against a real HTTP server, which stands in for the dispatcher. */
@QuarkusTest
class RestClientsTest {
    private static final DispatcherApi.MessageRef MESSAGE = new DispatcherApi.MessageRef("m");

    @RestClient
    DispatcherRestClient dispatcher;

    @ConfigProperty(name = "quarkus.rest-client.dispatcher.url")
    URI address;

    private final AtomicReference<String> authorization = new AtomicReference<>();
    private HttpServer server;

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Test
    void aCallCarriesAServiceToken() throws IOException {
        answer(200, "{\"count\": 3}");

        assertThat(dispatcher.retry(MESSAGE).count()).isEqualTo(3);
        assertThat(new String(Base64.getUrlDecoder().decode(authorization.get().split("\\.")[1]), UTF_8))
                .contains("\"groups\":[\"service\"]");
    }

    @Test
    void notFoundIsEmptyOnlyWhereThatIsAnAnswer() throws IOException {
        answer(404, "{}");

        assertThat(dispatcher.report(MESSAGE)).isEmpty();
        assertThatThrownBy(() -> dispatcher.retry(MESSAGE)).isInstanceOf(Outages.Unavailable.class);
    }

    @Test
    void aRefusalKeepsItsReason() throws IOException {
        answer(400, "{\"message\": \"That message is no longer kept.\"}");

        assertThatThrownBy(() -> dispatcher.retry(MESSAGE))
                .isInstanceOf(InvalidInput.class)
                .hasMessage("That message is no longer kept.");
    }

    @Test
    void aFaultAndAClosedPortAreOutages() throws IOException {
        answer(500, "{}");
        assertThatThrownBy(() -> dispatcher.report(MESSAGE))
                .isInstanceOf(Outages.Unavailable.class)
                .hasMessageContaining("500");

        server.stop(0);
        assertThatThrownBy(() -> dispatcher.report(MESSAGE))
                .isInstanceOf(Outages.Unavailable.class)
                .hasMessage("DispatcherRestClient.report got no answer");
    }

    @Test
    void silenceEndsAtTheMethodsTimeout() throws IOException {
        serve(exchange -> {});

        assertThatThrownBy(dispatcher::checkReady)
                .isInstanceOf(Outages.Unavailable.class)
                .hasCauseInstanceOf(TimeoutException.class);
    }

    private void answer(int status, String json) throws IOException {
        serve(exchange -> {
            authorization.set(exchange.getRequestHeaders().getFirst("Authorization"));
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.getResponseHeaders().add("Connection", "close");
            exchange.sendResponseHeaders(status, json.length());
            exchange.getResponseBody().write(json.getBytes(UTF_8));
            exchange.close();
        });
    }

    private void serve(HttpHandler handler) throws IOException {
        server = HttpServer.create(new InetSocketAddress(address.getHost(), address.getPort()), 0);
        server.createContext("/", handler);
        server.start();
    }
}
