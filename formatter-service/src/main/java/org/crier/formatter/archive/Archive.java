package org.crier.formatter.archive;

import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** What the formatter remembers, by the type of record. A preview and an import run without Quarkus, and bring their own. */
public interface Archive {
    <T> Optional<T> get(Class<T> type, String id);

    /** @param unneeded fields that may be left out, to spare memory */
    <T> List<T> all(Class<T> type, String... unneeded);

    /** At least those whose time in this field is later. */
    default <T> List<T> after(Class<T> type, String field, Instant time, String... unneeded) {
        return all(type, unneeded);
    }

    /** Those that have this text or time in an indexed field. */
    <T> List<T> where(Class<T> type, String field, Object value, String... unneeded);

    void delete(Class<?> type, String id);

    <T> void put(Class<T> type, List<T> records);
}
