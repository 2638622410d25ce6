package org.crier.gateway.bot;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongFunction;
import org.crier.kit.StoredFileSender;
import org.crier.telegram.api.BotApi;
import org.crier.telegram.api.Failure;
import org.crier.telegram.api.TelegramException;
import org.crier.telegram.api.Text;
import org.crier.telegram.text.Html;
import org.crier.telegram.text.Splitter;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

@Singleton
class PacedReplySender implements ReplySender {
    private static final Logger LOG = Logger.getLogger(PacedReplySender.class);

    private final BotApi api;
    private final StoredFileSender files;
    private final ReplyCaller calls;
    private final boolean urgent;

    @Inject
    PacedReplySender(BotApi api, StoredFileSender files, ReplyCaller calls) {
        this(api, files, calls, true);
    }

    private PacedReplySender(BotApi api, StoredFileSender files, ReplyCaller calls, boolean urgent) {
        this.urgent = urgent;
        this.api = api;
        this.files = files;
        this.calls = calls;
    }

    @Override
    public ReplySender inTopic(@Nullable Long topic) {
        return topic == null ? this : new PacedReplySender(api.inTopic(topic), files, calls, urgent);
    }

    @Override
    public ReplySender givingWay() {
        return new PacedReplySender(api, files, calls, false);
    }

    @Override
    public CompletableFuture<Optional<Long>> send(long chatId, Text text) {
        return queued(chatId, chat -> sendAll(chat, text.split(Splitter.Limits.MESSAGE)));
    }

    @Override
    public CompletableFuture<Optional<Long>> edit(long chatId, long messageId, Text text) {
        return queued(
                chatId,
                chat -> chat != chatId
                        ? sendAll(chat, text.split(Splitter.Limits.MESSAGE))
                        : calls.call(chat, urgent, false, () -> api.edit(chat, messageId, text))
                                .exceptionallyCompose(thrown ->
                                        TelegramException.failureOf(thrown).kind() == Failure.Kind.NOT_MODIFIED
                                                ? CompletableFuture.completedFuture(messageId)
                                                : sendAll(chat, text.split(Splitter.Limits.MESSAGE))));
    }

    @Override
    public CompletableFuture<Optional<Long>> sendFile(
            long chatId, String fileName, byte[] content, String captionHtml) {
        return queued(
                chatId,
                chat -> calls.call(chat, urgent, true, () -> api.sendDocument(chat, fileName, content, captionHtml)));
    }

    @Override
    public CompletableFuture<Optional<Long>> sendShared(long chatId, StoredFileSender.Outgoing file) {
        Text excuse =
                Text.html("I cannot send " + Html.code(file.name()) + " just now. Please try again later.", List.of());
        return queued(
                chatId,
                chat -> files.<Long>send(
                                api,
                                chat,
                                file,
                                call -> calls.call(
                                        chat, urgent, true, () -> call.get().thenApply(ids -> ids.get(0))))
                        .exceptionally(thrown -> Optional.empty())
                        .thenCompose(sent -> sent.map(CompletableFuture::completedFuture)
                                .orElseGet(() -> sendAll(chat, List.of(excuse)))));
    }

    /** A message's id means nothing in the supergroup that its chat has become, so a deletion stays with the old chat. */
    @Override
    public CompletableFuture<Optional<Long>> delete(long chatId, long messageId) {
        return queued(
                chatId,
                moved -> calls.call(
                                chatId,
                                urgent,
                                false,
                                () -> api.delete(chatId, messageId).thenApply(deleted -> messageId))
                        .exceptionallyCompose(thrown -> TelegramException.failureOf(thrown)
                                        .description()
                                        .contains("to delete not found")
                                ? CompletableFuture.completedFuture(messageId)
                                : CompletableFuture.failedFuture(thrown)));
    }

    /** @param work is done again with the new id if the group has become a supergroup */
    private CompletableFuture<Optional<Long>> queued(long chatId, LongFunction<CompletableFuture<Long>> work) {
        return calls.queue(
                        chatId,
                        urgent,
                        () -> work.apply(chatId).exceptionallyCompose(thrown -> {
                            Long movedTo = TelegramException.failureOf(thrown).migratedTo();
                            return movedTo == null ? CompletableFuture.failedFuture(thrown) : work.apply(movedTo);
                        }))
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
        CompletableFuture<Long> sent = calls.call(chatId, urgent, true, () -> api.send(chatId, first))
                .exceptionallyCompose(thrown -> {
                    List<Text> mended =
                            first.mended(TelegramException.failureOf(thrown).kind());
                    return mended.isEmpty() ? CompletableFuture.failedFuture(thrown) : sendAll(chatId, mended);
                });
        return parts.size() == 1
                ? sent
                : sent.thenCompose(id -> calls.pauseBetweenParts(chatId))
                        .thenCompose(waited -> sendAll(chatId, parts.subList(1, parts.size())));
    }
}
