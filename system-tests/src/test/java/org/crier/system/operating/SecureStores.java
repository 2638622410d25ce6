package org.crier.system.operating;

import com.mongodb.ConnectionString;
import com.mongodb.MongoClientSettings;
import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ScramCredentialInfo;
import org.apache.kafka.clients.admin.ScramMechanism;
import org.apache.kafka.clients.admin.UserScramCredentialUpsertion;
import org.bson.Document;
import org.crier.sandbox.rig.Child;
import org.crier.sandbox.rig.Rig;
import org.crier.system.harness.ServerCertificate;
import org.crier.testing.programs.Mongod;

/** A real broker that also speaks SASL over TLS, and a real MongoDB that takes only TLS and a password. */
final class SecureStores implements Closeable {
    static final String PASSWORD = "PASSWORD";

    final int kafka = Rig.freePort();
    final int secureKafka = Rig.freePort();
    /** The embedded database, without TLS. */
    final int mongo = Rig.freePort();

    private final ServerCertificate certificate;
    private Mongod secureMongo;

    /** Leaves {@code kafka.pem} and {@code mongo.pem} in the rig's folder. */
    SecureStores(Rig rig) throws Exception {
        certificate = ServerCertificate.createIn(rig.folder());
        Files.copy(certificate.certificatePem(), rig.folder().resolve("kafka.pem"));
        Files.copy(certificate.certificatePem(), rig.folder().resolve("mongo.pem"));

        Child database = rig.crier("mongo", List.of("embedded", "mongo", "--port", "" + mongo));
        startBroker(rig, certificate.keyStore());
        database.awaitOutput("ready");
    }

    /** Starts it at the first call. Its user {@code crier} has {@code readWrite} on the database {@code crier}, and nothing else. */
    String secureMongo() throws Exception {
        if (secureMongo == null) {
            secureMongo = new Mongod(
                    Rig.freePort(),
                    "--auth",
                    "--tlsMode=requireTLS",
                    "--tlsCertificateKeyFile=" + certificate.bothPem(),
                    "--tlsCAFile=" + certificate.certificatePem(),
                    "--tlsAllowConnectionsWithoutCertificates");
            addUser();
        }
        return secureMongo.address();
    }

    /** A server without users lets a client on its own machine make the first, who must be an administrator. */
    private void addUser() throws Exception {
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(KeyStore.getInstance(certificate.trustStore().toFile(), ServerCertificate.PASSWORD.toCharArray()));
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, trust.getTrustManagers(), null);
        createUser(context, secureMongo.url(), "operator", "userAdminAnyDatabase", "admin");
        createUser(
                context, "mongodb://operator:" + PASSWORD + "@" + secureMongo.address(), "crier", "readWrite", "crier");
    }

    private static void createUser(SSLContext context, String url, String name, String role, String database) {
        try (MongoClient client = MongoClients.create(MongoClientSettings.builder()
                .applyConnectionString(new ConnectionString(url))
                .applyToSslSettings(tls -> tls.enabled(true).context(context))
                .build())) {
            client.getDatabase("admin")
                    .runCommand(new Document("createUser", name)
                            .append("pwd", PASSWORD)
                            .append("roles", List.of(new Document("role", role).append("db", database))));
        }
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
                "ssl.keystore.password=" + ServerCertificate.PASSWORD);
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

    @Override
    public void close() throws IOException {
        if (secureMongo != null) {
            secureMongo.close();
        }
    }
}
