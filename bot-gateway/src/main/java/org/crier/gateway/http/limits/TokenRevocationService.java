package org.crier.gateway.http.limits;

import io.quarkus.mongodb.panache.common.MongoEntity;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.crier.kit.Outages;
import org.crier.model.InvalidInput;
import org.crier.runtime.access.Tokens;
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
public class TokenRevocationService {
    /** @param id the token's {@code jti} */
    @MongoEntity(collection = "RevokedTokens")
    public record Token(String id, String subject, Instant expiresAt) {}

    private final RevokedTokenRepository revoked;
    private final Map<String, Instant> expiryById = new ConcurrentHashMap<>();
    private final JwtConsumer signed;
    private final Clock clock;

    TokenRevocationService(RevokedTokenRepository revoked, Tokens tokens, Clock clock) {
        this.revoked = revoked;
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
                .filter(id -> !expiryById.containsKey(id));
    }

    public Token revoke(String jwt) {
        Token token = read(jwt.strip()).orElseThrow(() -> new InvalidInput("token is not one of this installation's"));
        revoked.deleteBefore(clock.instant());
        revoked.persistOrUpdate(token);
        expiryById.put(token.id(), token.expiresAt());
        return token;
    }

    @Scheduled(every = "5s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void learnFromOtherReplicas() {
        Outages.attempt(this::load);
    }

    private void load() {
        revoked.listAll().forEach(token -> expiryById.put(token.id(), token.expiresAt()));
        expiryById.values().removeIf(clock.instant()::isAfter);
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
