package org.crier.testing.portals;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.crier.model.Json;

/** An HTTP server on loopback, which answers one request at a time. */
public final class LocalServer implements AutoCloseable {
    public record Call(String path, String query, Headers headers, String body) {
        public String header(String name) {
            return Objects.requireNonNullElse(headers.getFirst(name), "");
        }
    }

    public record Answer(int status, String body) {
        public static Answer json(Object body) {
            return new Answer(200, Json.text(body));
        }
    }

    private final List<Call> calls = new CopyOnWriteArrayList<>();
    private final Queue<Answer> mishaps = new ConcurrentLinkedQueue<>();
    private final HttpServer server;

    public LocalServer(Function<Call, Answer> handler) {
        System.setProperty("sun.net.httpserver.nodelay", "true");
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/", exchange -> {
            try (exchange) {
                URI address = exchange.getRequestURI();
                Call call = new Call(
                        address.getPath(),
                        Objects.requireNonNullElse(address.getQuery(), ""),
                        exchange.getRequestHeaders(),
                        new String(exchange.getRequestBody().readAllBytes(), UTF_8));
                calls.add(call);
                Answer answer = Objects.requireNonNullElseGet(mishaps.poll(), () -> handler.apply(call));
                byte[] body = answer.body().getBytes(UTF_8);
                exchange.sendResponseHeaders(answer.status(), body.length == 0 ? -1 : body.length);
                exchange.getResponseBody().write(body);
            }
        });
        server.start();
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    public List<Call> callsTo(String pathEnd) {
        return calls.stream().filter(call -> call.path().endsWith(pathEnd)).toList();
    }

    /** The next calls get this answer, whatever they ask. */
    public void answerNext(int count, int status, String body) {
        mishaps.addAll(Collections.nCopies(count, new Answer(status, body)));
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
