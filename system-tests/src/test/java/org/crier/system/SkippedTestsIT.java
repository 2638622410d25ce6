package org.crier.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.crier.testing.programs.Program;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs last, so that the end of the build names what was skipped for want of a program. */
@Order(Integer.MAX_VALUE)
class SkippedTestsIT {
    @ParameterizedTest
    @EnumSource
    void isInstalled(Program program) {
        assertThat(Path.of(program.require())).isExecutable();
    }
}
