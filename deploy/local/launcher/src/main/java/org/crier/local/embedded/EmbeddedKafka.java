package org.crier.local.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.BindException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.Callable;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;
import org.crier.local.setup.Ports;
import org.crier.local.store.StorageListener;

/** A real Kafka broker of one node, on loopback. */
public final class EmbeddedKafka implements AutoCloseable {
    private final KafkaRaftServer server;

    /**
     * Returns once the broker takes requests. The port may differ from one start to the next.
     *
     * @throws BindException if another program has the port
     */
    public EmbeddedKafka(Path folder, int port, Properties overrides, StorageListener listener) throws Exception {
        this(folder, port, () -> Ports.free(1).pop(), overrides, listener);
    }

    /** @param controllerPorts gives a port that only the broker itself uses, and another whenever that one is lost */
    EmbeddedKafka(
            Path folder, int port, Callable<Integer> controllerPorts, Properties overrides, StorageListener listener)
            throws Exception {
        BrokerHalts halts = new BrokerHalts(folder, listener);
        if (!Files.exists(folder.resolve("bootstrap.checkpoint"))) {
            format(folder);
        }
        Optional<KafkaRaftServer> started = Optional.empty();
        for (int attempt = 0; started.isEmpty(); attempt++) {
            if (attempt == Ports.ATTEMPTS || !Ports.isFree(port)) {
                throw new BindException("The embedded broker cannot listen at " + address(port));
            }
            started = start(settings(folder, port, controllerPorts.call(), overrides), halts);
        }
        server = started.get();
    }

    private static KafkaConfig settings(Path folder, int port, int controllerPort, Properties overrides)
            throws IOException {
        Properties settings = new Properties();
        try (InputStream fixed = EmbeddedKafka.class.getResourceAsStream("/embedded-kafka.properties")) {
            settings.load(fixed);
        }
        settings.setProperty("log.dirs", folder.toString());
        settings.setProperty(
                "listeners", "PLAINTEXT://%s,CONTROLLER://%s".formatted(address(port), address(controllerPort)));
        settings.setProperty("controller.quorum.voters", "1@" + address(controllerPort));
        settings.putAll(overrides);
        return KafkaConfig.fromProps(settings, false);
    }

    /** Empty if one of its ports was taken before it listened there. */
    private static Optional<KafkaRaftServer> start(KafkaConfig settings, BrokerHalts halts) {
        KafkaRaftServer starting = new KafkaRaftServer(settings, Time.SYSTEM);
        if (halts.listensAfter(starting::startup)) {
            return Optional.of(starting);
        }
        starting.shutdown();
        starting.awaitShutdown();
        return Optional.empty();
    }

    public static String address(int port) {
        return Ports.LOOPBACK + ":" + port;
    }

    private static void format(Path folder) throws Exception {
        // Left by a first start that was killed halfway, it would make the formatter refuse.
        Files.deleteIfExists(folder.resolve("meta.properties"));
        new Formatter()
                .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
                .setNodeId(1)
                .setClusterId(Uuid.randomUuid().toString())
                .setDirectories(List.of(folder.toString()))
                .setMetadataLogDirectory(folder.toString())
                .setControllerListenerName("CONTROLLER")
                .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
                .run();
    }

    @Override
    public void close() {
        server.shutdown();
        server.awaitShutdown();
    }
}
