package org.crier.gateway.school.roster;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Updates;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.bson.conversions.Bson;
import org.crier.kit.store.RecordRepository;

/** Which account has used which link. */
@Singleton
public class InviteStateRepository implements RecordRepository<InviteState, String> {
    private final Clock clock;

    public InviteStateRepository(Clock clock) {
        this.clock = clock;
    }

    @Override
    public void ensureIndexes() {
        store().indexed("chatId");
    }

    public InviteState get(String adultId) {
        return findByIdOptional(adultId).orElse(InviteState.unused(adultId));
    }

    /** By adult. One whose link was never used or revoked has none. */
    public Map<String, InviteState> all() {
        return listAll().stream().collect(Collectors.toMap(InviteState::id, inviteState -> inviteState));
    }

    /** The chat of each adult who has joined. */
    public Map<String, Long> chats() {
        Map<String, Long> chats = new HashMap<>();
        for (InviteState inviteState : listAll()) {
            if (inviteState.chatId() != null) {
                chats.put(inviteState.id(), inviteState.chatId());
            }
        }
        return chats;
    }

    List<InviteState> of(long chatId) {
        return list(Filters.eq("chatId", chatId));
    }

    /** @return whether the invite is now this chat's; of two who try at once, one gets it */
    boolean take(String adultId, int issue, long chatId) {
        insertIfAbsent(InviteState.unused(adultId));
        Bson free = Filters.and(
                Filters.eq("_id", adultId),
                Filters.eq("issue", issue),
                Filters.or(Filters.exists("chatId", false), Filters.eq("chatId", chatId)));
        return store().updateIf(
                        free, Updates.combine(Updates.set("chatId", chatId), Updates.min("joinedAt", clock.instant())))
                .isPresent();
    }

    void beginHold(String adultId, boolean active) {
        store().updateIf(
                        Filters.and(Filters.eq("_id", adultId), Filters.exists("activeBeforeHold", false)),
                        Updates.set("activeBeforeHold", active));
    }

    void endHold(String adultId) {
        store().update(adultId, Updates.unset("activeBeforeHold"));
    }

    /** Voids the link of this issue so that the next one works. */
    void reissue(InviteState inviteState) {
        insertIfAbsent(InviteState.unused(inviteState.id()));
        store().updateIf(
                        Filters.and(Filters.eq("_id", inviteState.id()), Filters.eq("issue", inviteState.issue())),
                        Updates.combine(
                                Updates.inc("issue", 1),
                                Updates.unset("chatId"),
                                Updates.unset("joinedAt"),
                                Updates.unset("activeBeforeHold")));
    }
}
