package org.crier.local.store;

import de.bwaldvogel.mongo.MongoDatabase;
import de.bwaldvogel.mongo.backend.AbstractMongoBackend;
import de.bwaldvogel.mongo.backend.QueryResult;
import de.bwaldvogel.mongo.bson.Document;
import io.netty.channel.Channel;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.slf4j.LoggerFactory;

/** Runs the clients' commands: reads side by side, writes one at a time and on the disk before they are answered. */
public final class FileBackend extends AbstractMongoBackend {
    private static final Set<String> WRITES = Set.of(
            "insert",
            "update",
            "delete",
            "findandmodify",
            "create",
            "createindexes",
            "drop",
            "dropindexes",
            "dropdatabase");
    /** Keeps the journal, and so the next start, short. */
    private static final Duration CHECKPOINT_INTERVAL = Duration.ofSeconds(30);

    private static final int DELETES_A_STEP = 1000;

    private final Maps maps;
    private final Cursors cursors;
    private final Timer upkeep = new Timer("store-upkeep", true);

    public FileBackend(Path folder, StorageListener listener) throws IOException {
        maps = new Maps(folder, listener);
        cursors = new Cursors(maps);
        upkeep.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        try {
                            cursors.closeIdle();
                            maps.checkpoint();
                        } catch (RuntimeException e) {
                            LoggerFactory.getLogger(FileBackend.class)
                                    .error("The embedded database cannot save: {}", e.toString());
                        }
                    }
                },
                CHECKPOINT_INTERVAL.toMillis(),
                CHECKPOINT_INTERVAL.toMillis());
    }

    @Override
    public Document handleCommand(Channel channel, String database, String command, Document query) {
        maps.requireWorking();
        if (command.equals("find")) {
            query.putIfAbsent("batchSize", Cursors.DEFAULT_BATCH);
        }
        if (!WRITES.contains(command.toLowerCase(Locale.ROOT))) {
            return pinned(channel, database, command, query);
        }
        try {
            return query.get("deletes") instanceof List<?> deletes
                            && deletes.size() == 1
                            && deletes.get(0) instanceof Document delete
                            && Objects.equals(delete.get("limit"), 0)
                    ? deleteInSteps(channel, database, query, delete)
                    : write(channel, database, command, query);
        } finally {
            // Also after a refusal such as a duplicate key, since the client relies on the write that caused it.
            if (!(query.get("writeConcern") instanceof Document concern && Objects.equals(concern.get("j"), false))) {
                maps.force(maps.flush());
            }
        }
    }

    /** Trimming a ledger must neither keep other writers waiting, nor keep the file from reusing its space. */
    private Document deleteInSteps(Channel channel, String database, Document query, Document delete) {
        delete.put("limit", DELETES_A_STEP);
        int total = 0;
        for (int deleted = DELETES_A_STEP; deleted == DELETES_A_STEP; total += deleted) {
            if (total > 0) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(2));
            }
            deleted = (Integer) write(channel, database, "delete", query).getOrDefault("n", 0);
        }
        return new Document("n", total).append("ok", 1.0);
    }

    private Document write(Channel channel, String database, String command, Document query) {
        synchronized (maps) {
            maps.requireRoom();
            try {
                return pinned(channel, database, command, query);
            } finally {
                maps.flush();
            }
        }
    }

    private Document pinned(Channel channel, String database, String command, Document query) {
        Runnable unpin = maps.pin();
        try {
            return super.handleCommand(channel, database, command, query);
        } finally {
            unpin.run();
        }
    }

    /** Opening a database may write, so it takes the writers' lock, and before any lock of the library's. */
    @Override
    public MongoDatabase resolveDatabase(String name) {
        if (listDatabaseNames().contains(name)) {
            return super.resolveDatabase(name);
        }
        synchronized (maps) {
            return super.resolveDatabase(name);
        }
    }

    @Override
    protected MongoDatabase openOrCreateDatabase(String name) {
        return new FileDatabase(name, maps, cursors);
    }

    @Override
    protected Document handleGetMore(String database, String command, Document query) {
        QueryResult batch = cursors.next(
                ((Number) query.getOrDefault(command, 0)).longValue(),
                ((Number) query.getOrDefault("batchSize", 0)).intValue());
        return Cursors.answer(database + "." + query.get("collection"), "nextBatch", batch);
    }

    @Override
    protected Document handleKillCursors(Document query) {
        ((List<?>) query.getOrDefault("cursors", List.of())).forEach(id -> cursors.close(((Number) id).longValue()));
        return new Document("cursorsKilled", query.get("cursors")).append("ok", 1.0);
    }

    @Override
    public void close() {
        upkeep.cancel();
        cursors.closeAll();
        super.close();
        try {
            maps.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
