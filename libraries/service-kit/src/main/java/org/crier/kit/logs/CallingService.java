package org.crier.kit.logs;

import java.util.Optional;
import org.crier.runtime.settings.Service;

/** Whose work a log line is about, also when a library writes it. */
public final class CallingService {
    private CallingService() {}

    /** The nearest service on this thread's stack; empty for what concerns the whole process. */
    public static Optional<Service> find() {
        return StackWalker.getInstance()
                .walk(frames -> frames.flatMap(frame -> Service.ofClass(frame.getClassName()).stream())
                        .findFirst());
    }
}
