package org.crier.local.store;

import de.bwaldvogel.mongo.bson.Document;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.h2.mvstore.MVMap;

/** What a table's indexes tell without its documents being read. Each answer is empty where they cannot tell. */
record IndexAnswers(Table table) {
    private record Equality(MVMap<String, byte[]> index, String field, String value) {
        Walk walk() {
            return new Walk(index, field, List.of(Range.exactly(value)));
        }
    }

    /** For a filter that only asks indexed fields to equal something. */
    Optional<Long> count(Document filter) {
        List<Equality> conditions = new ArrayList<>();
        for (Document part : Range.conjuncts(filter)) {
            for (String field : part.keySet()) {
                Optional<MVMap<String, byte[]>> index = table.indexOf(field);
                if (index.isPresent() && Keys.isIndexed(part.get(field))) {
                    conditions.add(new Equality(index.get(), field, Keys.of(part.get(field))));
                } else if (!field.equals("$and")) {
                    return Optional.empty();
                }
            }
        }
        if (conditions.size() < 2) {
            return Optional.of(
                    conditions.isEmpty()
                            ? table.size()
                            : conditions.get(0).walk().size());
        }
        conditions.sort(Comparator.comparing(condition -> condition.walk().size()));
        List<Equality> others = conditions.subList(1, conditions.size());
        return Optional.of(conditions
                .get(0)
                .walk()
                .documentKeys()
                .filter(key -> others.stream().allMatch(other -> other.index().containsKey(other.value() + key)))
                .count());
    }

    /** For a filter that lets through every text in the field. Crier asks this of no array of mixed kinds. */
    Optional<List<String>> distinctTexts(String field, Document filter) {
        if (!filter.equals(new Document(field, new Document("$gte", "")))) {
            return Optional.empty();
        }
        return table.indexOf(field).map(index -> {
            List<String> texts = new ArrayList<>();
            String entry = index.ceilingKey(Keys.of(""));
            while (entry != null && Keys.isText(entry)) {
                String value = entry.substring(0, entry.indexOf(Keys.END) + 1);
                texts.add(Keys.text(value));
                entry = index.ceilingKey(Range.exactly(value).to());
            }
            return texts;
        });
    }

    /**
     * All documents by one field and then by id, where the first few that match are found sooner so than by sorting
     * the candidates. Each document needs one value there, and all of one kind; Crier sorts by no array.
     */
    Optional<Stream<Table.Row>> sorted(Document filter, Document order, long needed, NeededFields read) {
        List<String> fields = List.copyOf(order.keySet());
        if (fields.size() != 2
                || !fields.get(1).equals("_id")
                || !Objects.equals(order.get(fields.get(0)), order.get("_id"))) {
            return Optional.empty();
        }
        double candidates = table.candidateCount(filter);
        boolean descending = order.get("_id") instanceof Number direction && direction.intValue() < 0;
        return table.indexOf(fields.get(0))
                .filter(index -> candidates * candidates > (double) needed * table.size() && coversAll(index))
                .map(index -> stream(descending ? index.keyIteratorReverse(null) : index.keyIterator(null))
                        .map(entry -> table.get(Walk.documentKey(entry), read))
                        .filter(Objects::nonNull));
    }

    private boolean coversAll(MVMap<String, byte[]> index) {
        String first = index.firstKey();
        String last = index.lastKey();
        return index.size() == table.size() && first != null && last != null && first.charAt(0) == last.charAt(0);
    }

    private static Stream<String> stream(Iterator<String> keys) {
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(keys, Spliterator.ORDERED), false);
    }
}
