package org.crier.local.setup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Optional;
import org.crier.model.InvalidInput;
import org.crier.model.Json;

/** An installation's own files. Only their owner can read them. */
public record DataFolder(Path path) {
    public Path kafka() {
        return path.resolve("kafka");
    }

    public Path database() {
        return path.resolve("database");
    }

    public Path log() {
        return path.resolve("crier.log");
    }

    /** Made on first use. Of two commands that race, both get the winner's. */
    public String secret() {
        Path file = path.resolve("secret");
        try {
            if (!Files.exists(file)) {
                byte[] random = new byte[32];
                new SecureRandom().nextBytes(random);
                Path draft = draft(HexFormat.of().formatHex(random).getBytes(UTF_8));
                try (FileChannel turn = open("secret.lock")) {
                    turn.lock();
                    if (!Files.exists(file)) {
                        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
                    }
                } finally {
                    Files.deleteIfExists(draft);
                }
            }
            return Files.readString(file).strip();
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    public void keepSecret(String secret) throws IOException {
        Files.move(draft(secret.getBytes(UTF_8)), path.resolve("secret"), StandardCopyOption.ATOMIC_MOVE);
        // The new name outlasts a power cut only once its folder has been forced to disk.
        try (FileChannel names = FileChannel.open(path)) {
            names.force(true);
        }
    }

    /** Reserves the folder until closed. The system releases it when the process ends, however it ends. */
    public Closeable lock() {
        try {
            FileChannel channel = open("lock");
            if (channel.tryLock() == null) {
                channel.close();
                throw new InvalidInput(
                        "Crier is already running on the data folder %s%s. Stop it with ./crier down, or set another CRIER_DATA_DIR."
                                .formatted(
                                        path,
                                        running()
                                                .map(other -> " (process " + other.pid() + ")")
                                                .orElse("")));
            }
            return channel;
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    public Optional<Running> running() {
        try {
            return Optional.of(Json.read(Files.readAllBytes(path.resolve("running.json")), Running.class))
                    .filter(running -> running.process().isPresent());
        } catch (IOException | InvalidInput absent) {
            return Optional.empty();
        }
    }

    public void note(Running running) throws IOException {
        Files.move(draft(Json.bytes(running)), path.resolve("running.json"), StandardCopyOption.ATOMIC_MOVE);
    }

    public Path create() throws IOException {
        return Files.isDirectory(path)
                ? path
                : Files.createDirectories(
                        path, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    }

    /** A temporary file is owner-only from its first moment. */
    private Path draft(byte[] content) throws IOException {
        return Files.write(
                Files.createTempFile(create(), "draft", ""),
                content,
                StandardOpenOption.WRITE,
                StandardOpenOption.SYNC);
    }

    private FileChannel open(String name) throws IOException {
        return FileChannel.open(create().resolve(name), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    private InvalidInput unusable(IOException cause) {
        return new InvalidInput(
                "The data folder %s cannot be used (%s). Check CRIER_DATA_DIR and its owner.".formatted(path, cause));
    }
}
