package org.crier.formatter.archive;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Remembers for as long as one preview runs. */
public final class MemoryArchive implements Archive {
    private final Map<String, Map<String, Object>> collections = new HashMap<>();

    @Override
    public <T> Optional<T> get(Shelf<T> shelf, String id) {
        return Optional.ofNullable(records(shelf).get(id)).map(shelf.type()::cast);
    }

    @Override
    public <T> List<T> all(Shelf<T> shelf, String... unneeded) {
        return records(shelf).values().stream().map(shelf.type()::cast).toList();
    }

    @Override
    public <T> void put(Shelf<T> shelf, List<T> records) {
        records.forEach(record -> records(shelf).put(shelf.id().apply(record), record));
    }

    private Map<String, Object> records(Shelf<?> shelf) {
        return collections.computeIfAbsent(shelf.collection(), name -> new LinkedHashMap<>());
    }
}
