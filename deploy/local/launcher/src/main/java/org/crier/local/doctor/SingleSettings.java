package org.crier.local.doctor;

import java.util.List;
import java.util.function.Function;
import org.crier.model.InvalidInput;
import org.crier.runtime.access.MasterSecret;
import org.crier.runtime.checkup.Finding;
import org.crier.runtime.logs.LogSettings;
import org.crier.runtime.settings.Env;
import org.crier.runtime.settings.Installation;

/** The settings that no service's settings record covers: the launcher's, and those that a bean reads for itself. */
final class SingleSettings {
    private static final int MOST_REQUESTS = 10_000_000;
    private static final int MOST_DAYS = 3650;

    private static final List<Function<Env, Object>> READERS = List.of(
            Installation::from,
            LogSettings::from,
            env -> env.text(MasterSecret.SETTING).map(MasterSecret::new),
            env -> env.flag("DAEMON_MODE"),
            env -> env.flag("CRIER_APPROVAL"),
            SingleSettings::access,
            number("CRIER_API_LIMIT", 1, MOST_REQUESTS),
            number("CRIER_TOKEN_LIMIT", 1, MOST_REQUESTS),
            number("CRIER_PAGE_LIMIT", 1, MOST_REQUESTS),
            number("CRIER_LEDGER_RETENTION_DAYS", 3, MOST_DAYS),
            number("CRIER_TOPIC_RETENTION_DAYS", 1, MOST_DAYS),
            number("WEBPORTAL_ATTENDANCE_PERCENT", 1, 99));

    private SingleSettings() {}

    static List<Finding> faults(Env env) {
        return READERS.stream()
                .map(reader -> Finding.of("Settings", () -> reader.apply(env).toString()))
                .filter(finding -> finding.verdict() == Finding.Verdict.FAIL)
                .toList();
    }

    private static Function<Env, Object> number(String name, int least, int most) {
        return env -> env.number(name, least, least, most);
    }

    private static String access(Env env) {
        String access = env.text("CRIER_ACCESS").orElse("open");
        InvalidInput.unless(access.matches("(?i)open|invite"), "CRIER_ACCESS must be open or invite");
        return access;
    }
}
