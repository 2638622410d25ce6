package org.crier.ingest.superset;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.crier.runtime.store.Database;
import org.crier.runtime.store.Store;

/** The wordings of portal notices that the broker already has. */
final class SeenNotices {
    /** @param versions several, since accounts may be shown different copies */
    record Seen(String id, Set<String> versions) {}

    private final Store<Seen> seen;

    SeenNotices(Database database) {
        this.seen = database.store("SupersetNotices", Seen.class);
    }

    /** Reads pages until one holds nothing new, or to the end on a full pass. */
    List<PortalNotice> unseenBy(PortalAccount account, boolean fullPass) {
        List<PortalNotice> unseen = new ArrayList<>();
        Set<String> listed = new HashSet<>();
        for (int number = 0; ; number++) {
            List<PortalNotice> page = account.notices(number);
            // A notice that is posted meanwhile shifts the pages, so that one comes twice.
            List<PortalNotice> further =
                    page.stream().filter(notice -> listed.add(notice.id())).toList();
            boolean anyNew = unseen.addAll(unseenOf(further));
            if (page.size() < PortalAccount.PAGE_SIZE || further.isEmpty() || !(anyNew || fullPass)) {
                return unseen;
            }
        }
    }

    void mark(String id, Collection<String> versions) {
        Set<String> all = new HashSet<>(versions);
        seen.get(id).ifPresent(earlier -> all.addAll(earlier.versions()));
        seen.put(new Seen(id, all));
    }

    private List<PortalNotice> unseenOf(List<PortalNotice> notices) {
        Map<String, Set<String>> known = seen
                .getAll(notices.stream().map(PortalNotice::id).toList())
                .stream()
                .collect(Collectors.toMap(Seen::id, Seen::versions));
        return notices.stream()
                .filter(notice -> !known.getOrDefault(notice.id(), Set.of()).contains(notice.version()))
                .toList();
    }
}
