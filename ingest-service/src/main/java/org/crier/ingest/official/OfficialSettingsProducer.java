package org.crier.ingest.official;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.crier.runtime.settings.Env;

class OfficialSettingsProducer {
    @Produces
    @Singleton
    OfficialSettings settings(Env env) {
        return OfficialSettings.from(env);
    }
}
