package org.crier.runtime.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.crier.model.InvalidInput;
import org.crier.runtime.settings.Env;

/** The installation's one secret, {@code CRIER_SECRET}. Each use gets a key of its own from it. */
public final class MasterSecret {
    public static final String SETTING = "CRIER_SECRET";

    private final byte[] secret;

    public MasterSecret(String secret) {
        InvalidInput.unless(
                secret.length() >= 32, SETTING + " must have at least 32 characters; `openssl rand -hex 32` makes one");
        this.secret = secret.getBytes(UTF_8);
    }

    public static MasterSecret from(Env env) {
        return new MasterSecret(env.text(SETTING).orElse(""));
    }

    /** 32 bytes that say nothing about the secret or about another purpose's key. */
    public byte[] key(String purpose) {
        return hmac(secret, purpose.getBytes(UTF_8));
    }

    public static byte[] hmac(byte[] key, byte[] data) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(key, "HmacSHA256"));
            return mac.doFinal(data);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
