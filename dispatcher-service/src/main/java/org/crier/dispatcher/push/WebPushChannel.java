package org.crier.dispatcher.push;

import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.crier.dispatcher.sending.DeliveryChannel;
import org.crier.dispatcher.sending.RecipientText;
import org.crier.dispatcher.sending.SendResult;
import org.crier.dispatcher.sending.SendTask;
import org.crier.kit.Outages;
import org.crier.kit.topics.Publisher;
import org.crier.model.Json;
import org.crier.model.delivery.PushDevices.Device;
import org.crier.model.message.Channel;
import org.crier.model.message.ChannelId;
import org.crier.model.message.FormattedNotice;
import org.crier.runtime.settings.Installation;
import org.crier.telegram.text.Html;
import org.jspecify.annotations.Nullable;

/** Sends a delivery by Web Push. Each of a person's devices is one part, so a retry does not repeat it on the others. */
@Singleton
public class WebPushChannel implements DeliveryChannel {
    private static final Duration TIMEOUT = Duration.ofSeconds(10);
    private static final Duration KEPT_FOR = Duration.ofDays(3);

    /** Push has no message ids. This anchor only says that a device got the message. */
    private static final long REACHED = 0;

    private final PushDeviceService devices;
    private final PushDeviceRepository subscriptions;
    private final VapidSigner vapid;
    private final Publisher publisher;
    private final Installation installation;
    private final Clock clock;
    private final ExecutorService worker = Executors.newSingleThreadExecutor();

    /** Made when first needed: most installations start with no subscription. */
    private @Nullable HttpClient http;

    public WebPushChannel(
            PushDeviceService devices,
            PushDeviceRepository subscriptions,
            VapidSigner vapid,
            Publisher publisher,
            Installation installation,
            Clock clock) {
        this.devices = devices;
        this.subscriptions = subscriptions;
        this.vapid = vapid;
        this.publisher = publisher;
        this.installation = installation;
        this.clock = clock;
    }

    @Override
    public ChannelId id() {
        return ChannelId.WEB_PUSH;
    }

    @Override
    public Reach reach(FormattedNotice message) {
        if (message.passesOn() || !subscriptions.any()) {
            return Reach.NOBODY;
        }
        return batch -> {
            Set<Long> withDevice = subscriptions.withDevice(
                    batch.stream().map(Recipient::chatId).toList());
            return recipient -> withDevice.contains(recipient.chatId())
                    && !recipient.preferences().mutedChannels().contains(Channel.WEB_PUSH);
        };
    }

    @Override
    public long erase(long chatId) {
        return subscriptions.deleteById(chatId) ? 1 : 0;
    }

    @Override
    public int capacity() {
        return 50;
    }

    @Override
    public CompletableFuture<SendResult> send(SendTask task) {
        return CompletableFuture.supplyAsync(() -> Outages.await(() -> devices.of(task.address())), worker)
                .thenCompose(own -> push(task, own));
    }

    @PreDestroy
    void stop() {
        worker.shutdownNow();
    }

    private CompletableFuture<SendResult> push(SendTask task, List<Device> own) {
        RecipientText wording = RecipientText.of(task);
        int part = task.row().partsSent();
        if (!task.wanted().getAsBoolean()) {
            return CompletableFuture.completedFuture(new SendResult.Unsent());
        }
        if (wording.form() == RecipientText.Form.EDIT || part >= own.size()) {
            // A corrected word is not worth a second notification.
            boolean reached =
                    wording.form() == RecipientText.Form.EDIT || task.row().anchorId() != null;
            return CompletableFuture.completedFuture(
                    reached
                            ? new SendResult.Sent(List.of(), part, REACHED, true)
                            : new SendResult.Failed("no browser is subscribed any more", SendResult.Scope.NEITHER));
        }
        task.calls().incrementAndGet();
        return client().sendAsync(request(task, wording, own.get(part)), HttpResponse.BodyHandlers.discarding())
                .orTimeout(TIMEOUT.toSeconds() + 1, TimeUnit.SECONDS)
                .handleAsync(
                        (response, thrown) -> thrown == null
                                ? Outages.await(() -> react(task, own, response))
                                : new SendResult.Later("the push service does not answer", Duration.ZERO),
                        worker);
    }

    private HttpRequest request(SendTask task, RecipientText wording, Device device) {
        URI endpoint = URI.create(device.endpoint());
        Instant expiry = Objects.requireNonNullElse(task.message().expiresAt(), Instant.MAX);
        long keepSeconds = Math.max(
                1,
                Math.min(
                        KEPT_FOR.toSeconds(),
                        expiry.getEpochSecond() - clock.instant().getEpochSecond()));
        byte[] payload = Json.bytes(PushNotification.of(task.message(), wording.html(), installation.publicUrl()));
        return HttpRequest.newBuilder(endpoint)
                .timeout(TIMEOUT)
                .header("TTL", String.valueOf(keepSeconds))
                .header("Urgency", task.urgent() ? "high" : "normal")
                .header("Content-Encoding", "aes128gcm")
                .header("Content-Type", "application/octet-stream")
                .header("Authorization", vapid.authorization(endpoint))
                .POST(HttpRequest.BodyPublishers.ofByteArray(vapid.encrypt(payload, device)))
                .build();
    }

    private SendResult react(SendTask task, List<Device> own, HttpResponse<Void> response) {
        int status = response.statusCode();
        int part = task.row().partsSent();
        boolean last = part + 1 == own.size();
        if (status / 100 == 2) {
            return new SendResult.Sent(List.of(), part + 1, REACHED, last);
        }
        if (status == 404 || status == 410) {
            devices.remove(task.address(), own.get(part).endpoint());
            return new SendResult.Sent(List.of(), part, null, false);
        }
        if (status == 429 || status == 406 || status >= 500) {
            long seconds = response.headers()
                    .firstValue("Retry-After")
                    .filter(value -> value.matches("\\d{1,6}"))
                    .map(Long::valueOf)
                    .orElse(0L);
            return new SendResult.Later("the push service answered " + status, Duration.ofSeconds(seconds));
        }
        if (status == 401 || status == 403) {
            publisher.alert(
                    "vapid/" + LocalDate.now(clock),
                    "⚠️ " + Html.bold("A push service refuses Crier's key")
                            + "\nSubscriptions are kept. Has VAPID_PRIVATE_KEY or CRIER_SECRET changed, or is VAPID_EMAIL missing?");
        }
        return last && task.row().anchorId() == null
                ? new SendResult.Failed("the push service answered " + status, SendResult.Scope.NEITHER)
                : new SendResult.Sent(List.of(), part + 1, null, last);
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
