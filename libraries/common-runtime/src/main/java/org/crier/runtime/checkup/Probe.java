package org.crier.runtime.checkup;

import java.util.List;
import org.crier.runtime.settings.Env;

/** Tries a service's connections to the outside for {@code ./crier doctor}. It is found in the service's jar. */
public interface Probe {
    /** Runs without Quarkus, and only if the service's settings are valid. */
    List<Finding> run(Env env);
}
