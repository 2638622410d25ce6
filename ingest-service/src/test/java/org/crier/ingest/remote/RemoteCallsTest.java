package org.crier.ingest.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.crier.ingest.official.WebPageRestClient;
import org.crier.testing.portals.LocalServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class RemoteCallsTest {
    @Inject
    RemoteCalls calls;

    @Inject
    RestClientFactory clients;

    @Test
    void anAnswerThatStallsMidwayIsAPassingFailure() throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            exchange.sendResponseHeaders(200, 100);
            exchange.getResponseBody().write('[');
            exchange.getResponseBody().flush();
        });
        server.start();
        try {
            RemoteSite site = site("http://127.0.0.1:" + server.getAddress().getPort());
            assertThatThrownBy(() -> calls.once(site, clients.create(WebPageRestClient.class, site)::get))
                    .hasMessage("127.0.0.1 does not answer (timed out)")
                    .isInstanceOfSatisfying(
                            RemoteFailure.class,
                            failure -> assertThat(failure.passing()).isTrue());
        } finally {
            server.stop(0);
        }
    }

    @Test
    void anAnswerHasAtMostTwelveMegabytes() {
        assertThat(calls.once(site("http://127.0.0.1"), () -> new ByteArrayInputStream(new byte[12 << 20])))
                .hasSize(12 << 20);
        assertThatThrownBy(() ->
                        calls.once(site("http://127.0.0.1"), () -> new ByteArrayInputStream(new byte[(12 << 20) + 1])))
                .hasMessageContaining("larger than 12 MB");
    }

    @ParameterizedTest
    @CsvSource({"502, 2", "429, 2", "404, 1"})
    void onlyAPassingFailureGetsASecondTry(int status, int tries) {
        AtomicInteger asked = new AtomicInteger();
        try (LocalServer server =
                new LocalServer(call -> new LocalServer.Answer(status, "try " + asked.incrementAndGet()))) {
            RemoteSite site = site(server.url());
            assertThatThrownBy(() -> calls.repeatable(site, clients.create(WebPageRestClient.class, site)::get))
                    .hasMessage("127.0.0.1 answered HTTP " + status);
        }
        assertThat(asked).hasValue(tries);
    }

    private static RemoteSite site(String url) {
        return new RemoteSite(url, Duration.ofMinutes(1), Map.of(), false);
    }
}
