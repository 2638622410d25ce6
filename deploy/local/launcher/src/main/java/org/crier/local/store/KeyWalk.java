package org.crier.local.store;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.RootReference;

/** The keys of a map within some ranges, one by one, as they were when the walk began. */
final class KeyWalk extends Spliterators.AbstractSpliterator<String> {
    private final MVMap<String, byte[]> map;
    private final RootReference<String, byte[]> snapshot;
    private final Iterator<Range> ranges;
    private Iterator<String> keys = Collections.emptyIterator();
    private Range range = Range.EVERYTHING;

    KeyWalk(MVMap<String, byte[]> map, List<Range> ranges) {
        super(Long.MAX_VALUE, ORDERED);
        this.map = map;
        this.snapshot = map.flushAndGetRoot();
        this.ranges = ranges.iterator();
    }

    Stream<String> stream() {
        return StreamSupport.stream(this, false);
    }

    @Override
    public boolean tryAdvance(Consumer<? super String> action) {
        while (true) {
            String key = keys.hasNext() ? keys.next() : null;
            if (key != null && range.contains(key)) {
                action.accept(key);
                return true;
            }
            if (!ranges.hasNext()) {
                keys = Collections.emptyIterator();
                return false;
            }
            range = ranges.next();
            keys = map.cursor(snapshot, range.from(), null, false);
        }
    }
}
