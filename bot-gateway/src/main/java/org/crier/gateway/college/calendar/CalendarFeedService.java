package org.crier.gateway.college.calendar;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.mongodb.panache.common.MongoEntity;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.crier.gateway.people.Erasure;
import org.crier.model.Ids;
import org.crier.runtime.access.MasterSecret;
import org.crier.runtime.settings.Installation;

/** The private addresses of calendar feeds. A copy of the database does not reveal one: that takes the secret too. */
@Singleton
public class CalendarFeedService implements Erasure {
    private static final Pattern NOT_PUBLIC = Pattern.compile(
            "[^.]*|.*\\.(localhost|local|internal|lan)|(0|10|127|169\\.254|192\\.168|172\\.(1[6-9]|2\\d|3[01]))(\\.\\d+)+",
            Pattern.CASE_INSENSITIVE);

    /** @param id the hash of the token */
    @MongoEntity(collection = "CalendarFeeds")
    record Feed(String id, long chatId, String seed) {}

    private final CalendarFeedRepository feeds;
    private final byte[] key;
    private final String publicUrl;

    public CalendarFeedService(CalendarFeedRepository feeds, MasterSecret secret, Installation installation) {
        this.feeds = feeds;
        this.key = secret.key("calendar-feed");
        this.publicUrl = installation.publicUrl();
    }

    /** Their address, the same until it is revoked; empty where no calendar service could reach the gateway. */
    Optional<String> address(long chatId) {
        if (NOT_PUBLIC
                .matcher(Objects.toString(URI.create(publicUrl).getHost(), ""))
                .matches()) {
            return Optional.empty();
        }
        Feed feed = feeds.of(chatId)
                .filter(known -> known.id().equals(hash(token(known.seed()))))
                .orElseGet(() -> create(chatId));
        return Optional.of(publicUrl + "/calendar/" + token(feed.seed()) + ".ics");
    }

    public Optional<Long> owner(String token) {
        return feeds.findByIdOptional(hash(token)).map(Feed::chatId);
    }

    @Override
    public void erase(long chatId) {
        feeds.erase(chatId);
    }

    private Feed create(long chatId) {
        erase(chatId);
        String seed = UUID.randomUUID().toString();
        Feed feed = new Feed(hash(token(seed)), chatId, seed);
        feeds.persistOrUpdate(feed);
        return feed;
    }

    private String token(String seed) {
        return HexFormat.of().formatHex(MasterSecret.hmac(key, seed.getBytes(UTF_8)), 0, 20);
    }

    private static String hash(String token) {
        return Ids.sha256(token.getBytes(UTF_8));
    }
}
