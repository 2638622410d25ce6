package org.crier.ingest;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.crier.ingest.mail.MailSettings;
import org.crier.ingest.official.OfficialSettings;
import org.crier.ingest.superset.SupersetSettings;
import org.crier.ingest.webportal.WebportalSettings;
import org.crier.runtime.settings.Env;

/** Makes the settings of each source injectable. */
class IngestBeans {
    @Produces
    @Singleton
    MailSettings mailSettings(Env env) {
        return MailSettings.from(env);
    }

    @Produces
    @Singleton
    OfficialSettings officialSettings(Env env) {
        return OfficialSettings.from(env);
    }

    @Produces
    @Singleton
    SupersetSettings supersetSettings(Env env) {
        return SupersetSettings.from(env);
    }

    @Produces
    @Singleton
    WebportalSettings webportalSettings(Env env) {
        return WebportalSettings.from(env);
    }
}
