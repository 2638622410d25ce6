package org.crier.dispatcher.push;

import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.crier.dispatcher.sending.DeliveryChannel;
import org.crier.dispatcher.sending.RecipientText;
import org.crier.dispatcher.sending.SendResult;
import org.crier.dispatcher.sending.SendTask;
import org.crier.kit.Outages;
import org.crier.model.delivery.PushDevices.Device;
import org.crier.model.message.Channel;
import org.crier.model.message.ChannelId;
import org.crier.model.message.FormattedNotice;
import org.crier.runtime.settings.Installation;

/** Sends a delivery by Web Push, to all of a person's devices at once. It is sent as soon as one of them has it. */
@Singleton
public class WebPushChannel implements DeliveryChannel {
    static final String NO_BROWSER = "no browser is subscribed any more";

    private static final Duration KEPT_FOR = Duration.ofDays(3);

    /** Push has no message ids. This anchor only says that a device got the message. */
    private static final SendResult REACHED = new SendResult.Sent(List.of(), 1, 0L, true);

    private final PushDeviceService devices;
    private final PushDeviceRepository subscriptions;
    private final PushSender sender;
    private final OwedPushService owed;
    private final Installation installation;
    private final Clock clock;
    private final ExecutorService worker = Executors.newSingleThreadExecutor();

    public WebPushChannel(
            PushDeviceService devices,
            PushDeviceRepository subscriptions,
            PushSender sender,
            OwedPushService owed,
            Installation installation,
            Clock clock) {
        this.devices = devices;
        this.subscriptions = subscriptions;
        this.sender = sender;
        this.owed = owed;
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
        return owed.erase(chatId) + (subscriptions.deleteById(chatId) ? 1 : 0);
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
        if (!task.wanted().getAsBoolean()) {
            return CompletableFuture.completedFuture(new SendResult.Unsent());
        }
        if (wording.form() == RecipientText.Form.EDIT) {
            // A corrected word is not worth a second notification.
            return CompletableFuture.completedFuture(REACHED);
        }
        Instant latest = clock.instant().plus(KEPT_FOR);
        Instant expiry = task.message().expiresAt();
        Push push = new Push(
                PushNotification.of(task.message(), wording.html(), installation.publicUrl(), task.silent()),
                task.urgent(),
                expiry == null || expiry.isAfter(latest) ? latest : expiry);
        task.calls().addAndGet(own.size());
        List<CompletableFuture<PushSender.Result>> pending = own.stream()
                .map(device -> sender.send(task.address(), device, push))
                .toList();
        return CompletableFuture.allOf(pending.toArray(CompletableFuture<?>[]::new))
                .thenApplyAsync(
                        all -> {
                            List<PushSender.Result> results = pending.stream()
                                    .map(CompletableFuture::join)
                                    .toList();
                            if (!results.contains(new PushSender.Result.Taken())) {
                                return unsent(results);
                            }
                            for (int index = 0; index < own.size(); index++) {
                                Device device = own.get(index);
                                PushSender.Result result = results.get(index);
                                Outages.waitOut(() -> owed.note(task, device.endpoint(), push, result));
                            }
                            return REACHED;
                        },
                        worker);
    }

    /** It waits no longer than the device that is free first. */
    private SendResult unsent(List<PushSender.Result> results) {
        String refusal = NO_BROWSER;
        PushSender.Result.NotYet soonest = null;
        for (PushSender.Result result : results) {
            if (result instanceof PushSender.Result.Refused refused) {
                refusal = refused.reason();
            } else if (result instanceof PushSender.Result.NotYet notYet
                    && (soonest == null || notYet.notBefore().isBefore(soonest.notBefore()))) {
                soonest = notYet;
            }
        }
        return soonest == null
                ? new SendResult.Failed(refusal, SendResult.Scope.NEITHER)
                : new SendResult.Later(
                        soonest.reason(),
                        Duration.between(clock.instant(), soonest.notBefore()).plusSeconds(1));
    }
}
