package org.crier.formatter.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** Reads a PDF in a process of its own, since a thread can be neither stopped nor held to an amount of memory. */
record PdfReader(Duration patience) {
    private static final int MOST_BYTES_OF_TEXT = 4 * 1024 * 1024;
    private static final int FEWEST_LETTERS = 20;
    private static final List<String> ONE_CLASS_OF_EACH_LIBRARY = List.of(
            PdfTextMain.class.getName(),
            "org.apache.pdfbox.Loader",
            "org.apache.pdfbox.io.IOUtils",
            "org.apache.fontbox.FontBoxFont",
            "org.apache.commons.logging.LogFactory",
            "org.jboss.logging.Logger");

    FileContent read(byte[] pdf) {
        Process process = start();
        try {
            var unused = process.onExit()
                    .orTimeout(patience.toMillis(), TimeUnit.MILLISECONDS)
                    .whenComplete((ended, late) -> process.toHandle().destroyForcibly());
            try (OutputStream in = process.getOutputStream()) {
                in.write(pdf);
            }
            byte[] text = process.getInputStream().readNBytes(MOST_BYTES_OF_TEXT);
            int status = text.length == MOST_BYTES_OF_TEXT
                    ? PdfTextMain.CUT_SHORT
                    : process.onExit().join().exitValue();
            return switch (status) {
                case 0, PdfTextMain.CUT_SHORT -> content(new String(text, UTF_8), status == 0);
                case PdfTextMain.NEEDS_PASSWORD -> new FileContent.Unread("it needs a password");
                case PdfTextMain.DAMAGED -> new FileContent.Unusable(FileContentReader.DAMAGED);
                default -> tooCostly();
            };
        } catch (IOException stopped) {
            return tooCostly();
        } finally {
            process.destroyForcibly();
        }
    }

    static FileContent tooCostly() {
        return new FileContent.Unread("it takes too much time or memory");
    }

    private static FileContent content(String text, boolean whole) {
        List<PdfLine> lines = text.substring(0, text.lastIndexOf('\n') + 1)
                .lines()
                .map(PdfLine::parse)
                .toList();
        long letters = lines.stream()
                .flatMapToInt(line -> line.text().chars())
                .filter(Character::isLetter)
                .count();
        return letters < FEWEST_LETTERS
                ? new FileContent.Unread("it is a scan")
                : new FileContent.Document(PdfLayout.html(lines), whole);
    }

    /** It gets none of the service's settings, and so none of its secrets. */
    private static Process start() {
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx96m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:+DisplayVMOutputToStderr",
                "-Xlog:disable",
                "-Djava.awt.headless=true",
                "-cp",
                ONE_CLASS_OF_EACH_LIBRARY.stream()
                        .map(PdfReader::location)
                        .collect(Collectors.joining(File.pathSeparator)),
                PdfTextMain.class.getName());
        builder.environment().keySet().removeIf(name -> !name.matches("LANG|LC_\\w+"));
        try {
            return builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
        } catch (IOException e) {
            throw new UncheckedIOException("The PDF reader could not be started", e);
        }
    }

    private static String location(String className) {
        try {
            return Path.of(Class.forName(className, false, PdfReader.class.getClassLoader())
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString();
        } catch (ClassNotFoundException | URISyntaxException e) {
            throw new IllegalStateException("The PDF reader lacks " + className, e);
        }
    }
}
