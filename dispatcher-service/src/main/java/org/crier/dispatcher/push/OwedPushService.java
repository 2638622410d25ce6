package org.crier.dispatcher.push;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.crier.dispatcher.ledger.FanOutRepository;
import org.crier.dispatcher.push.OwedPushRepository.OwedPush;
import org.crier.dispatcher.sending.SendTask;

/** Goes on trying the devices that missed a push, so that the person's other devices need not wait for them. */
@Singleton
public class OwedPushService {
    private static final int BATCH = 50;
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(10);

    private final OwedPushRepository owedPushes;
    private final PushDeviceService devices;
    private final PushSender sender;
    private final FanOutRepository fanOuts;
    private final Clock clock;

    public OwedPushService(
            OwedPushRepository owedPushes,
            PushDeviceService devices,
            PushSender sender,
            FanOutRepository fanOuts,
            Clock clock) {
        this.owedPushes = owedPushes;
        this.devices = devices;
        this.sender = sender;
        this.fanOuts = fanOuts;
        this.clock = clock;
    }

    /** Notes how one device fared with a push that some device of the person has taken. */
    void note(SendTask task, String endpoint, Push push, PushSender.Result result) {
        String id = OwedPush.idOf(endpoint, push);
        if (result instanceof PushSender.Result.NotYet notYet) {
            owedPushes.persistOrUpdate(
                    new OwedPush(id, task.address(), endpoint, task.message().id(), push, 1, nextTry(1, notYet)));
        } else if (task.message().revision() != null) {
            owedPushes.deleteById(id);
        }
    }

    long erase(long chatId) {
        return owedPushes.erase(chatId);
    }

    /** @return whether more may be due */
    public boolean sendDue() {
        List<OwedPush> due = owedPushes.due(clock.instant(), BATCH);
        List<CompletableFuture<PushSender.Result>> results =
                due.stream().map(this::send).toList();
        for (int index = 0; index < due.size(); index++) {
            OwedPush owed = due.get(index);
            if (results.get(index).join() instanceof PushSender.Result.NotYet notYet) {
                owedPushes.postpone(owed, nextTry(owed.tries() + 1, notYet));
            } else {
                owedPushes.settle(owed);
            }
        }
        return due.size() == BATCH;
    }

    private CompletableFuture<PushSender.Result> send(OwedPush owed) {
        boolean wanted = owed.push().expiresAt().isAfter(clock.instant())
                && fanOuts.cached(owed.messageId())
                        .filter(record -> record.stopped() == null)
                        .isPresent();
        return devices.of(owed.chatId()).stream()
                .filter(device -> wanted && device.endpoint().equals(owed.endpoint()))
                .findFirst()
                .map(device -> sender.send(owed.chatId(), device, owed.push()))
                .orElseGet(() -> CompletableFuture.completedFuture(new PushSender.Result.Refused("no longer wanted")));
    }

    private Instant nextTry(int tries, PushSender.Result.NotYet notYet) {
        Instant own = clock.instant().plusSeconds(Math.min(1L << Math.min(tries, 10), LONGEST_WAIT.toSeconds()));
        return own.isAfter(notYet.notBefore()) ? own : notYet.notBefore();
    }
}
