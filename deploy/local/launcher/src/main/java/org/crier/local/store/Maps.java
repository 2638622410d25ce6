package org.crier.local.store;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.type.ByteArrayDataType;
import org.h2.mvstore.type.StringDataType;

/**
 * Sorted maps in one MVStore file. Committing that after each write is slow and bloats it, so a write goes to the
 * journal, and the file gets many at once in a checkpoint. Writers hold this object's lock; readers need none.
 */
final class Maps implements Closeable {
    private static final int MOST_UNSAVED_BYTES = 8 << 20;
    private static final int LEAST_FILL_PERCENT = 50;
    private static final int MOST_BYTES_MOVED = 4 << 20;

    private final Map<String, MVMap<String, byte[]>> open = new ConcurrentHashMap<>();
    private final MVStore store;
    private final Journal journal;
    private long journalled;

    Maps(Path folder) throws IOException {
        store = new MVStore.Builder()
                .fileName(Files.createDirectories(folder).resolve("store.mv").toString())
                .autoCommitDisabled()
                .autoCommitBufferSize(0)
                .cacheSize(8)
                .pageSplitSize(4096)
                .compress()
                .open();
        // Every checkpoint is forced to disk, so the space of earlier ones can be used again at once.
        store.setRetentionTime(0);
        store.setVersionsToKeep(0);
        journal = new Journal(folder.resolve("journal"));
        Journal.replay(folder.resolve("journal"), this::apply);
        checkpoint();
    }

    MVMap<String, byte[]> named(String name) {
        return open.computeIfAbsent(
                name,
                unused -> store.openMap(
                        name,
                        new MVMap.Builder<String, byte[]>()
                                .keyType(StringDataType.INSTANCE)
                                .valueType(ByteArrayDataType.INSTANCE)));
    }

    /** Keeps what is readable now from being overwritten, until the returned action is run. */
    Runnable pin() {
        MVStore.TxCounter version = store.registerVersionUsage();
        return () -> store.deregisterVersionUsage(version);
    }

    /** After a crash, either all of these have happened or none. */
    synchronized void write(List<Journal.Change> changes) {
        orStop(() -> journal.append(changes));
        for (Journal.Change change : changes) {
            apply(change);
            journalled += change.key().length() + (change.value() == null ? 0 : change.value().length);
        }
        if (Math.max(journalled, store.getUnsavedMemory()) > MOST_UNSAVED_BYTES) {
            checkpoint();
        }
    }

    /** Call this before a write is acknowledged. */
    synchronized void flush() {
        orStop(journal::flush);
    }

    synchronized void clear(Collection<String> names) {
        checkpoint();
        names.forEach(name -> named(name).clear());
        checkpoint();
    }

    /** Also moves what still lives out of nearly empty parts of the file, which keeps its size in bounds. */
    synchronized void checkpoint() {
        flush();
        store.compact(LEAST_FILL_PERCENT, MOST_BYTES_MOVED);
        if (store.hasUnsavedChanges()) {
            store.commit();
            store.sync();
            orStop(journal::clear);
        }
        journalled = 0;
    }

    long fileSize() {
        return store.getFileStore().size();
    }

    @Override
    public synchronized void close() throws IOException {
        try (journal) {
            checkpoint();
            store.close();
        }
    }

    private void apply(Journal.Change change) {
        if (change.value() == null) {
            named(change.map()).remove(change.key());
        } else {
            named(change.map()).put(change.key(), change.value());
        }
    }

    private interface Writing {
        void run() throws IOException;
    }

    /** A gap in the journal would hide every later write from the replay, so after one nothing more is accepted. */
    private void orStop(Writing writing) {
        try {
            writing.run();
        } catch (IOException e) {
            store.closeImmediately();
            throw new UncheckedIOException("The embedded database cannot write; free some disk space and restart", e);
        }
    }
}
