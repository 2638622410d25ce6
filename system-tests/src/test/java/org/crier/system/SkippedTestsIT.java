package org.crier.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.crier.system.harness.LongRunCondition;
import org.crier.testing.programs.Program;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs last, so that the end of the build names what was left out, and what was skipped for want of a program. */
@Isolated
@Order(Integer.MAX_VALUE)
class SkippedTestsIT {
    @AfterAll
    static void nameTheLongRuns() {
        if (!LongRunCondition.leftOut().isEmpty()) {
            System.err.println("Left out, since they run only with CI=true, as in .ci/run:");
            LongRunCondition.leftOut().forEach(run -> System.err.println("  " + run));
        }
    }

    @ParameterizedTest
    @EnumSource
    void isInstalled(Program program) {
        assertThat(Path.of(program.require())).isExecutable();
    }
}
