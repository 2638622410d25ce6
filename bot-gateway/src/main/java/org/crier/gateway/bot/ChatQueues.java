package org.crier.gateway.bot;

import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Runs the work of one chat in order, and that of different chats side by side. */
public final class ChatQueues {
    private final Map<Long, CompletableFuture<?>> tails = new ConcurrentHashMap<>();

    /** @param rest how long the chat's next work waits after this */
    @SuppressWarnings("FutureReturnValueIgnored") // Forgetting the tail cannot fail.
    public <T> CompletableFuture<T> add(long chatId, Duration rest, Supplier<CompletableFuture<T>> work) {
        CompletableFuture<Boolean> free = new CompletableFuture<>();
        CompletableFuture<?> before =
                Objects.requireNonNullElse(tails.put(chatId, free), CompletableFuture.completedFuture(true));
        free.thenRun(() -> tails.remove(chatId, free));
        return before.thenCompose(unused -> work.get())
                .whenComplete(
                        (result, failure) -> free.completeOnTimeout(true, rest.toMillis(), TimeUnit.MILLISECONDS));
    }
}
