package org.crier.runtime.settings;

import java.util.Locale;

/** Who may subscribe. */
public enum AccessMode {
    OPEN,
    INVITE;

    public static AccessMode from(Env env) {
        return env.parsed("CRIER_ACCESS", "open or invite", name -> valueOf(name.toUpperCase(Locale.ROOT)))
                .orElse(OPEN);
    }
}
