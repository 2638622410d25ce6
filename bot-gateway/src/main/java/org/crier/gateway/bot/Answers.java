package org.crier.gateway.bot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.crier.telegram.api.Text;

/** What one update was answered with, so that the update is kept until all of it has gone out. */
public final class Answers {
    private final Replies replies;
    private final List<CompletableFuture<?>> all = new ArrayList<>();
    private final Map<CompletableFuture<?>, Text> texts = new LinkedHashMap<>();
    private String toast = "";

    public Answers(Replies replies) {
        this.replies = replies;
    }

    public void send(long chatId, Text text) {
        CompletableFuture<?> sent = replies.send(chatId, text);
        all.add(sent);
        texts.put(sent, text);
    }

    void edit(long chatId, long messageId, Text text) {
        all.add(replies.edit(chatId, messageId, text));
    }

    void sendFile(long chatId, String fileName, byte[] content, String captionHtml) {
        all.add(replies.sendFile(chatId, fileName, content, captionHtml));
    }

    void toast(String text) {
        toast = text;
    }

    public String toast() {
        return toast;
    }

    public List<Text> unsent() {
        return texts.entrySet().stream()
                .filter(text -> !text.getKey().isDone())
                .map(Map.Entry::getValue)
                .toList();
    }

    public CompletableFuture<Void> allSent() {
        return CompletableFuture.allOf(all.toArray(CompletableFuture<?>[]::new));
    }
}
