package org.crier.runtime.access;

import java.time.Clock;
import java.time.Duration;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;
import org.jose4j.jws.AlgorithmIdentifiers;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.jwt.NumericDate;
import org.jose4j.lang.JoseException;

/** Issues the JWTs that the services accept. */
public final class Tokens {
    public static final String ISSUER = "crier";
    public static final String PUBLISHER = "publisher";
    public static final String ADMIN = "admin";

    /** The role with which the services call each other. */
    public static final String SERVICE = "service";

    private final SecretKey key;
    private final Clock clock;

    public Tokens(MasterSecret secret, Clock clock) {
        this.key = new SecretKeySpec(secret.key("jwt"), "HmacSHA256");
        this.clock = clock;
    }

    public SecretKey key() {
        return key;
    }

    public String issue(String subject, String role, Duration lifetime) {
        JwtClaims claims = new JwtClaims();
        claims.setIssuer(ISSUER);
        claims.setSubject(subject);
        claims.setStringListClaim("groups", role);
        claims.setGeneratedJwtId();
        claims.setIssuedAt(NumericDate.fromMilliseconds(clock.millis()));
        claims.setExpirationTime(NumericDate.fromMilliseconds(clock.millis() + lifetime.toMillis()));
        JsonWebSignature signature = new JsonWebSignature();
        signature.setAlgorithmHeaderValue(AlgorithmIdentifiers.HMAC_SHA256);
        signature.setKey(key);
        signature.setPayload(claims.toJson());
        try {
            return signature.getCompactSerialization();
        } catch (JoseException e) {
            throw new IllegalStateException(e);
        }
    }
}
