package org.crier.local.running;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One application as a child process, started again whenever it dies. */
final class ServiceProcess {
    private static final Duration FIRST_PAUSE = Duration.ofMillis(500);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(30);
    private static final Pattern REFUSAL = Pattern.compile("InvalidInput: (.+?)(?:\\\\n|\"|$)");
    /** The last such line is the deepest cause. A JVM that refuses an option names it before its general error. */
    private static final Pattern FAULT =
            Pattern.compile("^(Caused by: |Unrecognized |Invalid |Error occurred )|\\w(Exception|Error)(: |$)| ERROR ");

    private static final Pattern LABELLED = Pattern.compile("([a-z]+) \\| (.*)", Pattern.DOTALL);

    /** A status above this one says that a signal ended the process. */
    private static final int SIGNALLED = 128;

    private final Application application;
    private final ProcessBuilder command;
    private final Output output;
    private final CountDownLatch stopping = new CountDownLatch(1);
    private @Nullable Process process;
    private volatile boolean proven;
    private volatile @Nullable String refusal;
    private volatile String cause = "it printed nothing";
    private volatile @Nullable String failure;

    ServiceProcess(Application application, ProcessBuilder command, Output output) {
        this.application = application;
        this.command = command.redirectErrorStream(true);
        this.output = output;
    }

    void start() {
        Thread supervisor = new Thread(this::supervise, application.label());
        supervisor.setDaemon(true);
        supervisor.start();
    }

    /** From now on a failure is worth a restart. Before, it comes from a setting, and would only repeat. */
    void hasBeenReady() {
        proven = true;
    }

    Optional<String> failureToStart() {
        return Optional.ofNullable(failure);
    }

    /** Asks it to finish its work and end. Its output is still relayed meanwhile. */
    synchronized Optional<ProcessHandle> stop() {
        stopping.countDown();
        Optional<ProcessHandle> handle = Optional.ofNullable(process).map(Process::toHandle);
        handle.ifPresent(ProcessHandle::destroy);
        return handle;
    }

    private void supervise() {
        Duration pause = FIRST_PAUSE;
        try {
            for (Optional<Process> run = launch(); run.isPresent(); run = launch()) {
                long began = System.nanoTime();
                int status = relay(run.get());
                if (!proven && status <= SIGNALLED) {
                    failure = Objects.requireNonNullElse(
                            refusal,
                            "%s could not start: %s%nThe whole log is %s"
                                    .formatted(application.module(), cause, output.path()));
                    return;
                }
                pause = System.nanoTime() - began > LONGEST_PAUSE.toNanos() ? FIRST_PAUSE : pause;
                if (stopping.await(pause.toMillis(), TimeUnit.MILLISECONDS)) {
                    return;
                }
                output.say("%s ended with status %d; starting it again".formatted(application.module(), status));
                pause = Collections.min(List.of(pause.multipliedBy(2), LONGEST_PAUSE));
            }
        } catch (IOException | InterruptedException e) {
            failure = application.module() + " could not be run: " + e.getMessage();
            output.say(failure);
        }
    }

    private synchronized Optional<Process> launch() throws IOException {
        process = stopping.getCount() == 0 ? null : command.start();
        return Optional.ofNullable(process);
    }

    private void noteCause(String line) {
        Matcher refused = REFUSAL.matcher(line);
        if (refused.find()) {
            refusal = refused.group(1);
        }
        if (FAULT.matcher(line).find() || !FAULT.matcher(cause).find()) {
            cause = line.strip();
        }
    }

    private int relay(Process running) throws InterruptedException {
        // The lines of a stack trace keep the label of their first.
        String label = application.label();
        try (BufferedReader lines = running.inputReader(UTF_8)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                Matcher labelled = LABELLED.matcher(line);
                if (labelled.matches()) {
                    label = labelled.group(1);
                    line = labelled.group(2);
                }
                output.line(label, line);
                if (!proven) {
                    noteCause(line);
                }
            }
        } catch (IOException e) {
            running.destroyForcibly();
        }
        return running.waitFor();
    }
}
