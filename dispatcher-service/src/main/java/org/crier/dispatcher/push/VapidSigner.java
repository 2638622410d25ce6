package org.crier.dispatcher.push;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import com.interaso.webpush.VapidKeys;
import com.interaso.webpush.WebPush;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.security.interfaces.ECPrivateKey;
import java.security.interfaces.ECPublicKey;
import java.time.Duration;
import java.util.Base64;
import java.util.HexFormat;
import org.crier.model.delivery.PushDevices;
import org.crier.runtime.access.MasterSecret;
import org.crier.runtime.settings.Env;
import org.crier.runtime.settings.Installation;
import org.jboss.logging.Logger;

/**
 * The key by which push services know this installation. Subscriptions are tied to it, so without
 * {@code VAPID_PRIVATE_KEY} it comes from the installation's secret: the same on every replica and after every start.
 */
@Singleton
public class VapidSigner {
    private static final Logger LOG = Logger.getLogger(VapidSigner.class);

    /** In both PKCS#8 and SEC1, what stands right before the 32 bytes of the key. */
    private static final String BEFORE_SCALAR = "0201010420";

    private static final Duration TOKEN_LIFE = Duration.ofHours(12);

    private final WebPush webPush;
    private final LoadingCache<String, String> tokens;

    public VapidSigner(Env env, MasterSecret secret, Installation installation) {
        KeyPair pair = env.parsed(
                        "VAPID_PRIVATE_KEY",
                        "a P-256 key as base64url, DER or PEM, or the path of a PEM file",
                        text -> P256.pairOf(scalar(text)))
                .orElseGet(() -> P256.pairOf(secret.key("vapid")));
        PushContact contact = PushContact.from(env, installation);
        contact.warning().ifPresent(LOG::warn);
        this.webPush = new WebPush(
                contact.address(), new VapidKeys((ECPublicKey) pair.getPublic(), (ECPrivateKey) pair.getPrivate()));
        this.tokens = Caffeine.newBuilder()
                .expireAfterWrite(TOKEN_LIFE.dividedBy(2))
                .maximumSize(100)
                .build(origin -> webPush.getToken(origin, (int) TOKEN_LIFE.toSeconds()));
    }

    public String publicKey() {
        return Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString(webPush.getVapidKeys().getApplicationServerKey());
    }

    String authorization(URI endpoint) {
        boolean usualPort = endpoint.getPort() == -1 || endpoint.getPort() == 443;
        return "vapid t="
                + tokens.get(
                        endpoint.getScheme() + "://" + endpoint.getHost() + (usualPort ? "" : ":" + endpoint.getPort()))
                + ",k=" + publicKey();
    }

    byte[] encrypt(byte[] payload, PushDevices.Device device) {
        return webPush.getBody(payload, decode(device.p256dh()), decode(device.auth()));
    }

    /** Either alphabet, with or without padding. */
    static byte[] decode(String base64) {
        return Base64.getUrlDecoder()
                .decode(base64.replace('+', '-').replace('/', '_').replaceAll("[=\\s]", ""));
    }

    private static byte[] scalar(String setting) {
        String text = setting.length() < 256 && Files.isRegularFile(Path.of(setting))
                ? read(Path.of(setting))
                : setting.replace("\\n", "\n");
        byte[] key = decode(text.replaceAll("(?s)^.*-----BEGIN [A-Z ]*PRIVATE KEY-----|-----END.*$", ""));
        String hex = HexFormat.of().formatHex(key);
        int start = hex.indexOf(BEFORE_SCALAR) + BEFORE_SCALAR.length();
        if (key.length != 32 && start < BEFORE_SCALAR.length()) {
            throw new IllegalArgumentException("no key found");
        }
        return key.length == 32 ? key : HexFormat.of().parseHex(hex, start, start + 64);
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
