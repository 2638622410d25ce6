package org.crier.gateway.bot;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.crier.kit.Delays;
import org.crier.kit.StoredFileSender;
import org.crier.model.message.Copy;
import org.crier.runtime.settings.TelegramSettings;
import org.crier.telegram.api.BotApi;
import org.crier.telegram.api.Failure;
import org.crier.telegram.api.TelegramException;
import org.crier.telegram.api.Text;
import org.crier.telegram.pacing.Pacer;
import org.crier.telegram.text.Html;
import org.crier.telegram.text.Splitter;
import org.jboss.logging.Logger;

@Singleton
class PacedReplySender implements ReplySender {
    private static final Logger LOG = Logger.getLogger(PacedReplySender.class);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(30);

    /** With the longest pause, more than an hour of trying. */
    private static final int MOST_ATTEMPTS = 150;

    private final BotApi api;
    private final StoredFileSender files;
    private final Pacer pacer;
    private final TelegramSettings settings;
    private final Counter floods;
    private final ChatQueues chats = new ChatQueues();

    PacedReplySender(
            BotApi api, StoredFileSender files, Pacer pacer, TelegramSettings settings, MeterRegistry metrics) {
        this.files = files;
        this.api = api;
        this.pacer = pacer;
        this.settings = settings;
        this.floods = metrics.counter("crier.telegram.floods");
    }

    @Override
    public CompletableFuture<Optional<Long>> send(long chatId, Text text) {
        return queued(chatId, () -> sendAll(chatId, text.split(Splitter.Limits.MESSAGE)));
    }

    @Override
    public CompletableFuture<Optional<Long>> edit(long chatId, long messageId, Text text) {
        return queued(
                chatId,
                () -> persist(() -> api.edit(chatId, messageId, text), 1)
                        .exceptionallyCompose(
                                thrown -> TelegramException.failureOf(thrown).kind() == Failure.Kind.NOT_MODIFIED
                                        ? CompletableFuture.completedFuture(messageId)
                                        : sendAll(chatId, text.split(Splitter.Limits.MESSAGE))));
    }

    @Override
    public CompletableFuture<Optional<Long>> sendFile(
            long chatId, String fileName, byte[] content, String captionHtml) {
        return queued(chatId, () -> persist(() -> api.sendDocument(chatId, fileName, content, captionHtml), 1));
    }

    @Override
    public CompletableFuture<Optional<Long>> sendStored(long chatId, String id, String fileName) {
        StoredFileSender.Outgoing file = new StoredFileSender.Outgoing(id, fileName, false, Text.html("", List.of()));
        Text excuse =
                Text.html("I cannot send " + Html.code(fileName) + " just now. Please try again later.", List.of());
        return queued(
                chatId,
                () -> files.<Long>send(
                                api,
                                chatId,
                                file,
                                call -> persist(() -> call.get().thenApply(ids -> ids.get(0)), 1))
                        .exceptionally(thrown -> Optional.empty())
                        .thenCompose(sent -> sent.map(CompletableFuture::completedFuture)
                                .orElseGet(() -> sendAll(chatId, List.of(excuse)))));
    }

    @Override
    public CompletableFuture<Optional<Long>> copy(long chatId, Copy copy) {
        return queued(chatId, () -> persist(() -> api.copy(chatId, copy).thenApply(ids -> ids.get(ids.size() - 1)), 1));
    }

    /** Telegram lets a short burst through, so somebody who taps through a menu need not wait the whole interval. */
    private CompletableFuture<Optional<Long>> queued(long chatId, Supplier<CompletableFuture<Long>> work) {
        return chats.add(chatId, settings.intervalFor(chatId).multipliedBy(2).dividedBy(3), work)
                .thenApply(Optional::of)
                .exceptionally(thrown -> {
                    LOG.warnf(
                            "An answer could not be sent: %s",
                            TelegramException.failureOf(thrown).description());
                    return Optional.empty();
                });
    }

    private CompletableFuture<Long> sendAll(long chatId, List<Text> parts) {
        Text first = parts.get(0);
        CompletableFuture<Long> sent = persist(() -> api.send(chatId, first), 1).exceptionallyCompose(thrown -> {
            List<Text> mended = first.mended(TelegramException.failureOf(thrown).kind());
            return mended.isEmpty() ? CompletableFuture.failedFuture(thrown) : sendAll(chatId, mended);
        });
        return parts.size() == 1
                ? sent
                : sent.thenCompose(id -> Delays.after(settings.intervalFor(chatId)))
                        .thenCompose(waited -> sendAll(chatId, parts.subList(1, parts.size())));
    }

    private CompletableFuture<Long> persist(Supplier<CompletableFuture<Long>> call, int attempt) {
        return pacer.turn(true).thenCompose(turn -> call.get()).exceptionallyCompose(thrown -> {
            Failure failure = TelegramException.failureOf(thrown);
            boolean flood = failure.kind() == Failure.Kind.FLOOD;
            boolean passing = flood
                    || (failure.kind() == Failure.Kind.UNAVAILABLE && thrown.getCause() instanceof TelegramException);
            if (!passing || attempt == MOST_ATTEMPTS) {
                return CompletableFuture.failedFuture(thrown);
            }
            if (flood) {
                floods.increment();
                if (attempt == 1) {
                    pacer.pause(failure.retryAfter());
                }
            }
            Duration backoff = Duration.ofMillis(Math.min(250L << Math.min(attempt, 10), LONGEST_PAUSE.toMillis()));
            return Delays.after(flood ? failure.retryAfter() : backoff)
                    .thenCompose(waited -> persist(call, attempt + 1));
        });
    }
}
