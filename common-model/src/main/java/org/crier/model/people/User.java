package org.crier.model.people;

import com.fasterxml.jackson.annotation.JsonInclude;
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
 * @param verified the office's link, the Webportal or an admin has shown that the profile's number is theirs
 * @param claimedNumber a number that they gave but do not hold; it brings them no row
 * @param seenAt when they last wrote to the bot or pressed a button, to within ten minutes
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
        Preferences preferences,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean verified,
        @Nullable String claimedNumber,
        @Nullable Instant seenAt) {
    public static final String COLLECTION = "Users";

    public User {
        profile = Objects.requireNonNullElse(profile, Profile.EMPTY);
        preferences = Objects.requireNonNullElse(preferences, Preferences.DEFAULT);
    }

    public User(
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
        this(
                id,
                name,
                username,
                active,
                subscribedAt,
                returnedAt,
                createdAt,
                roles,
                profile,
                preferences,
                false,
                null,
                null);
    }

    public boolean subscribed() {
        return active && subscribedAt != null;
    }
}
