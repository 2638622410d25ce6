package org.crier.kit.store;

import io.quarkus.arc.All;
import io.quarkus.mongodb.panache.common.MongoDatabaseResolver;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import org.crier.kit.Outages;
import org.crier.runtime.store.Database;

/** Tells Panache the installation's database, whose format has been checked by then, and makes the indexes. */
@Singleton
class DatabaseSetup implements MongoDatabaseResolver {
    private final String name;

    DatabaseSetup(Database database) {
        this.name = database.mongo().getName();
    }

    @Override
    public String resolve() {
        return name;
    }

    void onStart(@Observes @Priority(600) StartupEvent start, @All List<RecordRepository<?, ?>> repositories) {
        repositories.forEach(repository -> Outages.waitOut(repository::ensureIndexes));
    }
}
