package org.crier.system.harness;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/** A Kubernetes, replica-set or fault run. It runs with {@code CI=true}, or when it is picked by name. */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@ExtendWith(LongRunCondition.class)
public @interface LongRun {
    /** What the end of the build calls it when it was left out. */
    String value();
}
