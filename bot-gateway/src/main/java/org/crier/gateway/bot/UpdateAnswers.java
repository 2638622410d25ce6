package org.crier.gateway.bot;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.crier.telegram.api.Text;
import org.crier.telegram.text.Html;

/** What one update was answered with, so that the update is kept until all of it has gone out. */
public final class UpdateAnswers {
    private final ReplySender replies;
    private final Map<CompletableFuture<?>, Text> queued = new LinkedHashMap<>();
    private String toast = "";

    public UpdateAnswers(ReplySender replies) {
        this.replies = replies;
    }

    public void send(long chatId, Text text) {
        queued.put(replies.send(chatId, text), text);
    }

    void edit(long chatId, long messageId, Text text) {
        queued.put(replies.edit(chatId, messageId, text), text);
    }

    void sendFile(long chatId, String fileName, byte[] content, String captionHtml) {
        queued.put(replies.sendFile(chatId, fileName, content, captionHtml), askAgain(fileName));
    }

    void sendStored(long chatId, String id, String fileName) {
        queued.put(replies.sendStored(chatId, id, fileName), askAgain(fileName));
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

    public CompletableFuture<Void> allSent() {
        return CompletableFuture.allOf(queued.keySet().toArray(CompletableFuture<?>[]::new));
    }
}
