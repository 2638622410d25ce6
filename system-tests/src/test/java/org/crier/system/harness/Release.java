package org.crier.system.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.crier.sandbox.api.StandIn;
import org.crier.sandbox.rig.Rig;

/** The archive that {@code ./mvnw package} makes, unpacked once, under a name with a space in it. */
public final class Release {
    public static final Path FOLDER = unpack();
    public static final Path SCRIPT = FOLDER.resolve("crier");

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

    public static Rig rig(StandIn telegram, String name) {
        Rig rig = Stack.rig(SCRIPT, telegram, name);
        rig.settings().remove("CRIER_NO_BUILD");
        return rig;
    }
}
