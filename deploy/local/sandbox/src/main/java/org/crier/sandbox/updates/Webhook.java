package org.crier.sandbox.updates;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.crier.model.Json;
import org.crier.sandbox.wire.Refusal;

/** Posts updates one by one, and repeats each with doubling waits until it is taken. It posts only to this machine. */
final class Webhook {
    private static final Pattern LOOPBACK =
            Pattern.compile("http://(127\\.0\\.0\\.1|localhost)(:\\d{1,5})?(/[\\w./%~?=&-]*)?");
    private static final long FIRST_WAIT_MILLIS = 250;
    private static final long LONGEST_WAIT_MILLIS = 60_000;

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final String url;
    private final String secret;
    private final Updates updates;
    private volatile long lastErrorDate;
    private boolean busy;
    private long waitMillis = FIRST_WAIT_MILLIS;

    Webhook(String url, String secret, Updates updates) {
        Refusal.unless(LOOPBACK.matcher(url).matches(), "bad webhook: the stand-in posts only to http://127.0.0.1");
        Refusal.unless(secret.matches("[\\w-]{0,256}"), "secret token contains unallowed characters");
        this.url = url;
        this.secret = secret;
        this.updates = updates;
    }

    String url() {
        return url;
    }

    ObjectNode addLastError(ObjectNode info) {
        return lastErrorDate == 0
                ? info
                : info.put("last_error_date", lastErrorDate)
                        .put("last_error_message", "Wrong response from the webhook");
    }

    /** Its state is guarded by the lock of {@link Updates}, which the caller holds. */
    void wake() {
        if (!busy) {
            updates.nextFor(this).ifPresent(this::post);
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The last stage handles every outcome.
    private void post(ObjectNode update) {
        busy = true;
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url))
                .timeout(Duration.ofSeconds(30))
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofByteArray(Json.bytes(update)));
        if (!secret.isEmpty()) {
            request.header("X-Telegram-Bot-Api-Secret-Token", secret);
        }
        http.sendAsync(request.build(), HttpResponse.BodyHandlers.discarding())
                .whenComplete(
                        (response, failure) -> settle(update, failure == null && response.statusCode() / 100 == 2));
    }

    private void settle(ObjectNode update, boolean taken) {
        if (taken) {
            updates.confirm(update);
        } else {
            lastErrorDate = Instant.now().getEpochSecond();
        }
        long pause = taken ? 0 : waitMillis;
        waitMillis = taken ? FIRST_WAIT_MILLIS : Math.min(waitMillis * 2, LONGEST_WAIT_MILLIS);
        CompletableFuture.delayedExecutor(pause, TimeUnit.MILLISECONDS, Runnable::run)
                .execute(() -> {
                    synchronized (updates) {
                        busy = false;
                        wake();
                    }
                });
    }
}
