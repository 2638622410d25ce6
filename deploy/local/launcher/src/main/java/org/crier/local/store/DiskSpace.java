package org.crier.local.store;

import java.nio.file.Path;
import org.crier.model.InvalidInput;

/** The room that the embedded stores keep free, so that a write which has begun can also end. */
public final class DiskSpace {
    /** More than a checkpoint and the largest command need together. */
    private static final long RESERVE_MEGABYTES = 32;

    private DiskSpace() {}

    public static void require(Path folder) {
        InvalidInput.unless(!isFull(folder), fullMessage(folder));
    }

    /** What to tell the operator when a store has had to stop. */
    public static String failureMessage(String store, Path folder, String cause) {
        return isFull(folder)
                ? store + " has stopped. " + fullMessage(folder) + " Then start Crier again."
                : "%s has stopped, since it cannot write to %s (%s). Nothing that was confirmed is lost. Check the disk, then start Crier again."
                        .formatted(store, folder, cause);
    }

    static boolean isFull(Path folder) {
        return folder.toFile().getUsableSpace() >> 20 < RESERVE_MEGABYTES;
    }

    static String fullMessage(Path folder) {
        return "The disk is full: less than %d MB are free at %s. Nothing that was confirmed is lost. Make room there."
                .formatted(RESERVE_MEGABYTES, folder);
    }
}
