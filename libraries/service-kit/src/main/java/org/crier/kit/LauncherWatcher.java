package org.crier.kit;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.OutputStream;
import org.crier.model.DaemonThreads;
import org.crier.runtime.settings.Env;
import org.jboss.logging.Logger;

/** Ends a service whose launcher was killed, so that the next start finds the ports free and nobody else at work. */
@Singleton
class LauncherWatcher {
    void onStart(@Observes @Priority(1) StartupEvent start, Env env) {
        if (env.flag("CRIER_SUPERVISED")) {
            new DaemonThreads("launcher-watch")
                    .newThread(LauncherWatcher::haltWithLauncher)
                    .start();
        }
    }

    /** The launcher holds the other end of standard input, which the system closes however it dies. */
    private static void haltWithLauncher() {
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            Logger.getLogger(LauncherWatcher.class).warn("The launcher is out of reach", e);
        }
        Runtime.getRuntime().halt(1);
    }
}
