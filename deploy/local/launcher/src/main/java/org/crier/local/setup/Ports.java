package org.crier.local.setup;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import org.crier.model.InvalidInput;

/** TCP ports of this machine. */
public final class Ports {
    public static final String LOOPBACK = "127.0.0.1";

    /** How often a start tries ports of its own choice. Another program may take one before Crier listens there. */
    public static final int ATTEMPTS = 5;

    private Ports() {}

    public static InetAddress loopback() throws UnknownHostException {
        return InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    }

    /** As many different free loopback ports. */
    public static Deque<Integer> free(int count) throws IOException {
        List<ServerSocket> held = new ArrayList<>();
        try {
            while (held.size() < count) {
                held.add(new ServerSocket(0, 1, loopback()));
            }
            return held.stream().map(ServerSocket::getLocalPort).collect(Collectors.toCollection(ArrayDeque::new));
        } finally {
            for (ServerSocket socket : held) {
                socket.close();
            }
        }
    }

    /** Whether a server could listen at this loopback port just now. */
    public static boolean isFree(int port) {
        try (ServerSocket probe = new ServerSocket(port, 1, loopback())) {
            return probe.isBound();
        } catch (IOException taken) {
            return false;
        }
    }

    /** @param setting what to change, for the error */
    public static void requireFree(String host, int port, String setting) {
        try (ServerSocket probe = new ServerSocket()) {
            probe.bind(new InetSocketAddress(host, port));
        } catch (IOException e) {
            throw new InvalidInput(
                    String.valueOf(e.getMessage()).contains("in use")
                            ? "Port %d on %s is already in use. Stop what listens there, or choose another with %s."
                                    .formatted(port, host, setting)
                            : "Crier cannot listen on %s:%d (%s). Check the host and %s."
                                    .formatted(host, port, e.getMessage(), setting));
        }
    }
}
