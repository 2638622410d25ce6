package org.crier.local.embedded;

import de.bwaldvogel.mongo.MongoServer;
import de.bwaldvogel.mongo.backend.h2.H2Backend;
import io.netty.channel.Channel;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import org.crier.local.setup.Ports;

/** A MongoDB-compatible store in one file, on loopback. */
public final class EmbeddedMongo implements AutoCloseable {
    private final MongoServer server;

    /** @param port 0 for any free one */
    public EmbeddedMongo(Path folder, int port) throws IOException {
        server = new MongoServer(
                new H2Backend(
                        Files.createDirectories(folder).resolve("crier.mv").toString()) {
                    @Override
                    public de.bwaldvogel.mongo.bson.Document handleCommand(
                            Channel channel, String database, String command, de.bwaldvogel.mongo.bson.Document query) {
                        try {
                            return super.handleCommand(channel, database, command, query);
                        } finally {
                            commit();
                        }
                    }
                });
        server.bind(new InetSocketAddress(Ports.LOOPBACK, port), 1, 2);
    }

    public String connectionString() {
        return "mongodb://" + Ports.LOOPBACK + ":" + server.getLocalAddress().getPort();
    }

    @Override
    public void close() {
        server.shutdownNow();
    }
}
