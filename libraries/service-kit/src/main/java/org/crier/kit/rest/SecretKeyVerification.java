package org.crier.kit.rest;

import io.smallrye.jwt.algorithm.SignatureAlgorithm;
import io.smallrye.jwt.auth.principal.DefaultJWTCallerPrincipalFactory;
import io.smallrye.jwt.auth.principal.JWTAuthContextInfo;
import io.smallrye.jwt.auth.principal.JWTCallerPrincipal;
import io.smallrye.jwt.auth.principal.ParseException;
import jakarta.annotation.Priority;
import jakarta.enterprise.inject.Alternative;
import jakarta.inject.Singleton;
import java.util.Set;
import org.crier.runtime.access.Tokens;

/** Has SmallRye JWT check tokens with the key that comes from the installation's secret. */
@Singleton
@Alternative
@Priority(1)
class SecretKeyVerification extends DefaultJWTCallerPrincipalFactory {
    private final JWTAuthContextInfo rules = new JWTAuthContextInfo();

    SecretKeyVerification(Tokens tokens) {
        rules.setIssuedBy(Tokens.ISSUER);
        rules.setSecretVerificationKey(tokens.key());
        rules.setSignatureAlgorithm(Set.of(SignatureAlgorithm.HS256));
        rules.setClockSkew(0);
    }

    @Override
    public JWTCallerPrincipal parse(String token, JWTAuthContextInfo configured) throws ParseException {
        return super.parse(token, rules);
    }
}
