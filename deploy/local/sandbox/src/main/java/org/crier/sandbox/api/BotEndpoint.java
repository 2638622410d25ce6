package org.crier.sandbox.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crier.model.Json;
import org.crier.sandbox.chats.FileShelf;
import org.crier.sandbox.wire.Answers;
import org.crier.sandbox.wire.Call;
import org.crier.sandbox.wire.Refusal;
import org.crier.sandbox.wire.Upload;

/** Serves the Bot API. A call on its way there or back, or a long poll, is a timer and holds no thread. */
@SuppressWarnings("FutureReturnValueIgnored") // Every outcome ends in an answer to the exchange.
final class BotEndpoint {
    private static final Pattern PATH = Pattern.compile("(/file)?/bot([^/]*)/(.+)");

    private final Methods methods;
    private final FileShelf files;
    private final Conditions conditions;
    private final ScheduledExecutorService threads;
    private final Map<Integer, LongAdder> refusals = new ConcurrentHashMap<>();

    BotEndpoint(Methods methods, FileShelf files, Conditions conditions, ScheduledExecutorService threads) {
        this.methods = methods;
        this.files = files;
        this.conditions = conditions;
        this.threads = threads;
    }

    long refusals(int code) {
        return refusals.getOrDefault(code, new LongAdder()).sum();
    }

    void handle(HttpExchange exchange) throws IOException {
        Matcher path = PATH.matcher(exchange.getRequestURI().getPath());
        try {
            if (!path.matches()) {
                throw new Refusal(404, "Not Found");
            }
            if (!path.group(2).equals(StandIn.TOKEN)) {
                throw new Refusal(401, "Unauthorized");
            }
            if (path.group(1) != null) {
                Upload file = files.get(path.group(3)).orElseThrow(() -> new Refusal(404, "Not Found"));
                Answers.bytes(exchange, 200, "application/octet-stream", file.content());
            } else {
                Call call = Call.read(path.group(3), exchange);
                travel(() -> arrive(exchange, call));
            }
        } catch (Refusal refusal) {
            refuse(exchange, refusal);
        }
    }

    private void arrive(HttpExchange exchange, Call call) {
        Fault fault = conditions.faultFor(call).orElse(null);
        if (fault instanceof Fault.Refused refused) {
            travel(() -> refuse(exchange, refused.refusal()));
        } else if (fault instanceof Fault.BadGateway) {
            travel(() -> Answers.bytes(exchange, 502, "text/html", "<h1>502 Bad Gateway</h1>".getBytes(UTF_8)));
        } else if (fault instanceof Fault.Disconnected) {
            travel(exchange::close);
        } else {
            perform(call)
                    .whenComplete((result, failure) -> travel(
                            fault != null
                                    ? exchange::close
                                    : () -> {
                                        if (failure == null) {
                                            Answers.json(
                                                    exchange,
                                                    200,
                                                    Json.MAPPER
                                                            .createObjectNode()
                                                            .put("ok", true)
                                                            .putPOJO("result", result));
                                        } else {
                                            refuse(
                                                    exchange,
                                                    failure instanceof Refusal refusal
                                                            ? refusal
                                                            : new Refusal(500, "Internal Server Error: " + failure));
                                        }
                                    }));
        }
    }

    private CompletableFuture<?> perform(Call call) {
        try {
            return methods.perform(call);
        } catch (RuntimeException e) {
            return CompletableFuture.failedFuture(e);
        }
    }

    private void refuse(HttpExchange exchange, Refusal refusal) {
        refusals.computeIfAbsent(refusal.code(), code -> new LongAdder()).increment();
        Answers.json(exchange, refusal.code(), refusal.answer());
    }

    private void travel(Runnable onArrival) {
        threads.schedule(onArrival, conditions.oneWayNanos(), TimeUnit.NANOSECONDS);
    }
}
