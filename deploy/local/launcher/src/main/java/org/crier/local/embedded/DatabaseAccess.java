package org.crier.local.embedded;

import com.mongodb.ConnectionString;
import com.mongodb.MongoClientSettings;
import com.mongodb.MongoException;
import com.mongodb.MongoTimeoutException;
import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.crier.local.setup.Running;
import org.crier.local.setup.Setup;
import org.crier.model.InvalidInput;
import org.crier.runtime.settings.Env;
import org.crier.runtime.store.Database;

/** The installation's database for the length of one command. The embedded store is started if nothing runs it. */
public final class DatabaseAccess implements Closeable {
    /** Where the services are told of MongoDB's own certificate authority. */
    private static final String AUTHORITY = "QUARKUS_TLS_MONGO_TRUST_STORE_PEM_CERTS";

    private final Env env;
    private final String connectionString;
    private final Closeable started;

    private DatabaseAccess(Env env, String connectionString, Closeable started) {
        this.env = env;
        this.connectionString = connectionString;
        this.started = started;
    }

    public static DatabaseAccess to(Setup setup) throws IOException {
        Optional<String> served =
                setup.env().text(Setup.MONGO).or(() -> setup.data().running().map(Running::embeddedDatabase));
        if (served.isPresent()) {
            return new DatabaseAccess(setup.env(), served.get(), () -> {});
        }
        Closeable lock = setup.data().lock();
        EmbeddedMongo store = new EmbeddedMongo(setup.data().database(), 0);
        return new DatabaseAccess(setup.env(), store.connectionString(), () -> {
            try (lock) {
                store.close();
            }
        });
    }

    public String connectionString() {
        return connectionString;
    }

    /** @throws InvalidInput saying what to check, if the database does not answer */
    public MongoClient connect() {
        MongoClientSettings.Builder settings = MongoClientSettings.builder()
                .applyToClusterSettings(cluster -> cluster.serverSelectionTimeout(8, TimeUnit.SECONDS));
        try {
            settings.applyConnectionString(new ConnectionString(connectionString));
        } catch (IllegalArgumentException | MongoException e) {
            throw new InvalidInput(Setup.MONGO
                    + " must look like mongodb://user:password@host:27017, with special characters percent-encoded");
        }
        env.parsed(AUTHORITY, "a PEM file of certificates", DatabaseAccess::trusting)
                .ifPresent(trust ->
                        settings.applyToSslSettings(tls -> tls.enabled(true).context(trust)));
        String name = Database.name(env);
        MongoClient client = MongoClients.create(settings.build());
        try {
            client.getDatabase(name).listCollectionNames().first();
            return client;
        } catch (MongoException e) {
            client.close();
            throw new InvalidInput(
                    e instanceof MongoTimeoutException
                            ? "MongoDB does not answer. Check the host, the port and tls=true in " + Setup.MONGO
                                    + ", and that the server lets this machine in."
                            : "MongoDB refuses access. Check the user and password in " + Setup.MONGO
                                    + "; it needs readWrite on the database " + name + ".");
        }
    }

    @Override
    public void close() throws IOException {
        started.close();
    }

    private static SSLContext trusting(String file) {
        try (InputStream pem = Files.newInputStream(Path.of(file))) {
            KeyStore authorities = KeyStore.getInstance(KeyStore.getDefaultType());
            authorities.load(null, null);
            for (Certificate authority : CertificateFactory.getInstance("X.509").generateCertificates(pem)) {
                authorities.setCertificateEntry("authority-" + authorities.size(), authority);
            }
            TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init(authorities);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, trust.getTrustManagers(), null);
            return context;
        } catch (IOException | GeneralSecurityException e) {
            throw new IllegalArgumentException(e);
        }
    }
}
