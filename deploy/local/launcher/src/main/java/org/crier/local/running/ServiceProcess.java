package org.crier.local.running;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crier.local.setup.Ports;
import org.crier.model.InvalidInput;
import org.jspecify.annotations.Nullable;

/** One application as a child process, started again whenever it dies. */
final class ServiceProcess {
    private static final Duration FIRST_PAUSE = Duration.ofMillis(500);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(30);
    private static final Duration GRACE = Duration.ofSeconds(15);
    private static final Pattern REFUSAL = Pattern.compile("InvalidInput: (.+?)(?:\\\\n|\"|$)");
    /** The last such line is the deepest cause. A JVM that refuses an option names it before its general error. */
    private static final Pattern FAULT =
            Pattern.compile("^(Caused by: |Unrecognized |Invalid |Error occurred )|\\w(Exception|Error)(: |$)| ERROR ");

    /** How Java and Quarkus say that a port is taken. */
    private static final Pattern PORT_TAKEN = Pattern.compile("BindException|Port.* seems? to be in use");

    private static final Pattern LABELLED = Pattern.compile("([a-z]+) \\| (.*)", Pattern.DOTALL);

    /** A status above this one says that a signal ended the process. */
    private static final int SIGNALLED = 128;

    /** Where the process listens, which can change between its runs. */
    interface Placement {
        ProcessBuilder command(Application application) throws IOException;

        /**
         * Finds other ports, after a run could not listen.
         *
         * @throws InvalidInput if the port is the operator's choice
         */
        void portWasTaken(Application application) throws IOException;
    }

    private final Application application;
    private final Placement placement;
    private final Output output;
    private final CountDownLatch stopping = new CountDownLatch(1);
    private @Nullable Process process;
    private boolean portTaken;
    private volatile boolean proven;
    private volatile @Nullable String refusal;
    private volatile String cause = "it printed nothing";
    private volatile @Nullable String failure;

    ServiceProcess(Application application, Placement placement, Output output) {
        this.application = application;
        this.placement = placement;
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

    /** Asks it to finish its work and end for good. Its output is still relayed meanwhile. */
    synchronized CompletableFuture<?> stop() {
        stopping.countDown();
        return endRun(GRACE);
    }

    /** Ends the present run, so that the next gets the addresses as they are now. One that is starting has no work to finish. */
    synchronized void restart() {
        var unused = endRun(proven ? GRACE : Duration.ZERO);
    }

    private synchronized CompletableFuture<?> endRun(Duration grace) {
        if (process == null) {
            return CompletableFuture.completedFuture(null);
        }
        ProcessHandle handle = process.toHandle();
        if (!grace.isZero()) {
            handle.destroy();
        }
        return handle.onExit()
                .completeOnTimeout(handle, grace.toMillis(), TimeUnit.MILLISECONDS)
                .thenAccept(ProcessHandle::destroyForcibly);
    }

    private void supervise() {
        Duration pause = FIRST_PAUSE;
        int portsLost = 0;
        try {
            for (Optional<Process> run = launch(); run.isPresent(); run = launch()) {
                long began = System.nanoTime();
                int status = relay(run.get());
                if (portTaken && (proven || ++portsLost < Ports.ATTEMPTS)) {
                    if (!findOtherPorts()) {
                        return;
                    }
                } else if (!proven && status <= SIGNALLED) {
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

    /** @return whether another run is worth it. Once Crier has been ready, it waits for the operator's port. */
    private boolean findOtherPorts() throws IOException {
        try {
            placement.portWasTaken(application);
        } catch (InvalidInput operatorsPort) {
            if (!proven) {
                failure = operatorsPort.reason();
                return false;
            }
            output.say(operatorsPort.reason());
        }
        return true;
    }

    private synchronized Optional<Process> launch() throws IOException {
        process = stopping.getCount() == 0
                ? null
                : placement.command(application).redirectErrorStream(true).start();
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
        portTaken = false;
        try (BufferedReader lines = running.inputReader(UTF_8)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                Matcher labelled = LABELLED.matcher(line);
                if (labelled.matches()) {
                    label = labelled.group(1);
                    line = labelled.group(2);
                }
                output.line(label, line);
                portTaken = portTaken || PORT_TAKEN.matcher(line).find();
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
