package org.crier.formatter.archive;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crier.model.Json;

/** Remembers for as long as one preview runs. */
public final class MemoryArchive implements Archive {
    private final Map<Class<?>, Map<String, Object>> collections = new HashMap<>();

    @Override
    public <T> Optional<T> get(Class<T> type, String id) {
        return Optional.ofNullable(records(type).get(id)).map(type::cast);
    }

    @Override
    public <T> List<T> all(Class<T> type, String... unneeded) {
        return records(type).values().stream().map(type::cast).toList();
    }

    @Override
    public <T> void put(Class<T> type, List<T> records) {
        records.forEach(record ->
                records(type).put(Json.MAPPER.valueToTree(record).path("id").asText(), record));
    }

    private Map<String, Object> records(Class<?> type) {
        return collections.computeIfAbsent(type, unused -> new LinkedHashMap<>());
    }
}
