package org.crier.local.doctor;

import com.mongodb.client.MongoClient;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.AuthenticationException;
import org.bson.Document;
import org.crier.local.embedded.DatabaseAccess;
import org.crier.local.setup.Setup;
import org.crier.model.InvalidInput;
import org.crier.runtime.settings.Env;
import org.crier.runtime.store.Database;
import org.crier.runtime.store.FormatVersion;
import org.crier.runtime.store.UnfinishedRestore;

/** Connects to the broker and the database as the services would. */
final class StoreChecks {
    private static final int TIMEOUT_MILLIS = 8000;
    private static final String PREFIX = "KAFKA_";

    private StoreChecks() {}

    static String broker(Env env) throws InterruptedException {
        if (env.text(Setup.KAFKA).isEmpty()) {
            return "embedded; " + Setup.KAFKA + " names another";
        }
        Map<String, Object> settings =
                new HashMap<>(Map.of("default.api.timeout.ms", TIMEOUT_MILLIS, "request.timeout.ms", TIMEOUT_MILLIS));
        env.values().keySet().stream()
                .filter(name -> name.startsWith(PREFIX))
                .forEach(name -> env.text(name)
                        .ifPresent(value -> settings.put(
                                name.substring(PREFIX.length())
                                        .toLowerCase(Locale.ROOT)
                                        .replace('_', '.'),
                                value)));
        try (Admin admin = Admin.create(settings)) {
            return "connected; brokers: "
                    + admin.describeCluster().nodes().get().size();
        } catch (ExecutionException | KafkaException e) {
            throw new InvalidInput(
                    e.getCause() instanceof AuthenticationException refused
                            ? "Kafka refuses access (" + refused.getMessage()
                                    + "). Check the KAFKA_SASL_* and KAFKA_SSL_* settings."
                            : "Kafka cannot be reached (%s). Check %s, KAFKA_SECURITY_PROTOCOL and the broker's advertised listeners."
                                    .formatted(
                                            Objects.requireNonNullElse(e.getCause(), e)
                                                    .getMessage(),
                                            Setup.KAFKA));
        }
    }

    static String database(Setup setup) throws IOException {
        boolean embedded = setup.env().text(Setup.MONGO).isEmpty();
        String kind = embedded ? "embedded; " + Setup.MONGO + " names another" : "connected";
        if (embedded && !Files.exists(setup.data().database())) {
            return kind;
        }
        try (DatabaseAccess access = DatabaseAccess.to(setup);
                MongoClient client = access.connect()) {
            Database database = Database.on(client, setup.env());
            new UnfinishedRestore(database).requireNone();
            Document marker = database.mongo().getCollection("Format").find().first();
            if (marker == null) {
                return kind + "; the database is new";
            }
            FormatVersion.require(marker.getInteger("version", 0), "The database");
            return kind + "; format version " + marker.get("version");
        }
    }
}
