package org.crier.formatter.archive;

import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Remembers for as long as one preview or dry run lasts. It can lie over a stored archive, which it only reads. */
public final class MemoryArchive implements Archive {
    /** An empty value stands for a record that was deleted. */
    private final Map<Class<?>, Map<String, Optional<?>>> collections = new HashMap<>();

    private final @Nullable Archive stored;

    public MemoryArchive() {
        this(null);
    }

    public MemoryArchive(@Nullable Archive stored) {
        this.stored = stored;
    }

    @Override
    public <T> Optional<T> get(Class<T> type, String id) {
        Optional<?> own = records(type).get(id);
        return own != null ? own.map(type::cast) : stored == null ? Optional.empty() : stored.get(type, id);
    }

    @Override
    public <T> List<T> all(Class<T> type, String... unneeded) {
        return over(stored == null ? List.of() : stored.all(type, unneeded), type, record -> true);
    }

    @Override
    public <T> List<T> where(Class<T> type, String field, Object value, String... unneeded) {
        return over(
                stored == null ? List.of() : stored.where(type, field, value, unneeded),
                type,
                record -> value.toString().equals(component(record, field)));
    }

    @Override
    public void delete(Class<?> type, String id) {
        records(type).put(id, Optional.empty());
    }

    @Override
    public <T> void put(Class<T> type, List<T> records) {
        records.forEach(record -> records(type).put(component(record, "id"), Optional.of(record)));
    }

    private <T> List<T> over(List<T> below, Class<T> type, Predicate<T> wanted) {
        Map<String, Optional<?>> own = records(type);
        return Stream.concat(
                        below.stream().filter(record -> !own.containsKey(component(record, "id"))),
                        own.values().stream()
                                .flatMap(Optional::stream)
                                .map(type::cast)
                                .filter(wanted))
                .toList();
    }

    private static String component(Object record, String name) {
        try {
            Method accessor = record.getClass().getMethod(name);
            accessor.setAccessible(true);
            return String.valueOf(accessor.invoke(record));
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(name + " is no component of " + record.getClass(), e);
        }
    }

    private Map<String, Optional<?>> records(Class<?> type) {
        return collections.computeIfAbsent(type, unused -> new LinkedHashMap<>());
    }
}
