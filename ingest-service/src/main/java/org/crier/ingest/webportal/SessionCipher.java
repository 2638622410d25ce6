package org.crier.ingest.webportal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Base64;
import java.util.Optional;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.crier.ingest.webportal.client.PortalSession;
import org.crier.model.Json;
import org.crier.runtime.access.MasterSecret;

/** Encrypts a session for storage, bound to its owner: copied into another student's document, it does not open. */
final class SessionCipher {
    private static final int NONCE_BYTES = 12;
    private static final SecureRandom RANDOM = new SecureRandom();

    private final SecretKeySpec key;

    SessionCipher(MasterSecret secret) {
        this.key = new SecretKeySpec(secret.key("webportal-sessions"), "AES");
    }

    String seal(long owner, PortalSession session) {
        byte[] nonce = new byte[NONCE_BYTES];
        RANDOM.nextBytes(nonce);
        try {
            byte[] encrypted = cipher(Cipher.ENCRYPT_MODE, nonce, owner).doFinal(Json.bytes(session));
            return Base64.getEncoder()
                    .encodeToString(ByteBuffer.allocate(NONCE_BYTES + encrypted.length)
                            .put(nonce)
                            .put(encrypted)
                            .array());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Empty also after the installation's secret has changed. */
    Optional<PortalSession> open(long owner, String encrypted) {
        byte[] bytes = Base64.getDecoder().decode(encrypted);
        try {
            Cipher cipher = cipher(Cipher.DECRYPT_MODE, Arrays.copyOf(bytes, NONCE_BYTES), owner);
            return Optional.of(
                    Json.read(cipher.doFinal(bytes, NONCE_BYTES, bytes.length - NONCE_BYTES), PortalSession.class));
        } catch (GeneralSecurityException e) {
            return Optional.empty();
        }
    }

    private Cipher cipher(int mode, byte[] nonce, long owner) throws GeneralSecurityException {
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(mode, key, new GCMParameterSpec(128, nonce));
        cipher.updateAAD(Long.toString(owner).getBytes(UTF_8));
        return cipher;
    }
}
