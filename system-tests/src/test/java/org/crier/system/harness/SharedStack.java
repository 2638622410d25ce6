package org.crier.system.harness;

import java.time.Clock;
import java.util.concurrent.Semaphore;
import org.crier.testing.portals.FakeWebportal;
import org.junit.jupiter.api.extension.ExtensionContext;

/** The one stack behind {@link Stack#shared}. The first class that uses it starts it, and it ends with the run. */
final class SharedStack {
    private static final ExtensionContext.Namespace NAMESPACE = ExtensionContext.Namespace.create(SharedStack.class);

    /** Classes take turns, since a broadcast of one would reach the people of another. */
    private static final Semaphore TURN = new Semaphore(1, true);

    static final FakeWebportal WEBPORTAL = new FakeWebportal(true, Clock.systemUTC());
    static final Stack STACK = unstarted();

    private SharedStack() {}

    /** The limits for each address would otherwise count the requests of earlier classes. */
    static Stack unstarted() {
        return new Stack()
                .with("CRIER_API_LIMIT", 100_000)
                .with("CRIER_PAGE_LIMIT", 100_000)
                .with("WEBPORTAL_URL", WEBPORTAL.server().url());
    }

    /** The turn ends with the class, also when the class or the start fails. */
    static void takeTurn(ExtensionContext testClass) {
        testClass.getStore(NAMESPACE).computeIfAbsent("turn", key -> {
            TURN.acquireUninterruptibly();
            return (AutoCloseable) TURN::release;
        });
        testClass.getRoot().getStore(NAMESPACE).computeIfAbsent("stack", key -> STACK.start());
    }
}
