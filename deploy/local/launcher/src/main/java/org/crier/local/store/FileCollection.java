package org.crier.local.store;

import de.bwaldvogel.mongo.MongoDatabase;
import de.bwaldvogel.mongo.backend.AbstractMongoCollection;
import de.bwaldvogel.mongo.backend.CollectionOptions;
import de.bwaldvogel.mongo.backend.CursorRegistry;
import de.bwaldvogel.mongo.backend.DocumentWithPosition;
import de.bwaldvogel.mongo.backend.Index;
import de.bwaldvogel.mongo.backend.IndexKey;
import de.bwaldvogel.mongo.backend.Missing;
import de.bwaldvogel.mongo.backend.QueryResult;
import de.bwaldvogel.mongo.bson.Document;
import de.bwaldvogel.mongo.exception.DuplicateKeyError;
import de.bwaldvogel.mongo.exception.MongoServerException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A {@link Table} as mongo-java-server sees a collection. A document's position is its key. */
final class FileCollection extends AbstractMongoCollection<String> {
    private final Table table;
    private final Cursors cursors;
    private final Map<String, Index<String>> unique = new ConcurrentHashMap<>();

    FileCollection(MongoDatabase database, String name, CollectionOptions options, Maps maps, Cursors cursors) {
        super(database, name, options, new CursorRegistry());
        this.table = new Table(maps, database.getDatabaseName() + "." + name);
        this.cursors = cursors;
    }

    @Override
    protected QueryResult matchDocuments(
            Document filter, @Nullable Document order, int skip, int limit, int batchSize, @Nullable Document fields) {
        Supplier<Stream<Table.Row>> rows = () -> {
            Stream<Table.Row> page = matches(
                            filter,
                            order,
                            limit > 0 ? (long) skip + limit : Integer.MAX_VALUE,
                            NeededFields.of(filter, order, fields))
                    .skip(Math.max(0, skip));
            Stream<Table.Row> limited = limit > 0 ? page.limit(limit) : page;
            if (fields == null || fields.isEmpty()) {
                return limited;
            }

            return limited.map(row -> new Table.Row(row.key(), project(row.document(), fields), row.bytes()));
        };
        return batchSize > 0
                ? cursors.first(rows, batchSize)
                : new QueryResult(() -> rows.get().map(Table.Row::document).iterator());
    }

    long countMatches(Document filter) {
        return indexes()
                .count(filter)
                .orElseGet(() -> matches(
                                filter, null, Integer.MAX_VALUE, NeededFields.of(filter, null, new Document("_id", 1)))
                        .count());
    }

    private IndexAnswers indexes() {
        return new IndexAnswers(table);
    }

    @Override
    public Document handleDistinct(Document command) {
        return (command.get("query") instanceof Document filter
                        ? indexes().distinctTexts(String.valueOf(command.get("key")), filter)
                        : Optional.<List<String>>empty())
                .map(texts -> new Document("values", texts).append("ok", 1.0))
                .orElseGet(() -> super.handleDistinct(command));
    }

    private Document project(Document document, Document fields) {
        Document projected = matchDocumentsFromStream(Stream.of(document), new Document(), null, 0, 0, 0, fields)
                .iterator()
                .next();
        // The library leaves a marker, which it cannot send, where a sliced field is absent.
        projected.values().removeIf(Missing.class::isInstance);
        return projected;
    }

    private Stream<Table.Row> matches(Document filter, @Nullable Document order, long needed, NeededFields read) {
        Predicate<Document> compiled = new FilterCompiler(this::documentMatchesQuery).compile(filter);
        Predicate<Table.Row> matches = row -> compiled.test(row.document());
        Comparator<Document> comparator = deriveComparator(order);
        if (order == null || comparator == null || (order.equals(new Document("_id", 1)) && table.inOrder(filter))) {
            return table.candidates(filter, read).filter(matches);
        }
        Optional<Stream<Table.Row>> byIndex = indexes().sorted(filter, order, needed, read);
        if (byIndex.isPresent()) {
            return byIndex.get().filter(matches);
        }
        // Only the fields that decide the order are held, and only of the rows that can still be among the first.
        Comparator<Table.Row> ranking =
                Comparator.comparing(Table.Row::document, comparator).thenComparing(Table.Row::key);
        Set<String> deciding =
                order.keySet().stream().map(path -> path.split("\\.")[0]).collect(Collectors.toSet());
        PriorityQueue<Table.Row> first = new PriorityQueue<>(ranking.reversed());
        table.candidates(filter, read).filter(matches).forEach(row -> {
            row.document().keySet().retainAll(deciding);
            first.add(row);
            if (first.size() > needed) {
                first.remove();
            }
        });
        List<String> keys = first.stream().sorted(ranking).map(Table.Row::key).toList();
        return keys.stream()
                .map(key -> table.get(key, read))
                .filter(Objects::nonNull)
                .filter(matches);
    }

    /** Each field of an index is indexed on its own, and a query takes the narrowest. */
    @Override
    public void addIndex(Index<String> index) {
        List<String> fields = index.getKeys().stream()
                .map(IndexKey::getKey)
                .filter(field -> !field.equals("_id"))
                .toList();
        fields.forEach(table::index);
        if (index.isUnique() && !fields.isEmpty()) {
            unique.put(index.getName(), index);
        }
    }

    @Override
    public void dropIndex(String name) {
        unique.remove(name);
    }

    @Override
    protected String addDocumentInternal(Document document) {
        String key = Keys.of(getIdField() == null ? UUID.randomUUID().toString() : document.get(getIdField()));
        if (table.get(key) != null) {
            throw new DuplicateKeyError(this, "_id_");
        }
        put(key, null, document);
        return key;
    }

    @Override
    protected void handleUpdate(String key, Document before, Document after) {
        put(key, before, after);
    }

    private void put(String key, @Nullable Document before, Document after) {
        for (Index<String> index : unique.values()) {
            String field = index.getKeys().get(0).getKey();
            if (table.candidates(new Document(field, after.get(field)))
                    .anyMatch(other -> !other.key().equals(key)
                            && !Collections.disjoint(
                                    index.getKeyValues(other.document()), index.getKeyValues(after)))) {
                throw new DuplicateKeyError(this, index.getName());
            }
        }
        table.change(key, before, after);
    }

    @Override
    protected void removeDocument(String key) {
        table.change(key, getDocument(key), null);
    }

    @Override
    protected @Nullable Document getDocument(String key) {
        Table.Row row = table.get(key);
        return row == null ? null : row.document();
    }

    @Override
    protected String findDocumentPosition(Document document) {
        return getIdField() == null ? super.findDocumentPosition(document) : Keys.of(document.get(getIdField()));
    }

    @Override
    protected Stream<DocumentWithPosition<String>> streamAllDocumentsWithPosition() {
        return table.candidates(new Document()).map(row -> new DocumentWithPosition<>(row.document(), row.key()));
    }

    @Override
    public int count() {
        return table.size();
    }

    @Override
    public void drop() {
        table.clear();
    }

    @Override
    public void renameTo(MongoDatabase database, String name) {
        throw new MongoServerException("The embedded database cannot rename a collection");
    }

    @Override
    protected boolean tracksDataSize() {
        return false;
    }

    @Override
    protected void updateDataSize(int change) {}

    @Override
    protected int getDataSize() {
        return 0;
    }
}
