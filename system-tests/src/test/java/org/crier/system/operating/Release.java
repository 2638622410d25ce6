package org.crier.system.operating;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.crier.sandbox.api.StandIn;
import org.crier.sandbox.rig.Rig;
import org.crier.system.harness.Shell;
import org.crier.system.harness.Stack;

/** The archive that {@code ./mvnw package} makes, unpacked once, under a name with a space in it. */
final class Release {
    static final Path FOLDER = unpack();

    private Release() {}

    private static Path unpack() {
        try (Stream<Path> built = Files.list(Stack.ROOT.resolve("target"))) {
            Path archive = built.filter(file -> file.toString().endsWith(".tar.gz"))
                    .findAny()
                    .orElseThrow(() -> new IllegalStateException("There is no archive; build without -Dquick"));
            Path folder = Path.of("target/unpacked release").toAbsolutePath();
            Shell.run("rm", "-rf", folder.toString());
            Shell.run(
                    "tar",
                    "-xzf",
                    archive.toString(),
                    "-C",
                    Files.createDirectories(folder).toString(),
                    "--strip-components=1");
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Rig rig(StandIn telegram, String name) throws IOException {
        Awaitility.setDefaultTimeout(Duration.ofSeconds(30));
        Rig rig = new Rig(
                FOLDER.resolve("crier"),
                telegram,
                Files.createTempDirectory(Files.createDirectories(Path.of("target/stacks")), name));
        rig.settings().remove("CRIER_NO_BUILD");
        return rig;
    }
}
