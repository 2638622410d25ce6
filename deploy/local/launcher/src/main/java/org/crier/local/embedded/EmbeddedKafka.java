package org.crier.local.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Exit;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;
import org.crier.local.setup.Ports;
import org.crier.local.store.DiskSpace;
import org.crier.local.store.StorageListener;

/** A real Kafka broker of one node, on loopback. */
public final class EmbeddedKafka implements AutoCloseable {
    private final KafkaRaftServer server;

    /** Returns once the broker takes requests. The ports may differ from one start to the next. */
    public EmbeddedKafka(Path folder, int port, int controllerPort, Properties overrides, StorageListener listener)
            throws Exception {
        // The broker halts the process when its folder fails, and would leave only a stack trace.
        Exit.setHaltProcedure((status, cause) -> listener.failed(DiskSpace.failureMessage(
                "The embedded broker", folder, Objects.toString(cause, "its error is above"))));
        if (!Files.exists(folder.resolve("bootstrap.checkpoint"))) {
            format(folder);
        }
        Properties settings = new Properties();
        try (InputStream fixed = EmbeddedKafka.class.getResourceAsStream("/embedded-kafka.properties")) {
            settings.load(fixed);
        }
        settings.setProperty("log.dirs", folder.toString());
        settings.setProperty(
                "listeners", "PLAINTEXT://%s,CONTROLLER://%s".formatted(address(port), address(controllerPort)));
        settings.setProperty("controller.quorum.voters", "1@" + address(controllerPort));
        settings.putAll(overrides);
        BrokerTime time = new BrokerTime();
        KafkaConfig config = KafkaConfig.fromProps(settings, false);
        server = new KafkaRaftServer(config, time);
        time.skipSessionDuring(server::startup, Duration.ofMillis(config.brokerSessionTimeoutMs()));
        BrokerTimers.stopUnused();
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
