package org.crier.formatter.archive;

import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.crier.kit.store.RecordRepository;
import org.crier.runtime.settings.Service;

/** The service's archive, which hands each type of record to its repository. */
@Singleton
public class PanacheArchive implements Archive {
    private final Map<Class<?>, RecordRepository<?, String>> repositories = new HashMap<>();

    public PanacheArchive(@All List<RecordRepository<?, String>> all) {
        all.stream()
                .filter(repository ->
                        Service.ofClass(repository.getClass().getName()).equals(Optional.of(Service.FORMATTER)))
                .forEach(repository -> repositories.put(repository.entityType(), repository));
    }

    @Override
    public <T> Optional<T> get(Class<T> type, String id) {
        return repository(type).findByIdOptional(id);
    }

    @Override
    public <T> List<T> all(Class<T> type, String... unneeded) {
        return repository(type).listAllWithout(unneeded);
    }

    @Override
    public <T> List<T> after(Class<T> type, String field, Instant time, String... unneeded) {
        return repository(type).listAfter(field, time, unneeded);
    }

    @Override
    public <T> void put(Class<T> type, List<T> records) {
        repository(type).saveAll(records);
    }

    @SuppressWarnings("unchecked") // Each repository is kept under its own type.
    private <T> RecordRepository<T, String> repository(Class<T> type) {
        return (RecordRepository<T, String>) Objects.requireNonNull(repositories.get(type), type.getName());
    }

    @Override
    public <T> List<T> where(Class<T> type, String field, Object value, String... unneeded) {
        return repository(type).listWhere(field, value, unneeded);
    }

    @Override
    public void delete(Class<?> type, String id) {
        repository(type).deleteById(id);
    }
}
