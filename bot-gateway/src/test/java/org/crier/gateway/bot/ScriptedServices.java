package org.crier.gateway.bot;

import jakarta.ws.rs.Path;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.crier.kit.Outages;

/** Other services, which answer each path as the test says and are away for every other. */
public final class ScriptedServices {
    public final List<Object> asked = new ArrayList<>();
    private final Map<String, Supplier<Optional<?>>> answers = new HashMap<>();

    public void answer(String path, Supplier<Optional<?>> answer) {
        answers.put(path, answer);
    }

    /** {@code RestClientsTest} shows that the real clients answer and fail like this one. */
    public <T> T client(Class<T> type) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    String path = method.getAnnotation(Path.class).value();
                    if (!answers.containsKey(path)) {
                        throw new Outages.Unavailable(path + " got no answer", null);
                    }
                    asked.add(arguments[0]);
                    Optional<?> answer = answers.get(path).get();
                    return method.getReturnType() == Optional.class ? answer : answer.orElseThrow();
                }));
    }
}
