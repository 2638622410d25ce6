package org.crier.runtime.store;

import com.mongodb.client.MongoCursor;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.bson.Document;
import org.crier.model.DaemonThreads;

/** Fetches a cursor's next batch while the caller works on the last, so that neither waits for the other. */
final class ReadAhead implements AutoCloseable {
    private static final Executor THREADS = Executors.newCachedThreadPool(new DaemonThreads("read-ahead"));

    private final MongoCursor<Document> cursor;
    private final int size;
    private CompletableFuture<List<Document>> coming;

    ReadAhead(MongoCursor<Document> cursor, int size) {
        this.cursor = cursor;
        this.size = size;
        this.coming = CompletableFuture.completedFuture(fetch(cursor, size));
    }

    /** Empty at the end. */
    List<Document> next() {
        try {
            List<Document> batch = coming.join();
            coming = batch.size() < size
                    ? CompletableFuture.completedFuture(List.of())
                    : CompletableFuture.supplyAsync(() -> fetch(cursor, size), THREADS);
            return batch;
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    @Override
    public void close() {
        coming.exceptionally(failure -> List.of()).join();
        cursor.close();
    }

    private static List<Document> fetch(MongoCursor<Document> cursor, int size) {
        List<Document> batch = new ArrayList<>();
        while (batch.size() < size && cursor.hasNext()) {
            batch.add(cursor.next());
        }
        return batch;
    }
}
