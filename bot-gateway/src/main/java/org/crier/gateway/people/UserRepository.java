package org.crier.gateway.people;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Updates;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bson.conversions.Bson;
import org.crier.kit.store.RecordRepository;
import org.crier.model.people.Preferences;
import org.crier.model.people.Profile;
import org.crier.model.people.Role;
import org.crier.model.people.User;
import org.crier.runtime.store.Documents;
import org.crier.telegram.api.Account;
import org.crier.telegram.api.Chat;
import org.jspecify.annotations.Nullable;

/** The writer of {@code Users}, with {@link UserChoicesRepository}. Every change is to single fields, so that the bot and the web app do not undo each other. */
@Singleton
public class UserRepository implements RecordRepository<User, Long> {
    private static final Duration SEEN_PRECISION = Duration.ofMinutes(10);

    private final Clock clock;

    public UserRepository(Clock clock) {
        this.clock = clock;
    }

    @Override
    public void ensureIndexes() {
        store().indexed("profile.enrollment")
                .indexed("claimedNumber")
                .indexed("roles")
                .indexed("createdAt");
    }

    public Optional<User> get(long chatId) {
        return findByIdOptional(chatId);
    }

    /** Makes the person known and active, keeping whatever else is known of them. It does not subscribe them. */
    public User welcome(long chatId, Account account) {
        Instant now = clock.instant();
        Bson back = Updates.combine(
                Updates.set("active", true),
                Updates.set("returnedAt", now),
                Updates.set("name", account.name()),
                Updates.set("username", account.username()));
        User fresh = newUser(chatId, account.name(), account.username(), true, now);
        if (insertIfAbsent(fresh)) {
            return fresh;
        }
        store().update(chatId, back);
        return get(chatId).orElse(fresh);
    }

    /** From now on they get public notices. */
    public void subscribe(long chatId) {
        store().update(chatId, Updates.min("subscribedAt", clock.instant()));
    }

    public void unsubscribe(long chatId) {
        store().update(chatId, Updates.unset("subscribedAt"));
    }

    public void stop(long chatId) {
        store().update(chatId, Updates.set("active", false));
    }

    /** The bot was unblocked, or added to a group or channel again. */
    public void returned(Chat chat) {
        Instant now = clock.instant();
        if (!store().update(chat.id(), Updates.set("returnedAt", now)) && !chat.oneToOne()) {
            insertIfAbsent(newUser(chat.id(), Objects.toString(chat.title(), ""), null, false, now));
        }
    }

    private static User newUser(long chatId, String name, @Nullable String username, boolean active, Instant now) {
        return new User(chatId, name, username, active, null, now, now, Set.of(), Profile.EMPTY, Preferences.DEFAULT);
    }

    /** Carries a group's subscription, roles and settings over to the supergroup that it became. */
    public void move(long formerId, long chatId) {
        get(formerId)
                .filter(group -> group.active() || !group.roles().isEmpty())
                .ifPresent(group -> {
                    persistOrUpdate(new User(
                            chatId,
                            group.name(),
                            null,
                            group.active(),
                            group.subscribedAt(),
                            clock.instant(),
                            group.createdAt(),
                            group.roles(),
                            group.profile(),
                            group.preferences()));
                    deleteById(formerId);
                });
    }

    public void grant(long chatId, Role role) {
        store().update(chatId, Updates.addToSet("roles", Documents.value(role)));
    }

    public void revoke(long chatId, Role role) {
        store().update(chatId, Updates.pull("roles", Documents.value(role)));
    }

    public void setNumber(long chatId, @Nullable String held, boolean verified, @Nullable String claimed) {
        store().update(chatId, numberChange(held, verified, claimed));
    }

    static Bson numberChange(@Nullable String held, boolean verified, @Nullable String claimed) {
        return Updates.combine(
                setOrUnset("profile.enrollment", held),
                setOrUnset("verified", verified ? true : null),
                setOrUnset("claimedNumber", claimed));
    }

    /** Those who hold this number, and those who claim it. */
    public List<User> withNumber(String number) {
        return list(Filters.or(Filters.eq("profile.enrollment", number), Filters.eq("claimedNumber", number)));
    }

    /** Everyone who holds or claims a number. */
    public void forNumbered(Consumer<User> reader) {
        store().inBatches(
                        Filters.or(Filters.gt("profile.enrollment", ""), Filters.gt("claimedNumber", "")),
                        500,
                        batch -> batch.forEach(reader));
    }

    public List<User> withUsername(String username) {
        return list(Filters.regex("username", "^" + Pattern.quote(username) + "$", "i"));
    }

    static Bson setOrUnset(String field, @Nullable Object value) {
        return value == null ? Updates.unset(field) : Updates.set(field, value);
    }

    public void erase(long chatId) {
        deleteById(chatId);
    }

    List<User> withAnyRole(Role... roles) {
        return list(Filters.in("roles", Stream.of(roles).map(Documents::value).toList()));
    }

    public void seen(User user) {
        Instant now = clock.instant();
        if (user.seenAt() == null || user.seenAt().plus(SEEN_PRECISION).isBefore(now)) {
            store().update(user.id(), Updates.set("seenAt", now));
        }
    }

    /** By chat, for those who are known. */
    public Map<Long, String> names(Collection<Long> chats) {
        return listByIds(Set.copyOf(chats)).stream().collect(Collectors.toMap(User::id, User::name));
    }
}
