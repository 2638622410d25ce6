package org.crier.local.embedded;

import de.bwaldvogel.mongo.MongoServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import org.crier.local.setup.Ports;
import org.crier.local.store.FileBackend;
import org.crier.local.store.StorageListener;

/** A MongoDB-compatible store in one folder, on loopback. */
public final class EmbeddedMongo implements AutoCloseable {
    private static final int THREADS = 6;

    private final MongoServer server;

    /** For a process that has no log but its standard error. */
    public EmbeddedMongo(Path folder, int port) throws IOException {
        this(folder, port, new HaltingStorageListener(System.err::println));
    }

    /** @param port 0 for any free one */
    public EmbeddedMongo(Path folder, int port, StorageListener listener) throws IOException {
        server = new MongoServer(new FileBackend(folder, listener));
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
