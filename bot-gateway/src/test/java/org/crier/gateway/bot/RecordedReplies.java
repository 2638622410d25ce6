package org.crier.gateway.bot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import org.crier.kit.StoredFileSender;
import org.crier.model.message.Button;
import org.crier.telegram.api.Text;
import org.crier.telegram.text.Html;

/** Keeps what the bot would have sent. */
public final class RecordedReplies implements ReplySender {
    /** @param file the content of an attached file, else empty */
    public record Said(long chatId, Text text, boolean edit, String file) {
        public String visible() {
            return Html.visible(text.body());
        }

        public List<Button> buttons() {
            return text.buttons().stream().flatMap(List::stream).toList();
        }

        public List<String> labels() {
            return buttons().stream().map(Button::label).toList();
        }
    }

    public final List<Said> said = new CopyOnWriteArrayList<>();
    public final List<Said> deleted = new CopyOnWriteArrayList<>();
    private final Queue<Runnable> unanswered = new ConcurrentLinkedQueue<>();
    private final boolean delivering;

    /** @param delivering false for a Telegram that answers only on {@link #deliver} */
    public RecordedReplies(boolean delivering) {
        this.delivering = delivering;
    }

    public List<String> texts() {
        return said.stream().map(Said::visible).toList();
    }

    @Override
    public ReplySender inTopic(Long topic) {
        return this;
    }

    @Override
    public CompletableFuture<Optional<Long>> send(long chatId, Text text) {
        return record(new Said(chatId, text, false, ""));
    }

    @Override
    public CompletableFuture<Optional<Long>> edit(long chatId, long messageId, Text text) {
        return record(new Said(chatId, text, true, ""));
    }

    @Override
    public CompletableFuture<Optional<Long>> sendFile(
            long chatId, String fileName, byte[] content, String captionHtml) {
        return record(new Said(chatId, Text.html(captionHtml, List.of()), false, new String(content, UTF_8)));
    }

    @Override
    public CompletableFuture<Optional<Long>> sendShared(long chatId, StoredFileSender.Outgoing file) {
        return record(new Said(
                chatId,
                file.caption(),
                false,
                file.content() == null ? file.id() : new String(file.content().get(), UTF_8)));
    }

    @Override
    public CompletableFuture<Optional<Long>> delete(long chatId, long messageId) {
        deleted.add(said.get((int) messageId - 1));
        return CompletableFuture.completedFuture(Optional.of(messageId));
    }

    @Override
    public ReplySender givingWay() {
        return this;
    }

    /** Lets Telegram take the oldest of the messages that it has not answered. */
    public void deliver(int count) {
        for (int each = 0; each < count; each++) {
            unanswered.remove().run();
        }
    }

    public int unanswered() {
        return unanswered.size();
    }

    private synchronized CompletableFuture<Optional<Long>> record(Said message) {
        said.add(message);
        Optional<Long> id = Optional.of((long) said.size());
        CompletableFuture<Optional<Long>> sent = new CompletableFuture<>();
        if (delivering) {
            sent.complete(id);
        } else {
            unanswered.add(() -> sent.complete(id));
        }
        return sent;
    }
}
