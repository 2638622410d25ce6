package org.crier.gateway.people;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Sorts;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bson.conversions.Bson;
import org.crier.kit.store.RecordRepository;
import org.crier.model.delivery.Reachability;
import org.crier.model.message.Channel;
import org.crier.model.people.User;
import org.crier.runtime.store.Store;

/** Finds and counts users, for the admins. */
@Singleton
public class UserSearchRepository implements RecordRepository<User, Long> {
    private final ReachabilityRepository reachability;

    public UserSearchRepository(ReachabilityRepository reachability) {
        this.reachability = reachability;
    }

    public List<User> newest(int offset, int limit) {
        return listRange(Store.ALL, Sorts.descending("createdAt", "_id"), offset, limit);
    }

    /** Subscribers, parents, staff and admins who have not stopped the bot, blocked it or turned every channel off. */
    public long countActive() {
        Bson listening = Filters.and(
                Filters.eq("active", true),
                Filters.or(Filters.exists("subscribedAt"), Filters.exists("roles.0")),
                Filters.or(Stream.of(Channel.values())
                        .map(channel -> Filters.ne("preferences.mutedChannels", channel.wireName()))
                        .toList()));
        LongAdder refused = new LongAdder();
        reachability.forRefusals(batch -> {
            Map<Long, Reachability> refusals = batch.stream().collect(Collectors.toMap(Reachability::id, note -> note));
            refused.add(list(Filters.and(Filters.in("_id", refusals.keySet()), listening)).stream()
                    .filter(user ->
                            Objects.requireNonNull(refusals.get(user.id())).blocks(user))
                    .count());
        });
        return count(listening) - refused.sum();
    }

    /** Why Telegram refuses their chat, if it does. */
    public Optional<String> refusalOf(User user) {
        return reachability
                .findByIdOptional(user.id())
                .filter(note -> note.blocks(user))
                .map(Reachability::refusal);
    }

    /** Newest first. Each word must be a part of their name, user name or number, or their chat id. */
    public Slice<User> search(List<String> words, int offset, int limit) {
        List<Bson> all = words.stream()
                .map(word -> Filters.or(Stream.concat(
                                Stream.of("name", "username", "profile.enrollment", "claimedNumber")
                                        .map(field ->
                                                Filters.regex(field, Pattern.quote(word.replaceFirst("^@", "")), "i")),
                                word.matches("-?\\d{1,18}")
                                        ? Stream.of(Filters.eq("_id", Long.valueOf(word)))
                                        : Stream.empty())
                        .toList()))
                .toList();
        return slice(all.isEmpty() ? Store.ALL : Filters.and(all), Sorts.descending("createdAt", "_id"), offset, limit);
    }

    public long estimatedCount() {
        return mongoCollection().estimatedDocumentCount();
    }
}
