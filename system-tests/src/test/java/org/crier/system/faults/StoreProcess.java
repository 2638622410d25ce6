package org.crier.system.faults;

import java.util.List;
import org.crier.sandbox.rig.Child;
import org.crier.sandbox.rig.Rig;

/** The embedded broker or database as a process of its own, so that it can be killed alone. */
final class StoreProcess {
    private final Rig rig;
    private final String kind;
    private final int port = Rig.freePort();
    private Child process;

    StoreProcess(Rig rig, String kind) {
        this.rig = rig;
        this.kind = kind;
        launch();
    }

    String address() {
        return "127.0.0.1:" + port;
    }

    void awaitReady() {
        process.awaitOutput(kind + " is ready");
    }

    void killAndRestart() {
        process.kill();
        launch();
        awaitReady();
    }

    private void launch() {
        process = rig.crier(kind, List.of("embedded", kind, "--port", String.valueOf(port)));
    }
}
