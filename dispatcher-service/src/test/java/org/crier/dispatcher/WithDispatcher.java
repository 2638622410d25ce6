package org.crier.dispatcher;

import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Gives each test a dispatcher of its own, with the default settings. */
public abstract class WithDispatcher {
    protected DispatcherFixture crier;

    @BeforeEach
    protected void start() {
        crier = new DispatcherFixture(Map.of());
    }

    @AfterEach
    protected void stop() {
        crier.close();
    }
}
