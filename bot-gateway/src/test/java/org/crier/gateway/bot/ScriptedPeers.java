package org.crier.gateway.bot;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.crier.kit.Outages;
import org.crier.kit.peers.Peers;
import org.crier.runtime.settings.Service;

/** Other services, which answer each path as the test says and are away for every other. */
public final class ScriptedPeers implements Peers {
    public final List<Object> asked = new ArrayList<>();
    private final Map<String, Supplier<Optional<?>>> answers = new HashMap<>();

    public void answer(String path, Supplier<Optional<?>> answer) {
        answers.put(path, answer);
    }

    @Override
    public <T> Optional<T> find(Service service, String path, Object request, Class<T> answer, Duration timeout) {
        if (!answers.containsKey(path)) {
            throw new Outages.Unavailable(service.module() + " does not answer", null);
        }
        asked.add(request);
        return answers.get(path).get().map(answer::cast);
    }

    @Override
    public boolean ready(Service service) {
        return !answers.isEmpty();
    }
}
