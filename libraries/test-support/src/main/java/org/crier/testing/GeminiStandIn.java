package org.crier.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Answers {@code generateContent} as it is told to, and keeps what it was asked. */
public final class GeminiStandIn implements AutoCloseable {
    public record Request(String path, String key, String body) {}

    private record Reply(int status, String body) {}

    private static final Reply SILENCE = new Reply(0, "");

    private final HttpServer server;
    private final List<Request> requests = new CopyOnWriteArrayList<>();
    private volatile Reply reply = SILENCE;

    public GeminiStandIn() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/", this::handle);
        server.start();
        answers("{\"category\": \"announcement\"}");
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/v1beta";
    }

    /** From now on the model says this, after a thought that is not part of its answer. */
    public void answers(String text) {
        String quoted = text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n");
        replies(200, """
                {"candidates": [{"content": {"role": "model", "parts": [{"text": "Let me see.", "thought": true}, {"text": "%s"}]},
                                 "finishReason": "STOP"}],
                 "usageMetadata": {"promptTokenCount": 400, "candidatesTokenCount": 50, "totalTokenCount": 450}}
                """.formatted(quoted));
    }

    public void replies(int status, String body) {
        reply = new Reply(status, body);
    }

    public void neverAnswers() {
        reply = SILENCE;
    }

    public List<Request> requests() {
        return List.copyOf(requests);
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void handle(HttpExchange exchange) throws IOException {
        requests.add(new Request(
                exchange.getRequestURI().toString(),
                String.valueOf(exchange.getRequestHeaders().getFirst("x-goog-api-key")),
                new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
        Reply now = reply;
        if (!now.equals(SILENCE)) {
            byte[] body = now.body().getBytes(UTF_8);
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.sendResponseHeaders(now.status(), body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        }
    }
}
