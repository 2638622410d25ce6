package org.crier.kit.peers;

import java.time.Duration;
import java.util.Optional;
import org.crier.kit.Outages;
import org.crier.runtime.settings.Service;

/** Asks another service to do something with the data that it owns. */
public interface Peers {
    /**
     * Posts JSON with a service token, and waits for the answer.
     *
     * @return empty for a 404
     * @throws InvalidInput with the service's reason, for a 400
     * @throws Outages.Unavailable when the service gives no answer, or fails
     */
    <T> Optional<T> find(Service service, String path, Object request, Class<T> answer, Duration timeout);

    boolean ready(Service service);

    default <T> Optional<T> find(Service service, String path, Object request, Class<T> answer) {
        return find(service, path, request, answer, Duration.ofSeconds(15));
    }

    /** For a call that always has an answer. */
    default <T> T ask(Service service, String path, Object request, Class<T> answer) {
        return find(service, path, request, answer)
                .orElseThrow(() -> new Outages.Unavailable(service.module() + " does not know " + path, null));
    }
}
