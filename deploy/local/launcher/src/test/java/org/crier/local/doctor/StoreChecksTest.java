package org.crier.local.doctor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.bson.Document;
import org.crier.local.embedded.EmbeddedMongo;
import org.crier.local.setup.Setup;
import org.crier.runtime.settings.Env;
import org.crier.runtime.store.Database;
import org.crier.runtime.store.UnfinishedRestore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoreChecksTest {
    @TempDir
    Path folder;

    @Test
    void refusesADatabaseOfANewerRelease() throws IOException {
        try (EmbeddedMongo server = new EmbeddedMongo(folder, 0);
                MongoClient client = MongoClients.create(server.connectionString())) {
            Setup setup = using(server.connectionString());
            assertThat(StoreChecks.database(setup)).contains("the database is new");

            client.getDatabase(Database.DEFAULT_NAME).getCollection("Format").insertOne(new Document("version", 99));
            assertThatThrownBy(() -> StoreChecks.database(setup)).hasMessageContaining("format version 99");
        }
    }

    @Test
    void namesAnUnfinishedRestoreInEitherKindOfDatabase() throws IOException {
        Setup embedded = using("");
        try (EmbeddedMongo server = new EmbeddedMongo(embedded.data().database(), 0);
                MongoClient client = MongoClients.create(server.connectionString())) {
            new UnfinishedRestore(Database.on(client, embedded.env())).begin("/backups/monday.zip");

            assertThatThrownBy(() -> StoreChecks.database(using(server.connectionString())))
                    .hasMessageContaining("./crier restore /backups/monday.zip");
        }
        assertThatThrownBy(() -> StoreChecks.database(embedded))
                .hasMessageContaining("./crier restore /backups/monday.zip");
    }

    @Test
    void explainsAMalformedAddressWithoutShowingIt() {
        assertThatThrownBy(() -> StoreChecks.database(using("mongodb://crier:p@ss@127.0.0.1")))
                .hasMessageContaining("percent-encoded")
                .hasMessageNotContaining("p@ss");
        assertThatThrownBy(() -> StoreChecks.broker(new Env(Map.of(Setup.KAFKA, "127.0.0.1"))))
                .hasMessageContaining(Setup.KAFKA);
    }

    private Setup using(String address) {
        return Setup.of(Map.of("BOT_TOKEN", "1:a", Setup.MONGO, address, "CRIER_DATA_DIR", folder.toString()));
    }
}
