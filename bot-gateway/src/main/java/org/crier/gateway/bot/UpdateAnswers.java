package org.crier.gateway.bot;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.crier.telegram.api.Text;
import org.crier.telegram.text.Html;
import org.crier.telegram.text.Splitter;

/** What one update was answered with, so that the update is kept until all of it has gone out. */
public final class UpdateAnswers {
    private final ReplySender replies;
    private final Map<CompletableFuture<?>, Text> queued = new LinkedHashMap<>();
    private String toast = "";
    private long bytes;

    public UpdateAnswers(ReplySender replies) {
        this.replies = replies;
    }

    /** Each message of a long text is queued by itself, so that a restart goes on with the first that was not sent. */
    public void send(long chatId, Text text) {
        ReplySender sender = replies;
        for (Text part : text.split(Splitter.Limits.MESSAGE)) {
            keep(sender.send(chatId, part), part);
            sender = replies.givingWay();
        }
    }

    void edit(long chatId, long messageId, Text text) {
        keep(replies.edit(chatId, messageId, text), text);
    }

    void sendFile(long chatId, String fileName, byte[] content, String captionHtml) {
        bytes += content.length;
        keep(replies.sendFile(chatId, fileName, content, captionHtml), askAgain(fileName));
    }

    private void keep(CompletableFuture<?> sent, Text text) {
        queued.put(sent, text);
        bytes += (long) Character.BYTES * text.body().length();
    }

    /** A file is too large to keep with its update, so after a crash the person is told to ask again. */
    private static Text askAgain(String fileName) {
        return Text.html(
                "I was restarted while sending " + Html.code(fileName) + ". If it has not arrived, please ask again.",
                List.of());
    }

    void toast(String text) {
        toast = text;
    }

    public String toast() {
        return toast;
    }

    public List<Text> unsent() {
        return queued.entrySet().stream()
                .filter(text -> !text.getKey().isDone())
                .map(Map.Entry::getValue)
                .toList();
    }

    /** About how much memory the answers take while they wait. */
    public long bytes() {
        return bytes;
    }

    /**
     * Each time that a message has gone out and others have not, hands those to the keeper, one call after another.
     *
     * @return completes when all messages have gone out
     */
    public CompletableFuture<Void> reportProgress(Consumer<List<Text>> keeper, Executor executor) {
        CompletableFuture<Void> followed = CompletableFuture.allOf();
        for (CompletableFuture<?> sent : queued.keySet()) {
            followed = followed.runAfterBothAsync(
                    sent,
                    () -> Optional.of(unsent()).filter(rest -> !rest.isEmpty()).ifPresent(keeper),
                    executor);
        }
        return followed;
    }
}
