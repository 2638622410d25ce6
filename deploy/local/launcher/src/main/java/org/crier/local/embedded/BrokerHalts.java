package org.crier.local.embedded;

import java.net.BindException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.kafka.common.utils.Exit;
import org.crier.local.store.DiskSpace;
import org.crier.local.store.StorageListener;
import org.jspecify.annotations.Nullable;

/**
 * Kafka halts the process when its folder fails or its controller cannot listen, and would leave only a stack trace.
 * This tells the operator of the first, and lets the launcher outlive the second.
 */
final class BrokerHalts {
    private final Path folder;
    private final StorageListener listener;
    private volatile @Nullable Thread starter;
    private boolean haltedStart;

    BrokerHalts(Path folder, StorageListener listener) {
        this.folder = folder;
        this.listener = listener;
        Exit.setHaltProcedure((status, cause) -> {
            if (Thread.currentThread().equals(starter)) {
                haltedStart = true; // The exception that follows tells the cause.
            } else {
                report(cause);
            }
        });
    }

    /** @return false if the start failed because one of its ports was taken */
    boolean listensAfter(Runnable start) {
        starter = Thread.currentThread();
        haltedStart = false;
        try {
            start.run();
            return true;
        } catch (Exception failure) {
            if (Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
                    .noneMatch(BindException.class::isInstance)) {
                throw failure;
            }
            haltedStart = false;
            return false;
        } finally {
            starter = null;
            if (haltedStart) {
                report(null);
            }
        }
    }

    private void report(@Nullable String cause) {
        listener.failed(
                DiskSpace.failureMessage("The embedded broker", folder, Objects.toString(cause, "its error is above")));
    }
}
