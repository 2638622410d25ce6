package org.crier.formatter.pipeline;

import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.crier.formatter.markup.Vocabulary;
import org.crier.formatter.markup.WordMatcher;
import org.crier.formatter.reading.NoticeReader;
import org.crier.model.DaemonThreads;
import org.crier.model.notice.RawNotice;

/**
 * Lets a notice wait for the model while those of other companies go on. One with the company, the title or the id of a waiting
 * notice stays behind it; a title's first unknown word is taken for a company.
 * A notice that waits is not acknowledged, so it is read again after a crash.
 */
@Singleton
class NoticeQueue {
    private static final int MOST_WAITING = 200;
    private static final int MOST_WAITING_BYTES = 10 * 1024 * 1024;

    private final Semaphore room = new Semaphore(MOST_WAITING_BYTES);
    private final ExecutorService inTurn = Executors.newSingleThreadExecutor(new DaemonThreads("notices"));

    /** For each company, title and id, the last notice that has it and is not yet handled. */
    private final Map<String, CompletableFuture<Void>> last = new ConcurrentHashMap<>();

    boolean isEmpty() {
        return last.isEmpty();
    }

    /**
     * Blocks while too much is waiting. Only the consumer's thread may call it.
     *
     * @param asking starts whatever the notice has to wait for
     */
    CompletableFuture<Void> add(RawNotice raw, int bytes, Supplier<CompletableFuture<?>> asking, Runnable handling)
            throws InterruptedException {
        int share = Math.min(Math.max(bytes, MOST_WAITING_BYTES / MOST_WAITING), MOST_WAITING_BYTES);
        room.acquire(share);
        List<String> keys = Stream.of(
                        Stream.of(raw.key(), WordMatcher.key(raw.title())),
                        NoticeReader.companyOf(raw).stream()
                                .flatMap(company ->
                                        WordMatcher.of(company).stream().limit(1)),
                        WordMatcher.of(raw.title()).stream()
                                .filter(word -> !Vocabulary.looksOrdinary(word) && !Vocabulary.ofNotices(word))
                                .limit(1))
                .flatMap(Function.identity())
                .toList();
        CompletableFuture<Void> handled = CompletableFuture.allOf(Stream.concat(
                                Stream.of(asking.get()),
                                keys.stream().map(last::get).filter(Objects::nonNull))
                        .toArray(CompletableFuture<?>[]::new))
                .thenRunAsync(handling, inTurn);
        keys.forEach(key -> last.put(key, handled));
        return handled.whenComplete((done, failure) -> {
            keys.forEach(key -> last.remove(key, handled));
            room.release(share);
        });
    }

    void onStop(@Observes ShutdownEvent stop) {
        inTurn.shutdownNow();
    }
}
