package org.crier.ingest.superset;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.ingest.polling.HeldItemService;
import org.crier.ingest.polling.PollTally;
import org.crier.model.Ids;
import org.crier.model.Json;
import org.crier.model.ingest.IngestApi;

/**
 * A list from the portal, read item by item, so that one of an unexpected shape costs only itself.
 *
 * @param size with those that could not be read
 */
record PortalList<T>(List<T> items, List<Unreadable> unreadable, int size) {
    record Unreadable(String id, String subject, String cause) {}

    /** @param names the fields that make an item's subject */
    static <T> PortalList<T> of(JsonNode[] entries, Class<T> type, String idField, String... names) {
        List<T> items = new ArrayList<>();
        List<Unreadable> unreadable = new ArrayList<>();
        for (JsonNode entry : entries) {
            if (entry != null && !entry.isNull()) {
                HeldItemService.failureOf(() -> items.add(Json.read(Json.bytes(entry), type)))
                        .ifPresent(cause -> unreadable.add(new Unreadable(
                                entry.path(idField).asText(Ids.of(entry.toString())),
                                Stream.of(names)
                                        .map(name -> entry.path(name).asText("untitled"))
                                        .collect(Collectors.joining(", ")),
                                cause)));
            }
        }
        return new PortalList<>(items, unreadable, entries.length);
    }

    List<T> holdingTheRest(HeldItemService held, PollTally tally) {
        unreadable.forEach(item -> held.hold(IngestApi.SUPERSET, item.id(), item.subject(), item.cause(), tally));
        return items;
    }
}
