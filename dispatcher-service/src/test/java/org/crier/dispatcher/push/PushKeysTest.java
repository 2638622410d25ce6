package org.crier.dispatcher.push;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.crier.model.delivery.PushDevices;
import org.crier.runtime.access.MasterSecret;
import org.crier.runtime.settings.Env;
import org.crier.runtime.settings.Installation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PushKeysTest {
    /** The sender draws its own salt, so the vector proves the reader, and the reader then proves the sender. */
    @Test
    void encryptionAgreesWithTheVectorOfRfc8291() throws Exception {
        String text = "When I grow up, I want to be a watermelon";
        byte[] vector = VapidSigner.decode(
                "DGv6ra1nlYgDCS1FRnbzlwAAEABBBP4z9KsN6nGRTbVYI_c7VJSPQTBtkgcy27mlmlMoZIIgDll6e3vCYLocInmYWAmS6TlzAC8wEqKK6PBru3jl7A_"
                        + "yl95bQpu6cVPTpK4Mqgkf1CXztLVBSt2Ks3oZwbuwXPXLWyouBWLVWGNWQexSgSxsj_Qulcy4a-fN");
        byte[] own =
                vapid("").encrypt(text.getBytes(UTF_8), new PushDevices.Device("", Browser.PUBLIC_KEY, Browser.AUTH));

        assertThat(Browser.decrypt(vector)).isEqualTo(text);
        assertThat(Browser.decrypt(own)).isEqualTo(text);
        assertThat(own).hasSameSizeAs(vector);
        assertThat(Arrays.copyOfRange(own, 16, 21)).isEqualTo(Arrays.copyOfRange(vector, 16, 21));
    }

    @Test
    void everyFormOfAnOldPrivateKeyGivesItsPublicKey(@TempDir Path folder) throws IOException {
        byte[] scalar = VapidSigner.decode(Browser.PRIVATE_KEY);
        byte[] pkcs8 = P256.pairOf(scalar).getPrivate().getEncoded();
        byte[] sec1 = HexFormat.of()
                .parseHex("30310201010420" + HexFormat.of().formatHex(scalar) + "a00a06082a8648ce3d030107");
        Path file = Files.writeString(folder.resolve("key.pem"), pem("EC PRIVATE KEY", sec1));

        for (String form : List.of(
                Browser.PRIVATE_KEY,
                Base64.getEncoder().encodeToString(pkcs8),
                Base64.getUrlEncoder().encodeToString(sec1),
                pem("PRIVATE KEY", pkcs8),
                file.toString())) {
            assertThat(vapid(form).publicKey()).isEqualTo(Browser.PUBLIC_KEY);
        }
        assertThatThrownBy(() -> vapid("no-such-file.pem")).hasMessageStartingWith("VAPID_PRIVATE_KEY must be");
    }

    @Test
    void withoutAKeyOneIsMadeThatStaysTheSame() {
        assertThat(vapid("").publicKey()).hasSize(87).isEqualTo(vapid("").publicKey());
    }

    @ParameterizedTest
    @CsvSource({
        "https://fcm.googleapis.com/fcm/send/a, true",
        "https://web.push.apple.com:443/a, true",
        "http://fcm.googleapis.com/a, false",
        "https://fcm.googleapis.com:8443/a, false",
        "https://fcm.googleapis.com.example.org/a, false",
        "https://notpush.apple.com/a, false",
        "https://fcm.googleapis.com@example.org/a, false",
        "https://user@fcm.googleapis.com/a, false",
        "not an address, false"
    })
    void onlyKnownPushServicesAreAllowed(String endpoint, boolean allowed) {
        assertThat(PushHostAllowList.from(new Env(Map.of())).allows(endpoint)).isEqualTo(allowed);
    }

    private static VapidSigner vapid(String key) {
        Env env = new Env(Map.of("VAPID_PRIVATE_KEY", key));
        return new VapidSigner(env, new MasterSecret("s".repeat(32)), Installation.from(env));
    }

    private static String pem(String label, byte[] der) {
        return "-----BEGIN " + label + "-----\n" + Base64.getMimeEncoder().encodeToString(der) + "\n-----END " + label
                + "-----\n";
    }
}
