package org.crier.local.store;

import de.bwaldvogel.mongo.bson.Document;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.h2.mvstore.MVMap;
import org.jspecify.annotations.Nullable;

/** One collection's documents by key, with an index for some fields. */
final class Table {
    record Row(String key, Document document, int bytes) {}

    private static final String INDEXES = "indexes";
    private static final byte[] NOTHING = {};

    private final Maps maps;
    private final String name;
    private final MVMap<String, byte[]> documents;
    private final List<String> indexed = new CopyOnWriteArrayList<>();

    Table(Maps maps, String name) {
        this.maps = maps;
        this.name = name;
        this.documents = maps.named(name);
        String prefix = indexName("");
        maps.named(INDEXES).keySet().stream()
                .filter(index -> index.startsWith(prefix))
                .forEach(index -> indexed.add(index.substring(prefix.length())));
    }

    int size() {
        return documents.size();
    }

    @Nullable
    Row get(String key) {
        return get(key, NeededFields.ALL);
    }

    @Nullable
    Row get(String key, NeededFields fields) {
        byte[] bson = documents.get(key);
        return bson == null ? null : new Row(key, fields.decode(bson), bson.length);
    }

    Stream<Row> candidates(Document filter) {
        return candidates(filter, NeededFields.ALL);
    }

    /** Every match of the filter and perhaps more, read only as they are asked for, by the narrowest index. */
    Stream<Row> candidates(Document filter, NeededFields fields) {
        List<Walk> walks = plan(filter);
        if (walks.size() > 1) {
            return walks.stream()
                    .flatMap(Walk::documentKeys)
                    .distinct()
                    .map(key -> get(key, fields))
                    .filter(Objects::nonNull);
        }
        Walk walk = walks.get(0);
        String field = walk.field();
        return walk.keys()
                .map(key -> field == null ? get(key, fields) : listedAt(key, field, walk.ranges(), fields))
                .filter(Objects::nonNull);
    }

    /** Whether the candidates come in the order of their ids. */
    boolean inOrder(Document filter) {
        List<Walk> walks = plan(filter);
        Walk walk = walks.get(0);
        return walks.size() == 1
                && (walk.field() == null
                        || (walk.ranges().size() == 1 && walk.ranges().get(0).isOneValue()));
    }

    long candidateCount(Document filter) {
        return plan(filter).stream().mapToLong(Walk::size).sum();
    }

    Optional<MVMap<String, byte[]>> indexOf(String field) {
        return indexed.contains(field) ? Optional.of(maps.named(indexName(field))) : Optional.empty();
    }

    /** One walk, or one for each alternative of an {@code $or}. */
    private List<Walk> plan(Document filter) {
        List<Walk> best =
                List.of(new Walk(documents, null, Range.of(filter, "_id").orElse(List.of(Range.EVERYTHING))));
        List<List<Walk>> others = new ArrayList<>();
        for (String field : indexed) {
            Range.of(filter, field)
                    .ifPresent(ranges -> others.add(List.of(new Walk(maps.named(indexName(field)), field, ranges))));
        }
        for (Document part : Range.conjuncts(filter)) {
            if (part.get("$or") instanceof List<?> alternatives && !alternatives.isEmpty()) {
                others.add(alternatives.stream()
                        .flatMap(each -> plan((Document) each).stream())
                        .toList());
            }
        }
        for (List<Walk> other : others) {
            best = cost(other) < cost(best) ? other : best;
        }
        return best;
    }

    private static long cost(List<Walk> walks) {
        return walks.stream().mapToLong(Walk::cost).sum();
    }

    /** Inserts, replaces or removes a document, and its index entries with it. */
    void change(String key, @Nullable Document before, @Nullable Document after) {
        List<Journal.Change> changes = new ArrayList<>();
        changes.add(new Journal.Change(name, key, after == null ? null : Keys.encode(after)));
        for (String field : indexed) {
            Set<String> old = before == null ? Set.of() : Keys.inField(before, field);
            Set<String> current = after == null ? Set.of() : Keys.inField(after, field);
            if (!old.equals(current)) {
                old.forEach(value -> changes.add(new Journal.Change(indexName(field), value + key, null)));
                current.forEach(value -> changes.add(new Journal.Change(indexName(field), value + key, NOTHING)));
            }
        }
        maps.write(changes);
    }

    /** The index counts only once it is complete, so a crash halfway does no harm. */
    void index(String field) {
        if (!indexed.contains(field)) {
            candidates(new Document())
                    .forEach(row -> Keys.inField(row.document(), field)
                            .forEach(value -> maps.write(
                                    List.of(new Journal.Change(indexName(field), value + row.key(), NOTHING)))));
            maps.write(List.of(new Journal.Change(INDEXES, indexName(field), NOTHING)));
            indexed.add(field);
        }
    }

    void clear() {
        maps.clear(Stream.concat(Stream.of(name), indexed.stream().map(this::indexName))
                .toList());
    }

    /** A document with an array has several entries, and is given for the first that was asked for. */
    private @Nullable Row listedAt(String entry, String field, List<Range> ranges, NeededFields fields) {
        int split = entry.indexOf(Keys.END) + 1;
        Row row = get(entry.substring(split), fields);
        if (row == null) {
            return null;
        }
        String value = entry.substring(0, split);
        SortedSet<String> values = Keys.inField(row.document(), field);
        boolean repeated = values.contains(value)
                && values.headSet(value).stream()
                        .anyMatch(earlier -> ranges.stream().anyMatch(range -> range.contains(earlier)));
        return repeated ? null : row;
    }

    private String indexName(String field) {
        return name + "$" + field;
    }
}
