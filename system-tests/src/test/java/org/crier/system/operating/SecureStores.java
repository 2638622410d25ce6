package org.crier.system.operating;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ScramCredentialInfo;
import org.apache.kafka.clients.admin.ScramMechanism;
import org.apache.kafka.clients.admin.UserScramCredentialUpsertion;
import org.crier.sandbox.rig.Child;
import org.crier.sandbox.rig.Rig;

/** A real broker that also speaks SASL over TLS, and the embedded database, also behind TLS. */
final class SecureStores implements Closeable {
    static final String PASSWORD = "PASSWORD";

    final int kafka = Rig.freePort();
    final int secureKafka = Rig.freePort();
    final int mongo = Rig.freePort();
    private final ServerSocket tls;
    private final ExecutorService relays = Executors.newCachedThreadPool();

    /** Leaves {@code kafka.pem} and {@code mongo.pem} in the rig's folder. */
    SecureStores(Rig rig) throws Exception {
        Path keys = rig.folder().resolve("server.p12");
        Release.run(
                Path.of(System.getProperty("java.home"), "bin/keytool").toString(),
                "-genkeypair",
                "-keyalg",
                "EC",
                "-alias",
                "server",
                "-dname",
                "CN=stores",
                "-ext",
                "san=ip:127.0.0.1",
                "-keystore",
                keys.toString(),
                "-storepass",
                PASSWORD);
        KeyStore store = KeyStore.getInstance(keys.toFile(), PASSWORD.toCharArray());
        String pem = "-----BEGIN CERTIFICATE-----\n%s\n-----END CERTIFICATE-----\n"
                .formatted(Base64.getMimeEncoder()
                        .encodeToString(store.getCertificate("server").getEncoded()));
        Files.writeString(rig.folder().resolve("kafka.pem"), pem);
        Files.writeString(rig.folder().resolve("mongo.pem"), pem);

        Child database = rig.crier("mongo", List.of("embedded", "mongo", "--port", "" + mongo));
        startBroker(rig, keys);
        database.awaitOutput("ready");

        KeyManagerFactory identity = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        identity.init(store, PASSWORD.toCharArray());
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(identity.getKeyManagers(), null, null);
        tls = context.getServerSocketFactory().createServerSocket(0, 50, InetAddress.getLoopbackAddress());
        relays.execute(this::accept);
    }

    int secureMongo() {
        return tls.getLocalPort();
    }

    private void startBroker(Rig rig, Path keys) throws ExecutionException, InterruptedException {
        int controller = Rig.freePort();
        Stream<String> settings = Stream.of(
                "listeners=PLAINTEXT://127.0.0.1:%d,SASL_SSL://127.0.0.1:%d,CONTROLLER://127.0.0.1:%d"
                        .formatted(kafka, secureKafka, controller),
                "listener.security.protocol.map=PLAINTEXT:PLAINTEXT,SASL_SSL:SASL_SSL,CONTROLLER:PLAINTEXT",
                "controller.quorum.voters=1@127.0.0.1:" + controller,
                "sasl.enabled.mechanisms=SCRAM-SHA-512",
                "listener.name.sasl_ssl.scram-sha-512.sasl.jaas.config=org.apache.kafka.common.security.scram.ScramLoginModule required;",
                "ssl.keystore.location=" + keys,
                "ssl.keystore.password=" + PASSWORD);
        rig.crier(
                        "kafka",
                        Stream.concat(
                                        Stream.of("embedded", "kafka", "--port", "" + kafka),
                                        settings.map(setting -> "--set=" + setting))
                                .toList())
                .awaitOutput("is ready");
        try (Admin admin = Admin.create(Map.of("bootstrap.servers", "127.0.0.1:" + kafka))) {
            ScramCredentialInfo scram = new ScramCredentialInfo(ScramMechanism.SCRAM_SHA_512, 4096);
            admin.alterUserScramCredentials(List.of(new UserScramCredentialUpsertion("crier", scram, PASSWORD)))
                    .all()
                    .get();
        }
    }

    private void accept() {
        try {
            while (true) {
                Socket client = tls.accept();
                Socket server = new Socket(InetAddress.getLoopbackAddress(), mongo);
                relays.execute(() -> relay(client, server));
                relays.execute(() -> relay(server, client));
            }
        } catch (IOException closed) {
            relays.shutdown();
        }
    }

    private static void relay(Socket from, Socket to) {
        try (to) {
            to.setTcpNoDelay(true);
            from.getInputStream().transferTo(to.getOutputStream());
        } catch (IOException ended) {
            // Either side may hang up, as a service does when it stops.
        }
    }

    @Override
    public void close() throws IOException {
        tls.close();
    }
}
