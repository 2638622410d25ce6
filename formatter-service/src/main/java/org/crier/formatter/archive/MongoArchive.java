package org.crier.formatter.archive;

import com.mongodb.client.model.Projections;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.crier.kit.Outages;
import org.crier.runtime.store.Database;
import org.crier.runtime.store.Documents;
import org.crier.runtime.store.Store;

@Singleton
public class MongoArchive implements Archive {
    private final Database database;

    public MongoArchive(Database database) {
        this.database = database;
    }

    void onStart(@Observes StartupEvent start) {
        Outages.waitOut(() -> database.notices()
                .indexed("publishedAt")
                .indexed("threadId")
                .indexed("driveId")
                .indexed("students.enrollment"));
    }

    @Override
    public <T> Optional<T> get(Shelf<T> shelf, String id) {
        return store(shelf).get(id);
    }

    @Override
    public <T> List<T> all(Shelf<T> shelf, String... unneeded) {
        return store(shelf)
                .collection()
                .find()
                .projection(Projections.exclude(unneeded))
                .map(document -> Documents.read(document, shelf.type()))
                .into(new ArrayList<>());
    }

    @Override
    public <T> void put(Shelf<T> shelf, List<T> records) {
        store(shelf).putAll(records);
    }

    private <T> Store<T> store(Shelf<T> shelf) {
        return database.store(shelf.collection(), shelf.type());
    }
}
