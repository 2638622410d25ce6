package org.crier.system.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;

/** Runs a program of this machine to its end. */
public final class Shell {
    public record Result(int status, String output) {}

    private Shell() {}

    /** It must succeed. Returns what it printed. */
    public static String run(String... command) throws IOException {
        Result result = attempt(new ProcessBuilder(command));
        assertThat(result.status()).as(result.output()).isZero();
        return result.output();
    }

    public static Result attempt(ProcessBuilder command) throws IOException {
        Process process = command.redirectErrorStream(true).start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Result(process.onExit().join().exitValue(), output);
    }
}
