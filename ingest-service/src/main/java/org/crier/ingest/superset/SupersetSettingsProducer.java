package org.crier.ingest.superset;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.crier.runtime.settings.Env;

class SupersetSettingsProducer {
    @Produces
    @Singleton
    SupersetSettings settings(Env env) {
        return SupersetSettings.from(env);
    }
}
