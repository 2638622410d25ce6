package org.crier.model.people;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Instant;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A document of {@code Users}: a chat that the bot knows.
 *
 * @param id the chat id
 * @param active false after /stop
 * @param subscribedAt since when they get public notices; null for someone who does not, such as a parent
 * @param returnedAt their last /start or unblocking: an earlier block no longer counts
 */
@MongoEntity(collection = User.COLLECTION)
public record User(
        long id,
        String name,
        @Nullable String username,
        boolean active,
        @Nullable Instant subscribedAt,
        Instant returnedAt,
        Instant createdAt,
        Set<Role> roles,
        Profile profile,
        Preferences preferences) {

    public static final String COLLECTION = "Users";

    public User {
        profile = Objects.requireNonNullElse(profile, Profile.EMPTY);
        preferences = Objects.requireNonNullElse(preferences, Preferences.DEFAULT);
    }

    public boolean subscribed() {
        return active && subscribedAt != null;
    }
}
