package org.crier.local.store;

/** Hears what the operator must know about the disk under an embedded store. */
public interface StorageListener {
    /** Writes are refused for now, or accepted again. */
    void changed(String message);

    /** A write failed halfway. The store answers nothing more, and all that it confirmed is there at its next start. */
    void failed(String message);
}
