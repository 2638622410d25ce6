package org.crier.gateway.bot.updates;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The updates that are in memory, from their start until their last answer is sent. All others wait in the database.
 * Its caller sees to the locking.
 */
final class UpdateWindow {
    static final int MOST_UPDATES = 500;
    /** Enough for two albums, and too few for one chat to take the room of the others. */
    static final int MOST_OF_A_CHAT = 20;

    private final Set<Long> updateIds = new HashSet<>();
    private final Map<Long, Integer> countByChat = new HashMap<>();

    int room() {
        return MOST_UPDATES - updateIds.size();
    }

    boolean hasRoomFor(UpdateStore.Entry entry) {
        return room() > 0 && countByChat.getOrDefault(entry.chatId(), 0) < MOST_OF_A_CHAT;
    }

    /** @return false if there is no room for it, or it is here already */
    boolean enter(UpdateStore.Entry entry) {
        boolean entered = hasRoomFor(entry) && updateIds.add(entry.id());
        if (entered) {
            countByChat.merge(entry.chatId(), 1, Integer::sum);
        }
        return entered;
    }

    void leave(UpdateStore.Entry entry) {
        updateIds.remove(entry.id());
        countByChat.computeIfPresent(entry.chatId(), (chatId, count) -> count == 1 ? null : count - 1);
    }

    Set<Long> updateIds() {
        return Set.copyOf(updateIds);
    }

    Set<Long> fullChats() {
        return countByChat.entrySet().stream()
                .filter(chat -> chat.getValue() == MOST_OF_A_CHAT)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }
}
