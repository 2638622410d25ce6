package org.crier.testing;

import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import de.bwaldvogel.mongo.MongoServer;
import de.bwaldvogel.mongo.ServerVersion;
import de.bwaldvogel.mongo.backend.memory.MemoryBackend;
import java.util.UUID;
import org.crier.runtime.store.Database;

/** Empty databases on one in-process server that speaks MongoDB's wire protocol. */
public final class TestDatabase {
    private static final MongoClient CLIENT = MongoClients.create(
            new MongoServer(new MemoryBackend().version(ServerVersion.MONGO_5_0)).bindAndGetConnectionString());

    private TestDatabase() {}

    public static Database fresh() {
        return new Database(CLIENT.getDatabase("test-" + UUID.randomUUID()));
    }
}
