package org.crier.ingest.mail;

import java.util.List;
import org.crier.runtime.checkup.Finding;
import org.crier.runtime.checkup.Probe;
import org.crier.runtime.settings.Env;

/** Signs in to the inbox, and reads nothing. */
public final class MailProbe implements Probe {
    @Override
    public List<Finding> run(Env env) {
        MailSettings settings = MailSettings.from(env);
        if (settings.address().isEmpty()) {
            return List.of(Finding.note("Mail", "off; PLACEMENT_EMAIL and PLACEMENT_APP_PASSWORD turn it on"));
        }
        return List.of(Finding.of("Mail", () -> {
            MailboxConnection.open(settings).close();
            return "signed in as " + settings.address();
        }));
    }
}
