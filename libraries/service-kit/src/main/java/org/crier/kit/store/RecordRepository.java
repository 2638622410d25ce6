package org.crier.kit.store;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Projections;
import io.quarkus.mongodb.panache.PanacheMongoRepositoryBase;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.bson.Document;
import org.bson.conversions.Bson;
import org.crier.runtime.store.Store;

/**
 * A Panache repository over a record whose component {@code id} is the key. Each query is a named method of the
 * repository; other classes use those, and the methods that take only ids or records.
 */
public interface RecordRepository<T, I> extends PanacheMongoRepositoryBase<T, I> {

    /** Runs when the service starts. Only a collection's writer makes its indexes. */
    default void ensureIndexes() {}

    default Class<T> entityType() {
        return mongoCollection().getDocumentClass();
    }

    /** For what Panache lacks: atomic updates, cursors in batches, indexes. */
    default Store<T> store() {
        MongoCollection<T> records = mongoCollection();
        return new Store<>(records.withDocumentClass(Document.class), records.getDocumentClass());
    }

    /** @return false, having changed nothing, if the id is taken */
    default boolean insertIfAbsent(T record) {
        return store().insert(record);
    }

    /** Inserts or replaces, in one command. Panache's own would encode each record twice. */
    default void saveAll(Collection<T> records) {
        if (!records.isEmpty()) {
            store().putAll(records);
        }
    }

    default List<T> listByIds(Collection<I> ids) {
        return ids.isEmpty() ? List.of() : list(Filters.in("_id", ids));
    }

    /** For a reader that has no use for some large fields. They read as absent. */
    default List<T> listAllWithout(String... fields) {
        return store().allWithout(Store.ALL, fields);
    }

    /** Those whose time in this field is later, or is the epoch, which stands for "not yet". Likewise without some fields. */
    default List<T> listAfter(String field, Instant time, String... without) {
        return mongoCollection()
                .find(Filters.or(Filters.gt(field, time), Filters.eq(field, Instant.EPOCH)))
                .projection(Projections.exclude(without))
                .into(new ArrayList<>());
    }

    /** Those that have this value in a field, likewise without some fields. */
    default List<T> listWhere(String field, Object value, String... without) {
        return store().allWithout(Filters.eq(field, value), without);
    }

    /** Each text that occurs in this field, once. An index of the field answers it. */
    default List<String> distinctTexts(String field) {
        return mongoCollection()
                .distinct(field, Filters.gte(field, ""), String.class)
                .into(new ArrayList<>());
    }

    /** A part of a list, with the length of the whole. */
    record Slice<T>(List<T> items, long total) {}

    default Slice<T> slice(Bson filter, Bson sort, int offset, int limit) {
        return new Slice<>(listRange(filter, sort, offset, limit), count(filter));
    }

    default List<T> listRange(Bson filter, Bson sort, int offset, int limit) {
        return find(filter, sort).range(offset, offset + limit - 1).list();
    }
}
