package org.crier.runtime.settings;

import java.util.Locale;

/** What kind of place Crier serves. A school has no use for jobs, statistics or placement policies. */
public enum Institution {
    COLLEGE,
    SCHOOL;

    public static Institution from(Env env) {
        return env.parsed("CRIER_INSTITUTION", "college or school", name -> valueOf(name.toUpperCase(Locale.ROOT)))
                .orElse(COLLEGE);
    }
}
