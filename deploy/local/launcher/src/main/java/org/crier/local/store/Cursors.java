package org.crier.local.store;

import de.bwaldvogel.mongo.backend.QueryResult;
import de.bwaldvogel.mongo.bson.Document;
import de.bwaldvogel.mongo.exception.CursorNotFoundException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Results that clients read batch by batch. Only the batch is ever in memory. */
final class Cursors {
    static final int DEFAULT_BATCH = 1000;

    private static final int MOST_BATCH_BYTES = 1 << 20;
    private static final Duration LONGEST_IDLE = Duration.ofMinutes(10);

    private record Open(Iterator<Table.Row> rows, Runnable unpin, long lastUsed) {}

    private final Map<Long, Open> open = new ConcurrentHashMap<>();
    /** A client that outlives a restart must not find another's cursor under its id. */
    private final AtomicLong lastId = new AtomicLong(System.currentTimeMillis() << 10);

    private final Maps maps;

    Cursors(Maps maps) {
        this.maps = maps;
    }

    static Document answer(String namespace, String batchName, QueryResult batch) {
        return new Document(
                        "cursor",
                        new Document("id", batch.getCursorId())
                                .append("ns", namespace)
                                .append(batchName, batch.collectDocuments()))
                .append("ok", 1.0);
    }

    QueryResult first(Supplier<Stream<Table.Row>> rows, int batchSize) {
        Runnable unpin = maps.pin();
        return batch(lastId.incrementAndGet(), () -> rows.get().iterator(), unpin, batchSize);
    }

    QueryResult next(long id, int batchSize) {
        Open cursor = open.remove(id);
        if (cursor == null) {
            throw new CursorNotFoundException(id);
        }
        return batch(id, cursor::rows, cursor.unpin(), batchSize > 0 ? batchSize : DEFAULT_BATCH);
    }

    void close(long id) {
        Optional.ofNullable(open.remove(id)).ifPresent(cursor -> cursor.unpin().run());
    }

    /** A client that was killed never closes its cursors. */
    void closeIdle() {
        open.forEach((id, cursor) -> {
            if (System.nanoTime() - cursor.lastUsed() > LONGEST_IDLE.toNanos()) {
                close(id);
            }
        });
    }

    void closeAll() {
        open.keySet().forEach(this::close);
    }

    private QueryResult batch(long id, Supplier<Iterator<Table.Row>> source, Runnable unpin, int batchSize) {
        try {
            Iterator<Table.Row> rows = source.get();
            List<Document> batch = new ArrayList<>();
            for (int bytes = 0; batch.size() < batchSize && bytes < MOST_BATCH_BYTES && rows.hasNext(); ) {
                Table.Row row = rows.next();
                batch.add(row.document());
                bytes += row.bytes();
            }
            if (!rows.hasNext()) {
                return new QueryResult(batch);
            }
            open.put(id, new Open(rows, unpin, System.nanoTime()));
            return new QueryResult(batch, id);
        } finally {
            if (!open.containsKey(id)) {
                unpin.run();
            }
        }
    }
}
