package org.crier.formatter.archive;

import java.util.List;
import java.util.Optional;

/** Reads what is stored, and keeps its own writes to itself. */
public final class TrialArchive implements Archive {
    private final Archive stored;
    private final Archive written = new MemoryArchive();

    public TrialArchive(Archive stored) {
        this.stored = stored;
    }

    @Override
    public <T> Optional<T> get(Class<T> type, String id) {
        return written.get(type, id).or(() -> stored.get(type, id));
    }

    /** Without the trial's own writes, which come after every such read. */
    @Override
    public <T> List<T> all(Class<T> type, String... unneeded) {
        return stored.all(type, unneeded);
    }

    @Override
    public <T> void put(Class<T> type, List<T> records) {
        written.put(type, records);
    }
}
