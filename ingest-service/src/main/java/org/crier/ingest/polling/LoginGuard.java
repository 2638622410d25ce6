package org.crier.ingest.polling;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.mongodb.panache.common.MongoEntity;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Supplier;
import org.crier.kit.topics.Publisher;
import org.crier.runtime.access.MasterSecret;
import org.crier.telegram.text.Html;

/** Keeps a refused login from being tried again and again, across restarts and replicas, and tells the admins once. */
@Singleton
public class LoginGuard {
    static final Duration REST = Duration.ofHours(6);

    /** The source turned down the account itself. The message says what to do. */
    public static final class Refused extends RuntimeException {
        public Refused(String reason) {
            super(reason);
        }
    }

    /** @param credentials a keyed hash, which shows that the password was changed and nothing else */
    @MongoEntity(collection = "SourceLockouts")
    record Lockout(String id, String credentials, String reason, Instant since, Instant until) {}

    private final LockoutRepository lockouts;
    private final Publisher publisher;
    private final byte[] key;
    private final Clock clock;

    public LoginGuard(LockoutRepository lockouts, Publisher publisher, MasterSecret secret, Clock clock) {
        this.lockouts = lockouts;
        this.publisher = publisher;
        this.key = secret.key("source-lockouts");
        this.clock = clock;
    }

    /** @throws Refused from the login, or in its place while the account rests */
    public <T> T logIn(String source, String account, String password, Supplier<T> login) {
        String id = source + ":" + account;
        String credentials = HexFormat.of().formatHex(MasterSecret.hmac(key, password.getBytes(UTF_8)));
        Optional<Lockout> earlier = lockouts.findByIdOptional(id);
        Optional<Lockout> same = earlier.filter(lockout -> lockout.credentials().equals(credentials));
        Instant now = clock.instant();
        if (same.isPresent() && same.get().until().isAfter(now)) {
            throw new Refused(same.get().reason());
        }
        try {
            T session = login.get();
            earlier.ifPresent(lockout -> {
                publisher.alert(
                        id + " accepted " + lockout.since(),
                        "✅ " + Html.bold(source) + " accepts " + Html.escape(account) + " again.");
                lockouts.deleteById(id);
            });
            return session;
        } catch (Refused refused) {
            String reason = String.valueOf(refused.getMessage());
            if (same.isEmpty()) {
                publisher.alert(
                        id + " refused " + now,
                        "🔒 " + Html.bold(source + " refused a login") + "\n" + Html.escape(reason)
                                + ".\nCrier tries again in 6 hours, or as soon as it starts with another password.");
            }
            lockouts.persistOrUpdate(new Lockout(
                    id, credentials, reason, same.map(Lockout::since).orElse(now), now.plus(REST)));
            throw refused;
        }
    }
}
