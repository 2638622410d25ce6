package org.crier.system.harness;

import static org.awaitility.Awaitility.await;

import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import com.mongodb.client.MongoDatabase;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.crier.model.InvalidInput;
import org.crier.model.Topics;
import org.crier.runtime.settings.Env;
import org.crier.runtime.store.Database;

/**
 * Points the tests at the broker of {@code CRIER_TEST_KAFKA} and the database of {@code CRIER_TEST_MONGO}. Each stack
 * begins by erasing what the last one left, so a store that holds anybody else's Crier data is refused.
 */
public final class OutsideStores {
    public static final String KAFKA = "KAFKA_BOOTSTRAP_SERVERS";
    public static final String MONGO = "MONGO_CONNECTION_STR";
    private static final String MARK = "crier-system-tests";

    private OutsideStores() {}

    /** {@code CRIER_TEST_MONGO=embedded} runs every stack on the embedded database. */
    static boolean embeddedOnly() {
        return Env.system().text("CRIER_TEST_MONGO").equals(Optional.of("embedded"));
    }

    static Map<String, String> settings() {
        Map<String, String> settings = new HashMap<>();
        Env.system().text("CRIER_TEST_KAFKA").ifPresent(address -> settings.put(KAFKA, address));
        Env.system()
                .text("CRIER_TEST_MONGO")
                .filter(address -> !embeddedOnly())
                .ifPresent(address -> settings.put(MONGO, address));
        return settings;
    }

    /** Only those that this stack has not been given others for. */
    static void clear(Map<String, String> used) {
        settings().forEach((name, address) -> {
            if (address.equals(used.get(name))) {
                if (name.equals(KAFKA)) {
                    clearBroker(new Kafka(address));
                } else {
                    clearDatabase(address);
                }
            }
        });
    }

    private static void clearDatabase(String address) {
        try (MongoClient client = MongoClients.create(address)) {
            MongoDatabase database = client.getDatabase(Database.DEFAULT_NAME);
            List<String> collections = database.listCollectionNames().into(new ArrayList<>());
            collections.removeIf(name -> name.startsWith("system."));
            requireOurs(collections.isEmpty() || collections.contains(MARK), "CRIER_TEST_MONGO");
            collections.forEach(name -> database.getCollection(name).drop());
            database.createCollection(MARK);
        }
    }

    private static void clearBroker(Kafka kafka) {
        try (Admin admin = Admin.create(kafka.settings())) {
            Set<String> topics = admin.listTopics().names().get();
            List<String> left = Topics.ALL.stream()
                    .flatMap(topic -> Stream.of(topic, Topics.deadLetters(topic)))
                    .filter(topics::contains)
                    .toList();
            requireOurs(left.isEmpty() || topics.contains(MARK), "CRIER_TEST_KAFKA");
            if (!topics.contains(MARK)) {
                admin.createTopics(List.of(new NewTopic(MARK, Optional.of(1), Optional.empty())))
                        .all()
                        .get();
            }
            admin.deleteTopics(left).all().get();
            await().until(() -> Collections.disjoint(admin.listTopics().names().get(), left));
        } catch (ExecutionException | InterruptedException e) {
            throw new IllegalStateException("The broker of CRIER_TEST_KAFKA could not be cleared", e);
        }
    }

    private static void requireOurs(boolean ours, String setting) {
        InvalidInput.unless(ours, setting + " holds Crier data that the tests did not write. Give them an empty one.");
    }
}
