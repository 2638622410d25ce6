package org.crier.dispatcher.ledger;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.crier.model.people.User;
import org.crier.runtime.store.Database;
import org.crier.runtime.store.Store;
import org.jspecify.annotations.Nullable;

/** Chats that Telegram refuses, and groups that have moved. */
@Singleton
public class Reachability {
    /** @param refusal null where the chat has only moved */
    public record Note(
            long id,
            @Nullable String refusal,
            Instant since,
            @Nullable Long movedTo) {
        /** A refusal holds until the person comes back. */
        public boolean blocks(@Nullable User user) {
            return refusal != null && (user == null || !user.returnedAt().isAfter(since));
        }
    }

    private final Store<Note> store;

    public Reachability(Database database) {
        this.store = database.store("Reachability", Note.class);
    }

    public Map<Long, Note> of(Collection<Long> chatIds) {
        return store.getAll(chatIds).stream().collect(Collectors.toMap(Note::id, note -> note));
    }

    /** Where messages for this chat really go. */
    public long addressOf(long chatId) {
        return chatId > 0 ? chatId : store.get(chatId).map(Note::movedTo).orElse(chatId);
    }

    public void record(List<Note> notes) {
        store.putAll(notes);
    }

    public long erase(long chatId) {
        return store.delete(chatId) ? 1 : 0;
    }
}
