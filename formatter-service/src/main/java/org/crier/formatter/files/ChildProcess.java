package org.crier.formatter.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** Runs a program on a file's bytes, since a thread can be neither stopped nor held to an amount of memory. */
record ChildProcess(List<String> command) {
    static final int CUT_SHORT = 10;
    static final int NEEDS_PASSWORD = 11;
    static final int DAMAGED = 12;
    static final int STOPPED = -1;

    private static final List<String> ONE_CLASS_OF_EACH_LIBRARY = List.of(
            ChildProcess.class.getName(),
            "org.apache.pdfbox.Loader",
            "org.apache.pdfbox.io.IOUtils",
            "org.apache.fontbox.FontBoxFont",
            "org.apache.commons.logging.LogFactory",
            "org.jboss.logging.Logger");

    /** @param lines those that it wrote to their end, even if it was then stopped */
    record Output(int status, List<String> lines) {}

    static ChildProcess java(Class<?> main, int megabytesOfHeap, List<String> arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + megabytesOfHeap + "m",
                "-Xms16m",
                "-Xmn8m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:+DisplayVMOutputToStderr",
                "-Xlog:disable",
                "-Djava.awt.headless=true",
                "-cp",
                ONE_CLASS_OF_EACH_LIBRARY.stream()
                        .map(ChildProcess::location)
                        .collect(Collectors.joining(File.pathSeparator)),
                main.getName()));
        command.addAll(arguments);
        return new ChildProcess(command);
    }

    Output run(Duration patience, int mostBytes, byte[]... input) {
        Process process = start();
        try {
            var unused = process.onExit()
                    .orTimeout(patience.toMillis(), TimeUnit.MILLISECONDS)
                    .whenComplete((ended, late) -> process.toHandle().destroyForcibly());
            try (OutputStream in = process.getOutputStream()) {
                for (byte[] part : input) {
                    in.write(part);
                }
            }
            byte[] bytes = process.getInputStream().readNBytes(mostBytes);
            String text = new String(bytes, UTF_8);
            return new Output(
                    bytes.length == mostBytes
                            ? CUT_SHORT
                            : process.onExit().join().exitValue(),
                    text.substring(0, text.lastIndexOf('\n') + 1).lines().toList());
        } catch (IOException stopped) {
            return new Output(STOPPED, List.of());
        } finally {
            process.destroyForcibly();
        }
    }

    /** It gets none of the service's settings, and so none of its secrets. */
    private Process start() {
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().keySet().removeIf(name -> !name.matches("LANG|LC_\\w+"));
        builder.environment().put("OMP_THREAD_LIMIT", "1");
        try {
            return builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
        } catch (IOException e) {
            throw new UncheckedIOException("The reader of a file could not be started", e);
        }
    }

    private static String location(String className) {
        try {
            return Path.of(Class.forName(className, false, ChildProcess.class.getClassLoader())
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString();
        } catch (ClassNotFoundException | URISyntaxException e) {
            throw new IllegalStateException("The reader of files lacks " + className, e);
        }
    }
}
