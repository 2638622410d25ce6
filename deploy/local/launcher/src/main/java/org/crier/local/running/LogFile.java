package org.crier.local.running;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.crier.model.InvalidInput;

/** A log file that cannot fill the disk: when it is full it becomes {@code NAME.1}, and three such are kept. */
final class LogFile {
    static final long MOST_BYTES = 10 << 20;

    private static final int OLD_FILES = 3;

    private final Path path;
    private final long mostBytes;
    private boolean failing;

    LogFile(Path path, long mostBytes) {
        this.path = path.toAbsolutePath();
        this.mostBytes = mostBytes;
        try {
            Files.createDirectories(this.path.resolveSibling("."));
            write("");
        } catch (IOException e) {
            throw new InvalidInput("LOG_FILE cannot be written: " + e);
        }
    }

    /** A log that cannot be written is no reason to stop sending notices. */
    void append(String line) {
        try {
            write(line + "\n");
            if (Files.size(path) > mostBytes) {
                rotate();
            }
            failing = false;
        } catch (IOException e) {
            if (!failing) {
                System.err.println("crier: The log " + path + " cannot be written: " + e.getMessage());
            }
            failing = true;
        }
    }

    private void write(String text) throws IOException {
        Files.write(path, text.getBytes(UTF_8), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }

    private void rotate() throws IOException {
        for (int age = OLD_FILES; age > 0; age--) {
            Path newer = age == 1 ? path : Path.of(path + "." + (age - 1));
            if (Files.exists(newer)) {
                Files.move(newer, Path.of(path + "." + age), StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }
}
