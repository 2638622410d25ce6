package org.crier.ingest.superset;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.interfaces.RSAPublicKey;
import java.security.spec.X509EncodedKeySpec;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.crypto.Cipher;
import org.crier.ingest.remote.RemoteSite;
import org.crier.model.InvalidInput;
import org.crier.model.Json;
import org.crier.runtime.settings.Env;

/** @param accounts empty when the portal is off */
public record SupersetSettings(
        String url,
        String tenant,
        RSAPublicKey key,
        List<Account> accounts,
        Duration interval,
        Duration fullPassInterval) {
    private static final String JIIT_KEY =
            "MIGfMA0GCSqGSIb3DQEBAQUAA4GNADCBiQKBgQCgFGVfrY4jQSoZQWWygZ83roKXWD4YeT2x2p41dGkPixe73rT2IW04glagN2vg"
                    + "oZoHuOPqa5and6kAmK2ujmCHu6D1auJhE2tXP+yLkpSiYMQucDKmCsWMnW9XlC5K7OSL77TXXcfvTvyZcjObEz6LIBRzs6+FqpFbUO9SJEfh6wIDAQAB";
    private static final int PADDING_BYTES = 11;

    public record Account(String email, String password) {
        public Account {
            email = InvalidInput.required(email, "email").strip();
            InvalidInput.required(password, "password");
        }

        String id() {
            return email.toLowerCase(Locale.ROOT);
        }

        @Override
        public String toString() {
            return email;
        }
    }

    public SupersetSettings {
        int longest = key.getModulus().bitLength() / 8 - PADDING_BYTES;
        for (Account account : accounts) {
            InvalidInput.unless(
                    account.password().getBytes(UTF_8).length <= longest,
                    "SUPERSET_CREDENTIALS: the password of " + account + " is longer than " + longest
                            + " bytes; give it as typed, not encrypted");
        }
        InvalidInput.unless(
                accounts.stream().map(Account::id).distinct().count() == accounts.size(),
                "SUPERSET_CREDENTIALS names an account twice");
    }

    public static SupersetSettings from(Env env) {
        return new SupersetSettings(
                env.url("SUPERSET_URL", "https://app.joinsuperset.com/tnpsuite-core"),
                env.text("SUPERSET_TENANT_ID").orElse("jaypee_in_in_it_16"),
                env.parsed("SUPERSET_PUBLIC_KEY", "an RSA public key in Base64 or PEM", SupersetSettings::key)
                        .orElseGet(() -> key(JIIT_KEY)),
                env.parsed(
                                "SUPERSET_CREDENTIALS",
                                "JSON such as [{\"email\":\"a@college.example\",\"password\":\"secret\"}]",
                                json -> List.of(Json.read(json, Account[].class)))
                        .orElse(List.of()),
                Duration.ofSeconds(env.number("SUPERSET_POLL_SECONDS", 120, 5, 86_400)),
                Duration.ofMinutes(env.number("SUPERSET_FULL_PASS_MINUTES", 60, 1, 10_080)));
    }

    RemoteSite remote() {
        return new RemoteSite(
                url,
                Duration.ofSeconds(30),
                Map.of(
                        "x-superset-tenant-id", tenant,
                        "x-superset-tenant-type", "STUDENT",
                        "x-requester-client", "webapp",
                        "Accept", "application/json, text/plain, */*",
                        "User-Agent", RemoteSite.BROWSER),
                false);
    }

    String encrypt(String password) {
        try {
            Cipher cipher = Cipher.getInstance("RSA/ECB/PKCS1Padding");
            cipher.init(Cipher.ENCRYPT_MODE, key);
            return Base64.getEncoder().encodeToString(cipher.doFinal(password.getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private static RSAPublicKey key(String text) {
        byte[] encoded = Base64.getDecoder().decode(text.replaceAll("-----[A-Z ]+-----|\\s|\\\\n", ""));
        try {
            return (RSAPublicKey) KeyFactory.getInstance("RSA").generatePublic(new X509EncodedKeySpec(encoded));
        } catch (GeneralSecurityException e) {
            throw new IllegalArgumentException(e);
        }
    }
}
