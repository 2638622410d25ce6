package org.crier.gateway.roster;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Updates;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.bson.conversions.Bson;
import org.crier.runtime.store.Database;
import org.crier.runtime.store.Store;

/** Which account has used which link. */
@Singleton
public class Seats {
    private final Store<Seat> store;
    private final Clock clock;

    public Seats(Database database, Clock clock) {
        this.store = database.store("RosterSeats", Seat.class).indexed("chatId");
        this.clock = clock;
    }

    public Seat get(String adultId) {
        return store.get(adultId).orElse(Seat.unused(adultId));
    }

    /** By adult. One whose link was never used or revoked has none. */
    public Map<String, Seat> all() {
        return store.find(Store.ALL).stream().collect(Collectors.toMap(Seat::id, seat -> seat));
    }

    /** The chat of each adult who has joined. */
    public Map<String, Long> chats() {
        Map<String, Long> chats = new HashMap<>();
        for (Seat seat : store.find(Store.ALL)) {
            if (seat.chatId() != null) {
                chats.put(seat.id(), seat.chatId());
            }
        }
        return chats;
    }

    List<Seat> of(long chatId) {
        return store.find(Filters.eq("chatId", chatId));
    }

    /** @return whether the seat is now this chat's; of two who try at once, one gets it */
    boolean take(String adultId, int issue, long chatId) {
        store.insert(Seat.unused(adultId));
        Bson free = Filters.and(
                Filters.eq("_id", adultId),
                Filters.eq("issue", issue),
                Filters.or(Filters.exists("chatId", false), Filters.eq("chatId", chatId)));
        return store.updateIf(
                        free, Updates.combine(Updates.set("chatId", chatId), Updates.min("joinedAt", clock.instant())))
                .isPresent();
    }

    /** Voids the link of this issue and frees the seat for the next. */
    void reissue(Seat seat) {
        store.insert(Seat.unused(seat.id()));
        store.updateIf(
                Filters.and(Filters.eq("_id", seat.id()), Filters.eq("issue", seat.issue())),
                Updates.combine(Updates.inc("issue", 1), Updates.unset("chatId"), Updates.unset("joinedAt")));
    }

    void delete(Seat seat) {
        store.delete(seat.id());
    }
}
