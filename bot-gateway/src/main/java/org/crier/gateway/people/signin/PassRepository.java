package org.crier.gateway.people.signin;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Sorts;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Instant;
import java.util.Base64;
import java.util.Optional;
import org.crier.kit.store.RecordRepository;
import org.crier.model.Ids;

/** Secrets that stand for a person for a while. Only their hashes are stored, so a copy of the database signs nobody in. */
abstract class PassRepository<T extends PassRepository.Pass> implements RecordRepository<T, String> {
    interface Pass {
        String id();

        long chatId();

        Instant expiresAt();
    }

    private static final SecureRandom RANDOM = new SecureRandom();

    private final int mostPerPerson;
    private final Clock clock;

    PassRepository(int mostPerPerson, Clock clock) {
        this.mostPerPerson = mostPerPerson;
        this.clock = clock;
    }

    abstract T create(String id, long chatId, Instant now);

    @Override
    public void ensureIndexes() {
        store().indexed("chatId").indexed("expiresAt");
    }

    /** A new secret. The person's oldest makes room for it, and those of anyone that have expired go. */
    String issue(long chatId) {
        delete(Filters.lte("expiresAt", clock.instant()));
        list(Filters.eq("chatId", chatId), Sorts.descending("expiresAt")).stream()
                .skip(mostPerPerson - 1L)
                .forEach(oldest -> deleteById(oldest.id()));
        byte[] random = new byte[32];
        RANDOM.nextBytes(random);
        String secret = Base64.getUrlEncoder().withoutPadding().encodeToString(random);
        persist(create(idOf(secret), chatId, clock.instant()));
        return secret;
    }

    Optional<Long> holder(String secret) {
        return findByIdOptional(idOf(secret))
                .filter(pass -> pass.expiresAt().isAfter(clock.instant()))
                .map(Pass::chatId);
    }

    /** @return true for exactly one of any number of callers */
    boolean withdraw(String secret) {
        return deleteById(idOf(secret));
    }

    void withdrawAll(long chatId) {
        delete(Filters.eq("chatId", chatId));
    }

    private static String idOf(String secret) {
        return Ids.sha256(secret.getBytes(UTF_8));
    }
}
