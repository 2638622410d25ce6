package org.crier.dispatcher.push;

import java.math.BigInteger;
import java.security.AlgorithmParameters;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.spec.ECFieldFp;
import java.security.spec.ECGenParameterSpec;
import java.security.spec.ECParameterSpec;
import java.security.spec.ECPoint;
import java.security.spec.ECPrivateKeySpec;
import java.security.spec.ECPublicKeySpec;
import javax.crypto.KeyAgreement;

/** The curve of Web Push keys. */
final class P256 {
    private static final ECParameterSpec CURVE = named();
    private static final BigInteger PRIME = ((ECFieldFp) CURVE.getCurve().getField()).getP();

    private P256() {}

    /** Whether these bytes are an uncompressed point that lies on the curve. */
    static boolean isPoint(byte[] bytes) {
        if (bytes.length != 65 || bytes[0] != 4) {
            return false;
        }
        BigInteger x = new BigInteger(1, bytes, 1, 32);
        BigInteger y = new BigInteger(1, bytes, 33, 32);
        return x.compareTo(PRIME) < 0
                && y.compareTo(PRIME) < 0
                && y.pow(2).mod(PRIME).equals(ySquared(x));
    }

    /** The JDK has no call that gives a private key's public one. ECDH with the generator gives its x, and a signature tells which y. */
    static KeyPair pairOf(byte[] scalar) {
        try {
            KeyFactory keys = KeyFactory.getInstance("EC");
            PrivateKey secret = keys.generatePrivate(new ECPrivateKeySpec(new BigInteger(1, scalar), CURVE));
            KeyAgreement agreement = KeyAgreement.getInstance("ECDH");
            agreement.init(secret);
            agreement.doPhase(keys.generatePublic(new ECPublicKeySpec(CURVE.getGenerator(), CURVE)), true);
            BigInteger x = new BigInteger(1, agreement.generateSecret());
            BigInteger y = ySquared(x).modPow(PRIME.add(BigInteger.ONE).shiftRight(2), PRIME);
            PublicKey guess = keys.generatePublic(new ECPublicKeySpec(new ECPoint(x, y), CURVE));
            Signature signature = Signature.getInstance("SHA256withECDSA");
            signature.initSign(secret);
            byte[] proof = signature.sign();
            signature.initVerify(guess);
            return new KeyPair(
                    signature.verify(proof)
                            ? guess
                            : keys.generatePublic(new ECPublicKeySpec(new ECPoint(x, PRIME.subtract(y)), CURVE)),
                    secret);
        } catch (GeneralSecurityException e) {
            throw new IllegalArgumentException("not a P-256 key", e);
        }
    }

    private static BigInteger ySquared(BigInteger x) {
        return x.pow(3)
                .add(CURVE.getCurve().getA().multiply(x))
                .add(CURVE.getCurve().getB())
                .mod(PRIME);
    }

    private static ECParameterSpec named() {
        try {
            AlgorithmParameters parameters = AlgorithmParameters.getInstance("EC");
            parameters.init(new ECGenParameterSpec("secp256r1"));
            return parameters.getParameterSpec(ECParameterSpec.class);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
