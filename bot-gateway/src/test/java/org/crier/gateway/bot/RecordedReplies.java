package org.crier.gateway.bot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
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
    private final boolean delivering;

    /** @param delivering false for a Telegram that never answers */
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
    public CompletableFuture<Optional<Long>> sendStored(long chatId, String id, String fileName) {
        return record(new Said(chatId, Text.html(fileName, List.of()), false, id));
    }

    private CompletableFuture<Optional<Long>> record(Said message) {
        said.add(message);
        return delivering
                ? CompletableFuture.completedFuture(Optional.of((long) said.size()))
                : new CompletableFuture<>();
    }
}
