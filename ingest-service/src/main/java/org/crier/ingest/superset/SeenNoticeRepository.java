package org.crier.ingest.superset;

import io.quarkus.mongodb.panache.common.MongoEntity;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.crier.kit.store.RecordRepository;

/** The wordings of portal notices that the broker already has. */
@Singleton
class SeenNoticeRepository implements RecordRepository<SeenNoticeRepository.Seen, String> {
    /** @param versions several, since accounts may be shown different copies */
    @MongoEntity(collection = "SupersetNotices")
    record Seen(String id, Set<String> versions) {}

    void mark(String id, Collection<String> versions) {
        Set<String> all = new HashSet<>(versions);
        findByIdOptional(id).ifPresent(earlier -> all.addAll(earlier.versions()));
        persistOrUpdate(new Seen(id, all));
    }

    List<PortalNotice> unseenOf(List<PortalNotice> notices) {
        Map<String, Set<String>> known = listByIds(
                        notices.stream().map(PortalNotice::id).toList())
                .stream()
                .collect(Collectors.toMap(Seen::id, Seen::versions));
        return notices.stream()
                .filter(notice -> !known.getOrDefault(notice.id(), Set.of()).contains(notice.version()))
                .toList();
    }
}
