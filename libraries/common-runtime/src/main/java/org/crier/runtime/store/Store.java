package org.crier.runtime.store;

import com.mongodb.ErrorCategory;
import com.mongodb.MongoWriteException;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.FindOneAndUpdateOptions;
import com.mongodb.client.model.Indexes;
import com.mongodb.client.model.Projections;
import com.mongodb.client.model.ReplaceOneModel;
import com.mongodb.client.model.ReplaceOptions;
import com.mongodb.client.model.ReturnDocument;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.bson.Document;
import org.bson.conversions.Bson;

/** A collection of one record type. */
public record Store<T>(MongoCollection<Document> collection, Class<T> type) {
    public static final Bson ALL = Filters.empty();

    public Optional<T> get(Object id) {
        return first(Filters.eq("_id", id));
    }

    public List<T> getAll(Collection<?> ids) {
        return ids.isEmpty() ? List.of() : find(Filters.in("_id", ids));
    }

    public Optional<T> first(Bson filter) {
        return Optional.ofNullable(collection.find(filter).first()).map(this::read);
    }

    public List<T> find(Bson filter) {
        return collection.find(filter).map(this::read).into(new ArrayList<>());
    }

    /** @param limit 0 for all */
    public List<T> find(Bson filter, Bson sort, int skip, int limit) {
        return collection
                .find(filter)
                .sort(sort)
                .skip(skip)
                .limit(limit)
                .map(this::read)
                .into(new ArrayList<>());
    }

    public List<T> allWithout(Bson filter, String... fields) {
        return collection
                .find(filter)
                .projection(Projections.exclude(fields))
                .map(this::read)
                .into(new ArrayList<>());
    }

    /** Hands over the matches in batches, so that memory does not grow with their number. */
    public void inBatches(Bson filter, int size, Consumer<List<T>> consumer) {
        try (ReadAhead batches =
                new ReadAhead(collection.find(filter).batchSize(size).cursor(), size)) {
            for (List<Document> batch = batches.next(); !batch.isEmpty(); batch = batches.next()) {
                consumer.accept(batch.stream().map(this::read).toList());
            }
        }
    }

    public long count(Bson filter) {
        return collection.countDocuments(filter);
    }

    public void put(T record) {
        putAll(List.of(record));
    }

    /** Inserts or replaces, in one command. */
    public void putAll(Collection<T> records) {
        if (!records.isEmpty()) {
            collection.bulkWrite(records.stream()
                    .map(Documents::of)
                    .map(document -> new ReplaceOneModel<>(
                            Filters.eq("_id", document.get("_id")), document, new ReplaceOptions().upsert(true)))
                    .toList());
        }
    }

    /** @return false, having changed nothing, if the id or a unique key is taken */
    public boolean insert(T record) {
        try {
            collection.insertOne(Documents.of(record));
            return true;
        } catch (MongoWriteException e) {
            if (e.getError().getCategory() == ErrorCategory.DUPLICATE_KEY) {
                return false;
            }
            throw e;
        }
    }

    /** @return whether the document exists */
    public boolean update(Object id, Bson update) {
        return collection.updateOne(Filters.eq("_id", id), update).getMatchedCount() > 0;
    }

    /** Changes one matching document atomically, and returns it as it is afterwards. */
    public Optional<T> updateIf(Bson filter, Bson update) {
        FindOneAndUpdateOptions after = new FindOneAndUpdateOptions().returnDocument(ReturnDocument.AFTER);
        return Optional.ofNullable(collection.findOneAndUpdate(filter, update, after))
                .map(this::read);
    }

    public boolean delete(Object id) {
        return collection.deleteOne(Filters.eq("_id", id)).getDeletedCount() > 0;
    }

    public long deleteAll(Bson filter) {
        return collection.deleteMany(filter).getDeletedCount();
    }

    /** Makes sure of an ascending index. Only the collection's writer calls this, when it starts. */
    public Store<T> indexed(String... fields) {
        collection.createIndex(Indexes.ascending(fields));
        return this;
    }

    private T read(Document document) {
        return Documents.read(document, type);
    }
}
