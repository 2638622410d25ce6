package org.crier.ingest.superset;

import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The unseen notices of all accounts, united. */
final class UnseenNotices {
    /** @param versions of every account's copy */
    record Item(WaitingNotice notice, Set<String> versions, boolean backlog) {
        Item and(Item other) {
            return new Item(
                    other.notice.changedAt().isAfter(notice.changedAt()) ? other.notice : notice,
                    Stream.concat(versions.stream(), other.versions.stream()).collect(Collectors.toSet()),
                    backlog && other.backlog);
        }
    }

    private final Map<String, Item> items = new LinkedHashMap<>();
    private Instant unreadSince = Instant.MAX;

    /** @param backlog it is the account's first poll */
    void add(List<WaitingNotice> newestFirst, boolean backlog) {
        for (int i = newestFirst.size() - 1; i >= 0; i--) {
            WaitingNotice notice = newestFirst.get(i);
            items.merge(notice.id(), new Item(notice, Set.of(notice.version()), backlog), Item::and);
        }
    }

    /** An established account could not be read. What it may have missed must not vanish in a new account's backlog. */
    void missedSince(Instant lastRead) {
        unreadSince = Collections.min(List.of(unreadSince, lastRead));
    }

    boolean silent(Item item) {
        return item.backlog() && !item.notice().changedAt().isAfter(unreadSince);
    }

    /** A re-post follows its original, and after a crash what is left lies on the first pages. */
    List<Item> oldestFirst() {
        return items.values().stream()
                .sorted(Comparator.comparing(item -> item.notice().changedAt()))
                .toList();
    }
}
