package org.crier.kit.logs;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.crier.runtime.logs.LogSettings;
import org.crier.runtime.settings.Env;
import org.eclipse.microprofile.config.spi.ConfigSource;
import org.jspecify.annotations.Nullable;

/** Offers the checked {@code LOG_*} settings to the logging properties that all services share. */
public final class LogConfiguration implements ConfigSource {
    private final Map<String, String> properties = new HashMap<>();

    public LogConfiguration() {
        LogSettings settings = LogSettings.from(Env.system());
        properties.put("crier.log.file", settings.file().map(Path::toString).orElse("unused.log"));
        properties.put("crier.log.json", String.valueOf(settings.json()));
        properties.put("crier.log.level", settings.level());
        properties.put("crier.log.library-level", settings.libraryLevel());
        properties.put("crier.log.to-file", String.valueOf(settings.file().isPresent()));
    }

    @Override
    public Set<String> getPropertyNames() {
        return properties.keySet();
    }

    @Override
    public @Nullable String getValue(String name) {
        return properties.get(name);
    }

    @Override
    public String getName() {
        return "LOG_* settings";
    }
}
