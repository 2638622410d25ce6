package org.crier.dispatcher.push;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.crier.kit.Outages;
import org.crier.kit.topics.Publisher;
import org.crier.model.DaemonThreads;
import org.crier.model.delivery.PushDevices.Device;
import org.crier.telegram.text.Html;
import org.jspecify.annotations.Nullable;

/** Posts one push to one device. */
@Singleton
public class PushSender {
    sealed interface Result {
        record Taken() implements Result {}

        record NotYet(String reason, Instant notBefore) implements Result {}

        record Refused(String reason) implements Result {}
    }

    private static final Duration TIMEOUT = Duration.ofSeconds(10);
    private static final Duration AFTER_SILENCE = Duration.ofSeconds(30);
    private static final Duration LONGEST_WAIT = Duration.ofDays(1);

    /** For a service that refuses a payload which the standard allows. */
    private static final int FEWEST_BYTES = 1000;

    private final PushDeviceService devices;
    private final VapidSigner vapid;
    private final Publisher publisher;
    private final Clock clock;
    private final ExecutorService worker = Executors.newSingleThreadExecutor(new DaemonThreads("push-answers"));

    /** By endpoint. A device that was told to wait, or does not answer, is not asked for the next message either. */
    private final Cache<String, Result.NotYet> waiting = Caffeine.newBuilder()
            .expireAfterWrite(LONGEST_WAIT)
            .maximumSize(20_000)
            .executor(Runnable::run)
            .build();

    /** Made when first needed: most installations start with no subscription. */
    private @Nullable HttpClient http;

    public PushSender(PushDeviceService devices, VapidSigner vapid, Publisher publisher, Clock clock) {
        this.devices = devices;
        this.vapid = vapid;
        this.publisher = publisher;
        this.clock = clock;
    }

    /** The future never fails, and what follows it may block. */
    CompletableFuture<Result> send(long chatId, Device device, Push push) {
        Result.NotYet rest = waiting.getIfPresent(device.endpoint());
        if (rest != null && rest.notBefore().isAfter(clock.instant())) {
            return CompletableFuture.completedFuture(rest);
        }
        return post(device, push, PushNotification.MOST_BYTES)
                .thenCompose(response -> response.statusCode() == 413
                        ? post(device, push, FEWEST_BYTES)
                        : CompletableFuture.completedFuture(response))
                .handleAsync(
                        (response, thrown) -> thrown == null
                                ? Outages.await(() -> react(chatId, device, response))
                                : rest(device, "the push service does not answer", AFTER_SILENCE),
                        worker);
    }

    private CompletableFuture<HttpResponse<Void>> post(Device device, Push push, int mostBytes) {
        URI endpoint = URI.create(device.endpoint());
        HttpRequest request = HttpRequest.newBuilder(endpoint)
                .timeout(TIMEOUT)
                .header(
                        "TTL",
                        String.valueOf(Math.max(
                                1,
                                Duration.between(clock.instant(), push.expiresAt())
                                        .toSeconds())))
                .header("Urgency", push.urgent() ? "high" : "normal")
                .header("Topic", push.notification().tag())
                .header("Content-Encoding", "aes128gcm")
                .header("Content-Type", "application/octet-stream")
                .header("Authorization", vapid.authorization(endpoint))
                .POST(HttpRequest.BodyPublishers.ofByteArray(
                        vapid.encrypt(push.notification().payload(mostBytes), device)))
                .build();
        return client().sendAsync(request, HttpResponse.BodyHandlers.discarding())
                .orTimeout(TIMEOUT.toSeconds() + 1, TimeUnit.SECONDS);
    }

    private Result react(long chatId, Device device, HttpResponse<Void> response) {
        int status = response.statusCode();
        String reason = "the push service answered " + status;
        if (status / 100 == 2) {
            return new Result.Taken();
        }
        if (status == 404 || status == 410) {
            devices.remove(chatId, device.endpoint());
            return new Result.Refused(WebPushChannel.NO_BROWSER);
        }
        if (status == 429 || status == 406 || status == 408 || status >= 500) {
            return rest(
                    device,
                    reason,
                    response.headers()
                            .firstValue("Retry-After")
                            .map(this::retryAfter)
                            .orElse(Duration.ZERO));
        }
        if (status == 401 || status == 403) {
            publisher.alert(
                    "vapid/" + LocalDate.now(clock),
                    "⚠️ " + Html.bold("A push service refuses Crier's key")
                            + "\nSubscriptions are kept. Has VAPID_PRIVATE_KEY or CRIER_SECRET changed, or is VAPID_EMAIL missing?");
        }
        return new Result.Refused(reason);
    }

    private Result rest(Device device, String reason, Duration length) {
        Result.NotYet rest = new Result.NotYet(
                reason, clock.instant().plus(length.compareTo(LONGEST_WAIT) > 0 ? LONGEST_WAIT : length));
        waiting.put(device.endpoint(), rest);
        return rest;
    }

    /** In seconds, or as a date. */
    private Duration retryAfter(String header) {
        String value = header.strip();
        try {
            return value.matches("\\d{1,12}")
                    ? Duration.ofSeconds(Long.parseLong(value))
                    : Duration.between(
                            clock.instant(),
                            ZonedDateTime.parse(value, DateTimeFormatter.RFC_1123_DATE_TIME)
                                    .toInstant());
        } catch (DateTimeParseException unreadable) {
            return AFTER_SILENCE;
        }
    }

    private synchronized HttpClient client() {
        if (http == null) {
            http = HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .followRedirects(HttpClient.Redirect.NEVER)
                    .connectTimeout(TIMEOUT)
                    .build();
        }
        return http;
    }
}
