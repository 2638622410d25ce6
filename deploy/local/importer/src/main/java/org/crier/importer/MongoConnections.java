package org.crier.importer;

import com.mongodb.ConnectionString;
import com.mongodb.MongoClientSettings;
import com.mongodb.MongoException;
import com.mongodb.MongoSecurityException;
import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import java.util.concurrent.TimeUnit;
import org.crier.model.InvalidInput;

/** Connections to MongoDB whose errors never quote the URL, which holds a password. */
final class MongoConnections {
    private MongoConnections() {}

    static MongoClient open(String url, String what) {
        // For mongodb+srv:// the driver looks for a DNS client. It must not find Quarkus's, which fails outside
        // Quarkus.
        ClassLoader own = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(ClassLoader.getPlatformClassLoader());
        try {
            return MongoClients.create(MongoClientSettings.builder()
                    .applyToClusterSettings(cluster -> cluster.serverSelectionTimeout(10, TimeUnit.SECONDS))
                    .applyToSocketSettings(socket -> socket.readTimeout(60, TimeUnit.SECONDS))
                    .applyConnectionString(new ConnectionString(url))
                    .build());
        } catch (IllegalArgumentException e) {
            throw new InvalidInput(
                    what
                            + " must look like mongodb://user:password@host/, with any @, : or / in the password percent-encoded");
        } finally {
            Thread.currentThread().setContextClassLoader(own);
        }
    }

    static InvalidInput failure(String what, MongoException cause) {
        return new InvalidInput(what
                + (cause instanceof MongoSecurityException
                        ? " refused the user name or password"
                        : " did not answer as expected (" + cause.getClass().getSimpleName()
                                + "). Check that it runs and admits this machine, then import again"));
    }
}
