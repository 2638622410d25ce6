package org.crier.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Answers Gemini's {@code generateContent} and OpenAI's {@code chat/completions} as it is told to, and keeps what it was asked. */
public final class ModelStandIn implements AutoCloseable {
    public record Request(String path, String key, String body) {}

    private record Reply(int status, String body) {}

    private static final Reply SILENCE = new Reply(0, "");

    private final HttpServer server;
    private final List<Request> requests = new CopyOnWriteArrayList<>();
    private volatile Function<Request, Reply> replies = request -> SILENCE;

    public ModelStandIn() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/", this::handle);
        server.start();
        answers("{}");
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/v1beta";
    }

    /** From now on the model says this. */
    public void answers(String text) {
        answers(request -> text);
    }

    /** @param text gives null for a request that is never answered */
    public void answers(Function<Request, @Nullable String> text) {
        replies = request -> {
            String said = text.apply(request);
            return said == null ? SILENCE : new Reply(200, envelope(request, said));
        };
    }

    public void replies(int status, String body) {
        replies = request -> new Reply(status, body);
    }

    public List<Request> requests() {
        return List.copyOf(requests);
    }

    @Override
    public void close() {
        server.stop(0);
    }

    /** Gemini's answer begins with a thought that is not part of it. */
    private static String envelope(Request request, String text) {
        String quoted = text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n");
        return request.path().endsWith("/chat/completions") ? """
                {"id": "c", "model": "m", "choices": [{"index": 0, "finish_reason": "stop", "message": {"role": "assistant", "content": "%s"}}]}
                """.formatted(quoted) : """
                {"candidates": [{"content": {"role": "model", "parts": [{"text": "Let me see.", "thought": true}, {"text": "%s"}]},
                                 "finishReason": "STOP"}],
                 "usageMetadata": {"promptTokenCount": 400, "candidatesTokenCount": 50, "totalTokenCount": 450}}
                """.formatted(quoted);
    }

    private void handle(HttpExchange exchange) throws IOException {
        Headers headers = exchange.getRequestHeaders();
        Request request = new Request(
                exchange.getRequestURI().toString(),
                String.valueOf(
                        headers.getFirst(headers.containsKey("Authorization") ? "Authorization" : "x-goog-api-key")),
                new String(exchange.getRequestBody().readAllBytes(), UTF_8));
        requests.add(request);
        Reply now = replies.apply(request);
        if (!now.equals(SILENCE)) {
            byte[] body = now.body().getBytes(UTF_8);
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.sendResponseHeaders(now.status(), body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        }
    }
}
