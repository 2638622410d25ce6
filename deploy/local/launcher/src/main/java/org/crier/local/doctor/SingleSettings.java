package org.crier.local.doctor;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crier.runtime.access.MasterSecret;
import org.crier.runtime.checkup.Finding;
import org.crier.runtime.logs.LogSettings;
import org.crier.runtime.settings.AccessMode;
import org.crier.runtime.settings.Env;
import org.crier.runtime.settings.Installation;
import org.crier.runtime.settings.Institution;
import org.crier.runtime.settings.NumberSetting;
import org.crier.runtime.settings.PublicChat;
import org.crier.runtime.store.Database;

/** The settings that no service's settings record covers: the launcher's, and those that a bean reads for itself. */
final class SingleSettings {

    private static final List<Function<Env, Object>> READERS = List.of(
            Installation::from,
            LogSettings::from,
            Database::name,
            env -> env.text(MasterSecret.SETTING).map(MasterSecret::new),
            env -> env.flag("DAEMON_MODE"),
            env -> env.flag("CRIER_APPROVAL"),
            env -> env.flag("CRIER_PRIVATE_FEED"),
            env -> env.flag("CRIER_VERIFIED_ONLY"),
            env -> env.flag("CRIER_OWN_CLASSES"),
            AccessMode::from,
            Institution::from,
            PublicChat::allFrom,
            env -> Stream.of(NumberSetting.values())
                    .map(setting -> setting.in(env))
                    .toList());

    private SingleSettings() {}

    static List<Finding> faults(Env env) {
        return READERS.stream()
                .map(reader -> Finding.of("Settings", () -> reader.apply(env).toString()))
                .filter(finding -> finding.verdict() == Finding.Verdict.FAIL)
                .toList();
    }
}
