package org.crier.local.store;

import de.bwaldvogel.mongo.exception.MongoServerError;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.h2.mvstore.type.ByteArrayDataType;
import org.h2.mvstore.type.StringDataType;
import org.jspecify.annotations.Nullable;

/**
 * Sorted maps in one MVStore file. Committing that after each write is slow and bloats it, so a write goes to the
 * journal, and the file gets many at once in a checkpoint. Writers hold this object's lock; readers need none.
 */
final class Maps implements Closeable {
    private static final int MOST_UNSAVED_BYTES = 8 << 20;
    private static final int LEAST_FILL_PERCENT = 50;
    private static final int MOST_BYTES_MOVED = 4 << 20;
    /** MongoDB's code for the same trouble. */
    private static final int OUT_OF_DISK_SPACE = 14031;

    private final Map<String, MVMap<String, byte[]>> open = new ConcurrentHashMap<>();
    private final MVStore store;
    private final Journal journal;
    private final Path folder;
    private final StorageListener listener;
    private long journalled;
    private boolean full;
    private volatile @Nullable String failure;

    Maps(Path folder, StorageListener listener) throws IOException {
        this.folder = folder;
        this.listener = listener;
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
        forceNames(folder);
        forceNames(folder.toAbsolutePath().resolve(".."));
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

    /** Call this before a command changes anything, so that a full disk refuses it whole. */
    synchronized void requireRoom() {
        if (full != DiskSpace.isFull(folder)) {
            full = !full;
            listener.changed(
                    full
                            ? DiskSpace.fullMessage(folder) + " Crier waits, and then goes on by itself."
                            : "The disk has room again.");
        }
        if (full) {
            throw refusal(DiskSpace.fullMessage(folder));
        }
    }

    /** After a failure, memory holds changes that the disk lacks, so not even a read is answered. */
    void requireWorking() {
        String cause = failure;
        if (cause != null) {
            throw refusal(cause);
        }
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

    /** @return what to {@link #force} before the writes so far are acknowledged */
    synchronized long flush() {
        orStop(journal::flush);
        return journal.flushed();
    }

    /** Needs no lock, so other writers go on meanwhile, and join the next group. */
    void force(long flushed) {
        orStop(() -> journal.force(flushed));
    }

    synchronized void clear(Collection<String> names) {
        checkpoint();
        names.forEach(name -> named(name).clear());
        checkpoint();
    }

    /** Also moves what still lives out of nearly empty parts of the file, which keeps its size in bounds. */
    synchronized void checkpoint() {
        flush();
        orStop(() -> {
            if (!DiskSpace.isFull(folder)) {
                store.compact(LEAST_FILL_PERCENT, MOST_BYTES_MOVED);
            }
            if (store.hasUnsavedChanges()) {
                store.commit();
                store.sync();
            }
            // Also when it held only a torn group, behind which the replay would not find later ones.
            if (!journal.isEmpty()) {
                journal.clear();
            }
        });
        journalled = 0;
    }

    long fileSize() {
        return store.getFileStore().size();
    }

    @Override
    public synchronized void close() throws IOException {
        try (journal) {
            if (failure == null) {
                checkpoint();
                store.close();
            }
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
        requireWorking();
        try {
            writing.run();
        } catch (IOException | MVStoreException e) {
            String message = DiskSpace.failureMessage("The embedded database", folder, String.valueOf(e.getMessage()));
            failure = message;
            store.closeImmediately();
            listener.failed(message);
            throw refusal(message);
        }
    }

    private static MongoServerError refusal(String message) {
        return new MongoServerError(OUT_OF_DISK_SPACE, "OutOfDiskSpace", message);
    }

    /** A new file outlasts a power cut only once its folder has been forced too. */
    private static void forceNames(Path folder) throws IOException {
        try (FileChannel names = FileChannel.open(folder)) {
            names.force(true);
        }
    }
}
