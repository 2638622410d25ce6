package org.crier.testing;

import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import com.mongodb.client.MongoDatabase;
import de.bwaldvogel.mongo.MongoServer;
import de.bwaldvogel.mongo.MongoVersion;
import de.bwaldvogel.mongo.backend.memory.MemoryBackend;
import java.net.URL;
import java.util.List;
import java.util.UUID;
import org.crier.runtime.store.Database;

/** Empty databases on one in-process server that speaks MongoDB's wire protocol. */
public final class TestDatabase {
    private static final String URL =
            new MongoServer(new MemoryBackend().version(new Mongo42())).bindAndGetConnectionString();
    private static final MongoClient CLIENT = MongoClients.create(URL);

    /** The server calls itself 4.0 by default, and the driver refuses anything before 4.2. */
    private static final class Mongo42 implements MongoVersion {
        @Override
        public List<Integer> getVersionArray() {
            return List.of(4, 2, 0);
        }

        @Override
        public int getWireVersion() {
            return 8;
        }
    }

    private TestDatabase() {}

    /** For code that opens its own connection. */
    public static String url() {
        return URL;
    }

    public static Database fresh() {
        return new Database(CLIENT.getDatabase("test-" + UUID.randomUUID()));
    }

    /** The one that a service's repositories use under {@code @QuarkusTest}, emptied. */
    public static Database ofService() {
        MongoDatabase database = CLIENT.getDatabase(Database.DEFAULT_NAME);
        database.drop();
        return new Database(database);
    }
}
