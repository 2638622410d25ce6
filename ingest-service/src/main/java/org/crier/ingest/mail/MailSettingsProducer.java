package org.crier.ingest.mail;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.crier.runtime.settings.Env;

class MailSettingsProducer {
    @Produces
    @Singleton
    MailSettings settings(Env env) {
        return MailSettings.from(env);
    }
}
