package org.crier.runtime.settings;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The four services. Each finds the others by {@code CRIER_<NAME>_URL}. */
public enum Service {
    INGEST("ingest-service"),
    FORMATTER("formatter-service"),
    DISPATCHER("dispatcher-service"),
    GATEWAY("bot-gateway");

    private final String module;
    private final String packagePrefix = "org.crier." + shortName() + ".";

    Service(String module) {
        this.module = module;
    }

    /** The service whose code this class is; empty for a library's. */
    public static Optional<Service> ofClass(String className) {
        return Stream.of(values())
                .filter(service -> className.startsWith(service.packagePrefix))
                .findAny();
    }

    public String module() {
        return module;
    }

    public String shortName() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String urlSetting() {
        return "CRIER_" + name() + "_URL";
    }

    /** By default its module's name as host, as in Compose and Kubernetes. */
    public String url(Env env) {
        return env.url(urlSetting(), "http://" + module + ":8080");
    }
}
