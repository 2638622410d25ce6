package org.crier.local.embedded;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.crier.local.setup.Running;
import org.crier.local.setup.Setup;

/** The installation's database for the length of one command. The embedded store is started if nothing runs it. */
public record DatabaseAccess(String connectionString, List<AutoCloseable> opened) implements Closeable {
    public static DatabaseAccess to(Setup setup) throws IOException {
        Optional<String> served =
                setup.env().text(Setup.MONGO).or(() -> setup.data().running().map(Running::embeddedDatabase));
        if (served.isPresent()) {
            return new DatabaseAccess(served.get(), List.of());
        }
        Closeable lock = setup.data().lock();
        EmbeddedMongo store = new EmbeddedMongo(setup.data().database(), 0);
        return new DatabaseAccess(store.connectionString(), List.of(store, lock));
    }

    @Override
    public void close() throws IOException {
        for (AutoCloseable part : opened) {
            try {
                part.close();
            } catch (Exception e) {
                throw new IOException(e);
            }
        }
    }
}
