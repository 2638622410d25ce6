package org.crier.system.harness;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Base64;

/** A self-signed certificate for 127.0.0.1, in the forms that servers and clients take. */
public record ServerCertificate(Path keyStore, Path trustStore, Path certificatePem, Path keyPem, Path bothPem) {
    public static final String PASSWORD = "store-password";

    public static ServerCertificate createIn(Path folder) throws IOException, GeneralSecurityException {
        ServerCertificate files = new ServerCertificate(
                folder.resolve("server.p12"),
                folder.resolve("trusted.p12"),
                folder.resolve("certificate.pem"),
                folder.resolve("key.pem"),
                folder.resolve("server.pem"));
        Shell.run(
                Path.of(System.getProperty("java.home"), "bin/keytool").toString(),
                "-genkeypair",
                "-keyalg",
                "RSA",
                "-keysize",
                "2048",
                "-alias",
                "server",
                "-dname",
                "CN=stores",
                "-ext",
                "san=ip:127.0.0.1",
                "-keystore",
                files.keyStore.toString(),
                "-storepass",
                PASSWORD);
        KeyStore keys = KeyStore.getInstance(files.keyStore.toFile(), PASSWORD.toCharArray());
        String certificate = pem("CERTIFICATE", keys.getCertificate("server").getEncoded());
        String key =
                pem("PRIVATE KEY", keys.getKey("server", PASSWORD.toCharArray()).getEncoded());
        Files.writeString(files.certificatePem, certificate);
        Files.writeString(files.keyPem, key);
        Files.writeString(files.bothPem, key + certificate);

        KeyStore trusted = KeyStore.getInstance("PKCS12");
        trusted.load(null, null);
        trusted.setCertificateEntry("server", keys.getCertificate("server"));
        try (OutputStream file = Files.newOutputStream(files.trustStore)) {
            trusted.store(file, PASSWORD.toCharArray());
        }
        return files;
    }

    private static String pem(String kind, byte[] content) {
        return "-----BEGIN %s-----\n%s\n-----END %1$s-----\n"
                .formatted(kind, Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(content));
    }
}
