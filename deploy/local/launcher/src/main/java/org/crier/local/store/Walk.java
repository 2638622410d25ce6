package org.crier.local.store;

import java.util.List;
import java.util.stream.Stream;
import org.h2.mvstore.MVMap;
import org.jspecify.annotations.Nullable;

/**
 * Some ranges of a table's documents, or of one of its indexes.
 *
 * @param field null for the documents themselves, else the field of the index
 */
record Walk(MVMap<String, byte[]> map, @Nullable String field, List<Range> ranges) {
    long size() {
        return ranges.stream()
                .mapToLong(range -> Math.max(0, position(range.to()) - position(range.from())))
                .sum();
    }

    /** Through an index the documents are read out of order, which costs more for each. */
    long cost() {
        return field == null ? size() : 2 * size();
    }

    Stream<String> keys() {
        return new KeyWalk(map, ranges).stream();
    }

    Stream<String> documentKeys() {
        return field == null ? keys() : keys().map(Walk::documentKey);
    }

    /** An index entry is a value's key, then the document's. */
    static String documentKey(String entry) {
        return entry.substring(entry.indexOf(Keys.END) + 1);
    }

    private long position(String key) {
        long index = map.getKeyIndex(key);
        return index < 0 ? -index - 1 : index;
    }
}
