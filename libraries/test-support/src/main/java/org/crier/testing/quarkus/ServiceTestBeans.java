package org.crier.testing.quarkus;

import jakarta.annotation.Priority;
import jakarta.enterprise.inject.Alternative;
import jakarta.enterprise.inject.Produces;
import jakarta.enterprise.inject.spi.CDI;
import java.util.Map;
import org.crier.runtime.settings.Env;

public final class ServiceTestBeans {
    /** The least that a service starts with, and nothing of the machine's own environment. */
    @Produces
    @Alternative
    @Priority(1)
    Env env() {
        return new Env(Map.of(
                "CRIER_SECRET",
                "s".repeat(32),
                "TELEGRAM_BOT_TOKEN",
                "1:test",
                "TELEGRAM_API_URL",
                "http://telegram.invalid"));
    }

    public static <T> T bean(Class<T> type) {
        return CDI.current().select(type).get();
    }
}
