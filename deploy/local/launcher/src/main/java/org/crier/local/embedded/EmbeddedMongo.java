package org.crier.local.embedded;

import de.bwaldvogel.mongo.MongoServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import org.crier.local.setup.Ports;
import org.crier.local.store.FileBackend;

/** A MongoDB-compatible store in one folder, on loopback. */
public final class EmbeddedMongo implements AutoCloseable {
    private static final int THREADS = 6;

    private final MongoServer server;

    /** @param port 0 for any free one */
    public EmbeddedMongo(Path folder, int port) throws IOException {
        server = new MongoServer(new FileBackend(folder));
        server.bind(new InetSocketAddress(Ports.loopback(), port), 1, THREADS);
    }

    public String connectionString() {
        return "mongodb://" + Ports.LOOPBACK + ":" + server.getLocalAddress().getPort();
    }

    @Override
    public void close() {
        server.shutdownNow();
    }
}
