package org.crier.dispatcher.push;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PublicKey;
import java.security.interfaces.ECKey;
import java.security.spec.ECParameterSpec;
import java.security.spec.ECPoint;
import java.security.spec.ECPublicKeySpec;
import java.util.Arrays;
import javax.crypto.Cipher;
import javax.crypto.KeyAgreement;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.crier.runtime.access.MasterSecret;

/** The receiving end of RFC 8291, with the keys of the RFC's example. */
final class Browser {
    static final String PUBLIC_KEY =
            "BCVxsr7N_eNgVRqvHtD0zTZsEc6-VV-JvLexhqUzORcxaOzi6-AYWXvTBHm4bjyPjs7Vd8pZGH6SRpkNtoIAiw4";
    static final String PRIVATE_KEY = "q1dXpw3UpT5VOmu_cf_v6ih07Aems3njxI-JWgLcM94";
    static final String AUTH = "BTBZMqHH6r4Tts7J_aSIgg";

    private Browser() {}

    static String decrypt(byte[] body) throws GeneralSecurityException {
        byte[] salt = Arrays.copyOf(body, 16);
        byte[] sender = Arrays.copyOfRange(body, 21, 86);
        KeyAgreement agreement = KeyAgreement.getInstance("ECDH");
        agreement.init(P256.pairOf(VapidSigner.decode(PRIVATE_KEY)).getPrivate());
        agreement.doPhase(point(sender), true);
        byte[] material = hkdf(
                VapidSigner.decode(AUTH),
                agreement.generateSecret(),
                32,
                "WebPush: info",
                VapidSigner.decode(PUBLIC_KEY),
                sender);
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(
                Cipher.DECRYPT_MODE,
                new SecretKeySpec(hkdf(salt, material, 16, "Content-Encoding: aes128gcm"), "AES"),
                new GCMParameterSpec(128, hkdf(salt, material, 12, "Content-Encoding: nonce")));
        byte[] plain = cipher.doFinal(body, 86, body.length - 86);
        assertThat(plain).endsWith(2);
        return new String(plain, 0, plain.length - 1, UTF_8);
    }

    static PublicKey point(byte[] bytes) throws GeneralSecurityException {
        ECParameterSpec curve =
                ((ECKey) P256.pairOf(VapidSigner.decode(PRIVATE_KEY)).getPublic()).getParams();
        return KeyFactory.getInstance("EC")
                .generatePublic(new ECPublicKeySpec(
                        new ECPoint(new BigInteger(1, bytes, 1, 32), new BigInteger(1, bytes, 33, 32)), curve));
    }

    private static byte[] hkdf(byte[] salt, byte[] secret, int length, String label, byte[]... context) {
        ByteArrayOutputStream info = new ByteArrayOutputStream();
        info.writeBytes((label + "\0").getBytes(UTF_8));
        Arrays.stream(context).forEach(info::writeBytes);
        info.write(1);
        return Arrays.copyOf(MasterSecret.hmac(MasterSecret.hmac(salt, secret), info.toByteArray()), length);
    }
}
