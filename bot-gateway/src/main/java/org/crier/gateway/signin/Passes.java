package org.crier.gateway.signin;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Sorts;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Optional;
import org.crier.model.Ids;
import org.crier.runtime.store.Database;
import org.crier.runtime.store.Store;

/**
 * Secrets that stand for a person for a while. Only their hashes are stored, so a copy of the database signs nobody in.
 */
public final class Passes {
    record Pass(String id, long chatId, Instant expiresAt) {}

    private static final SecureRandom RANDOM = new SecureRandom();

    private final Store<Pass> store;
    private final Duration lifetime;
    private final int mostPerPerson;
    private final Clock clock;

    Passes(Database database, String collection, Duration lifetime, int mostPerPerson, Clock clock) {
        this.store = database.store(collection, Pass.class).indexed("chatId").indexed("expiresAt");
        this.lifetime = lifetime;
        this.mostPerPerson = mostPerPerson;
        this.clock = clock;
    }

    /** A new secret. The person's oldest makes room for it, and those of anyone that have expired go. */
    String issue(long chatId) {
        store.deleteAll(Filters.lte("expiresAt", clock.instant()));
        store.find(Filters.eq("chatId", chatId), Sorts.descending("expiresAt"), mostPerPerson - 1, 0)
                .forEach(oldest -> store.delete(oldest.id()));
        byte[] random = new byte[32];
        RANDOM.nextBytes(random);
        String secret = Base64.getUrlEncoder().withoutPadding().encodeToString(random);
        store.insert(new Pass(idOf(secret), chatId, clock.instant().plus(lifetime)));
        return secret;
    }

    Optional<Long> holder(String secret) {
        return store.get(idOf(secret))
                .filter(pass -> pass.expiresAt().isAfter(clock.instant()))
                .map(Pass::chatId);
    }

    /** @return true for exactly one of any number of callers */
    boolean withdraw(String secret) {
        return store.delete(idOf(secret));
    }

    void withdrawAll(long chatId) {
        store.deleteAll(Filters.eq("chatId", chatId));
    }

    private static String idOf(String secret) {
        return Ids.sha256(secret.getBytes(UTF_8));
    }
}
