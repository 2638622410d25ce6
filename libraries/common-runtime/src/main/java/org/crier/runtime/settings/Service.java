package org.crier.runtime.settings;

import java.util.Locale;

/** The four services. Each finds the others by {@code CRIER_<NAME>_URL}. */
public enum Service {
    INGEST("ingest-service"),
    FORMATTER("formatter-service"),
    DISPATCHER("dispatcher-service"),
    GATEWAY("bot-gateway");

    private final String module;

    Service(String module) {
        this.module = module;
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
