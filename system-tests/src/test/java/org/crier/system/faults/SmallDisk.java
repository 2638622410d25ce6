package org.crier.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.crier.sandbox.rig.Child;
import org.crier.system.harness.Shell;
import org.crier.testing.programs.Program;

/** A real file system of 160 MB that can be filled. It is mounted in a namespace of its own, which needs no root. */
final class SmallDisk implements AutoCloseable {
    private final Child holder;
    private final long pid;
    private final Path folder;

    SmallDisk(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
        String unshare = Program.UNSHARE.require();
        if (Shell.attempt(new ProcessBuilder(unshare, "-rm", "mount", "-t", "tmpfs", "tmpfs", folder.toString()))
                        .status()
                != 0) {
            throw Program.UNSHARE.missing();
        }
        holder = new Child(
                        new ProcessBuilder(
                                unshare,
                                "-rm",
                                "sh",
                                "-c",
                                "mount -t tmpfs -o size=160m tmpfs \"$0\" && echo mounted && exec cat",
                                folder.toString()),
                        folder.resolveSibling("disk.log"))
                .awaitOutput("mounted");
        pid = holder.family().get(0).pid();
    }

    /** The command, so that it sees this disk at the folder. */
    List<String> inside(String... command) {
        return Stream.concat(
                        Stream.of("nsenter", "-t", "" + pid, "-U", "-m", "--preserve-credentials"), Stream.of(command))
                .toList();
    }

    void fillUntil(int megabytesLeft) {
        byte[] block = new byte[4096];
        try (OutputStream file =
                Files.newOutputStream(filler(), StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
            while (filler().toFile().getUsableSpace() > (long) megabytesLeft << 20) {
                file.write(block);
            }
        } catch (IOException full) {
            assertThat(full).hasMessageContaining("No space left");
        }
    }

    void makeRoom() throws IOException {
        Files.delete(filler());
    }

    private Path filler() {
        return Path.of("/proc/" + pid + "/root" + folder, "filler");
    }

    @Override
    public void close() {
        holder.kill();
    }
}
