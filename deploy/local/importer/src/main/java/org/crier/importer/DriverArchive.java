package org.crier.importer;

import com.mongodb.client.model.Filters;
import io.quarkus.mongodb.panache.common.MongoEntity;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.crier.formatter.archive.Archive;
import org.crier.formatter.offers.OfferChangesRepository;
import org.crier.formatter.offers.OfferRepository;
import org.crier.formatter.offers.OfferService;
import org.crier.model.placement.Offer;
import org.crier.model.placement.OfferChanges;
import org.crier.runtime.store.Database;
import org.crier.runtime.store.Store;

/** The formatter's collections, reached without Quarkus. */
record DriverArchive(Database database) implements Archive {
    @Override
    public <T> Optional<T> get(Class<T> type, String id) {
        return store(type).get(id);
    }

    @Override
    public <T> List<T> all(Class<T> type, String... unneeded) {
        return store(type).allWithout(Store.ALL, unneeded);
    }

    @Override
    public <T> List<T> where(Class<T> type, String field, Object value, String... unneeded) {
        return store(type).indexed(field).allWithout(Filters.eq(field, value), unneeded);
    }

    @Override
    public void delete(Class<?> type, String id) {
        store(type).delete(id);
    }

    @Override
    public <T> void put(Class<T> type, List<T> records) {
        store(type).putAll(records);
    }

    OfferService offers() {
        return new OfferService(
                new OfferRepository() {
                    @Override
                    public Store<Offer> store() {
                        return database.offers();
                    }
                },
                new OfferChangesRepository() {
                    @Override
                    public Store<OfferChanges> store() {
                        return DriverArchive.this.store(OfferChanges.class);
                    }
                },
                this);
    }

    private <T> Store<T> store(Class<T> type) {
        return database.store(
                Objects.requireNonNull(type.getAnnotation(MongoEntity.class)).collection(), type);
    }
}
