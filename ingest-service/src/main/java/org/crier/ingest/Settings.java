package org.crier.ingest;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.crier.ingest.mail.MailSettings;
import org.crier.ingest.official.OfficialSettings;
import org.crier.ingest.superset.SupersetSettings;
import org.crier.ingest.webportal.WebportalSettings;
import org.crier.runtime.settings.Env;

/** A wrong setting stops the start, with a message that names it. */
class Settings {
    @Produces
    @Singleton
    WebportalSettings webportal(Env env) {
        return WebportalSettings.from(env);
    }

    @Produces
    @Singleton
    SupersetSettings superset(Env env) {
        return SupersetSettings.from(env);
    }

    @Produces
    @Singleton
    MailSettings mail(Env env) {
        return MailSettings.from(env);
    }

    @Produces
    @Singleton
    OfficialSettings official(Env env) {
        return OfficialSettings.from(env);
    }
}
