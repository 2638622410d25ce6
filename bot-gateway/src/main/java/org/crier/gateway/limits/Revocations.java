package org.crier.gateway.limits;

import com.mongodb.MongoException;
import com.mongodb.client.model.Filters;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.crier.kit.Outages;
import org.crier.model.InvalidInput;
import org.crier.runtime.access.Tokens;
import org.crier.runtime.store.Database;
import org.crier.runtime.store.Store;
import org.jboss.logging.Logger;
import org.jose4j.jwa.AlgorithmConstraints.ConstraintType;
import org.jose4j.jws.AlgorithmIdentifiers;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.jwt.MalformedClaimException;
import org.jose4j.jwt.consumer.InvalidJwtException;
import org.jose4j.jwt.consumer.JwtConsumer;
import org.jose4j.jwt.consumer.JwtConsumerBuilder;

/**
 * The tokens that were revoked. Each replica keeps them in memory, so that checking one costs no query and publishing
 * goes on while the database is away.
 */
@Singleton
public class Revocations {
    /** @param id the token's {@code jti} */
    public record Token(String id, String subject, Instant expiresAt) {}

    private static final Logger LOG = Logger.getLogger(Revocations.class);

    private final Set<String> known = ConcurrentHashMap.newKeySet();
    private final Store<Token> revoked;
    private final JwtConsumer signed;
    private final Clock clock;

    Revocations(Database database, Tokens tokens, Clock clock) {
        this.revoked = database.store("RevokedTokens", Token.class);
        this.clock = clock;
        this.signed = new JwtConsumerBuilder()
                .setSkipAllValidators()
                .setVerificationKey(tokens.key())
                .setJwsAlgorithmConstraints(ConstraintType.PERMIT, AlgorithmIdentifiers.HMAC_SHA256)
                .build();
        Outages.waitOut(this::load);
    }

    /** Empty for a token that is forged, expired or revoked. It does not block. */
    Optional<String> idIfValid(String jwt) {
        return read(jwt)
                .filter(token -> token.expiresAt().isAfter(clock.instant()))
                .map(Token::id)
                .filter(id -> !known.contains(id));
    }

    public Token revoke(String jwt) {
        Token token = read(jwt.strip()).orElseThrow(() -> new InvalidInput("token is not one of this installation's"));
        revoked.deleteAll(Filters.lt("expiresAt", clock.instant()));
        revoked.put(token);
        known.add(token.id());
        return token;
    }

    @Scheduled(every = "2s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void learnFromOtherReplicas() {
        try {
            load();
        } catch (MongoException away) {
            LOG.debug("The revoked tokens could not be read; those that are known stay revoked", away);
        }
    }

    private void load() {
        revoked.find(Store.ALL).forEach(token -> known.add(token.id()));
    }

    private Optional<Token> read(String jwt) {
        try {
            JwtClaims claims = signed.processToClaims(jwt);
            return claims.getJwtId() == null || claims.getExpirationTime() == null
                    ? Optional.empty()
                    : Optional.of(new Token(
                            claims.getJwtId(),
                            String.valueOf(claims.getSubject()),
                            Instant.ofEpochSecond(claims.getExpirationTime().getValue())));
        } catch (InvalidJwtException | MalformedClaimException notOurs) {
            return Optional.empty();
        }
    }
}
