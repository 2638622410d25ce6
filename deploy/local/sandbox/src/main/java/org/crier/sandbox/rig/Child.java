package org.crier.sandbox.rig;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** A process that a test or the benchmark started. Its output goes to a file, and it ends when its starter does. */
public final class Child {
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final Process process;
    private final Path log;
    private final long logStart;
    private final Thread reaper = new Thread(this::destroy);

    public Child(ProcessBuilder command, Path log) {
        this.log = log;
        this.logStart = log.toFile().length();
        try {
            this.process = command.redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
                    .start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Runtime.getRuntime().addShutdownHook(reaper);
    }

    /** The process and all that it started. */
    public List<ProcessHandle> family() {
        return Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
    }

    public String output() {
        try {
            byte[] all = Files.readAllBytes(log);
            return new String(all, (int) logStart, all.length - (int) logStart, UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String lastLines(int count) {
        List<String> lines = output().lines().toList();
        return String.join("\n", lines.subList(Math.max(0, lines.size() - count), lines.size()));
    }

    public Child awaitOutput(String words) {
        awaitThat("print \"" + words + "\"", () -> output().contains(words));
        return this;
    }

    /** Fails with the end of the output if the process ends first, or takes minutes. */
    public void awaitThat(String description, BooleanSupplier condition) {
        long end = System.nanoTime() + PATIENCE.toNanos();
        while (true) {
            boolean alive = process.isAlive();
            if (condition.getAsBoolean()) {
                return;
            }
            if (!alive || System.nanoTime() > end) {
                throw new IllegalStateException(
                        log.getFileName() + ": it did not " + description + ". Its last lines:\n" + lastLines(40));
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
        }
    }

    /** Waits for its end. */
    public int status() {
        awaitThat("end", () -> !process.isAlive());
        return process.exitValue();
    }

    /** Asks it to end, as Ctrl-C does, and waits. */
    public void stop() {
        process.destroy();
        status();
    }

    /** kill -9, for its children too. */
    public void kill() {
        destroy();
        status();
        Runtime.getRuntime().removeShutdownHook(reaper);
    }

    private void destroy() {
        family().forEach(ProcessHandle::destroyForcibly);
    }
}
