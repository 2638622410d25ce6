package org.crier.local.setup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class DotEnvTest {
    static Stream<Arguments> lines() {
        return Stream.of(
                Arguments.of("export A = b c  # note", "b c"),
                Arguments.of("A=pa$$word#1", "pa$$word#1"),
                Arguments.of("A= # nothing", ""),
                Arguments.of("A='it\\'s \\n # kept' # note", "it's \\n # kept"),
                Arguments.of("A=\"one\\ttwo\nthree \\\"q\\\"\"", "one\ttwo\nthree \"q\""),
                Arguments.of("A=[{\"email\": \"a@b.test\"}]", "[{\"email\": \"a@b.test\"}]"),
                Arguments.of("\uFEFF# first\r\n\r\nB=x\r\nBARE\r\nA=${B}-${HOME}-${C:-d}\r\n", "x-/home/ira-d"),
                Arguments.of("A=1\nA=2", "2"));
    }

    @ParameterizedTest
    @MethodSource("lines")
    void readsAsPythonDotenvDoes(String file, String value) {
        assertThat(DotEnv.merge(file, Map.of("HOME", "/home/ira"))).containsEntry("A", value);
    }

    @Test
    void letsTheEnvironmentWin() {
        assertThat(DotEnv.merge("A=file", Map.of("A", "shell"))).containsEntry("A", "shell");
    }

    @Test
    void namesABrokenLineWithoutShowingIt() {
        assertThatThrownBy(() -> DotEnv.merge("A=1\n\nB=\"hunter2\n", Map.of()))
                .hasMessageContaining("Line 3")
                .hasMessageNotContaining("hunter2");
    }

    @Property(tries = 200, seed = "7")
    void aQuotedValueComesBackAsItWas(@ForAll String value) {
        Assume.that(!value.contains("${"));
        String quoted = value.replace("\\", "\\\\").replace("\"", "\\\"").replace("\r", "\\r");
        assertThat(DotEnv.merge("A=\"" + quoted + "\"", Map.of())).containsEntry("A", value);
    }
}
