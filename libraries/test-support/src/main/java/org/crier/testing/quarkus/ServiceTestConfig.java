package org.crier.testing.quarkus;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Map;
import java.util.Set;
import org.crier.testing.TestDatabase;
import org.eclipse.microprofile.config.spi.ConfigSource;
import org.jspecify.annotations.Nullable;

/**
 * Under {@code @QuarkusTest} a service has its beans, repositories and REST clients, and starts nothing by itself: no
 * timer, no consumer and no call to Telegram. The system tests cover those.
 */
public final class ServiceTestConfig implements ConfigSource {
    private static final Map<String, String> FIXED = Map.of(
            "quarkus.http.test-port",
            "0",
            "quarkus.scheduler.enabled",
            "false",
            "quarkus.arc.test.disable-application-lifecycle-observers",
            "true",
            "quarkus.arc.exclude-types",
            "org.crier.kit.topics.TopicCreator",
            "crier.log.level",
            "ERROR",
            "crier.log.library-level",
            "ERROR");

    /** Where the other services would be. Nothing listens there, unless a test does. */
    private static final int SERVICES_PORT = freePort();

    @Override
    public Set<String> getPropertyNames() {
        return FIXED.keySet();
    }

    @Override
    public @Nullable String getValue(String name) {
        if (name.equals("quarkus.mongodb.connection-string")) {
            return TestDatabase.url();
        }
        if (name.matches("CRIER_[A-Z]+_URL")) {
            return "http://127.0.0.1:" + SERVICES_PORT;
        }
        return name.matches("mp\\.messaging\\.(incoming|outgoing)\\.[\\w-]+\\.connector")
                ? "smallrye-in-memory"
                : FIXED.get(name);
    }

    @Override
    public String getName() {
        return "service tests";
    }

    /** Above application.properties. */
    @Override
    public int getOrdinal() {
        return 275;
    }

    private static int freePort() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
