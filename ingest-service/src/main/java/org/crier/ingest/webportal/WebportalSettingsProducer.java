package org.crier.ingest.webportal;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.crier.runtime.settings.Env;

class WebportalSettingsProducer {
    @Produces
    @Singleton
    WebportalSettings settings(Env env) {
        return WebportalSettings.from(env);
    }
}
