package org.crier.local.embedded;

import java.util.function.Consumer;
import org.crier.local.store.StorageListener;

/** Tells the operator, and ends the process when a store has failed, so that a supervisor can start it afresh. */
public record HaltingStorageListener(Consumer<String> operator) implements StorageListener {
    @Override
    public void changed(String message) {
        operator.accept(message);
    }

    /** An orderly stop would wait for services, which wait for the failed store. */
    @Override
    public void failed(String message) {
        operator.accept(message);
        Runtime.getRuntime().halt(1);
    }
}
