package org.crier.sandbox.chats;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.crier.sandbox.markup.RichText;
import org.crier.sandbox.wire.Call;
import org.crier.sandbox.wire.Refusal;

/** Button presses that wait for the bot's answer. */
public final class Presses {
    private static final int LIFETIME_SECONDS = 150;

    private final Map<String, CompletableFuture<String>> waiting = new ConcurrentHashMap<>();

    CompletableFuture<String> expect(String id) {
        CompletableFuture<String> toast = new CompletableFuture<>();
        waiting.put(id, toast);
        return toast.orTimeout(LIFETIME_SECONDS, TimeUnit.SECONDS)
                .whenComplete((text, late) -> waiting.remove(id, toast));
    }

    public boolean answer(Call call) {
        Refusal.unless(RichText.plain(call.text("text")).codePoints() <= 200, "MESSAGE_TOO_LONG");
        CompletableFuture<String> toast = waiting.get(call.text("callback_query_id"));
        Refusal.unless(
                toast != null && toast.complete(call.text("text")),
                "query is too old and response timeout expired or query ID is invalid");
        return true;
    }
}
