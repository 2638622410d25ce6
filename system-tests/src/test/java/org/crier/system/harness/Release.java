package org.crier.system.harness;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.crier.sandbox.api.StandIn;
import org.crier.sandbox.rig.Rig;

/**
 * The archive that {@code ./mvnw package} makes, unpacked once, and run under a name with a space in it. That name is a
 * link, because Java 17 uses no class data for jars whose real path has a space.
 */
public final class Release {
    /** The place in the order of classes for those that need no stack, and so need not wait for the class data. */
    public static final int WHILE_CLASS_DATA_IS_MADE = 1;

    /** The order of a long test class, which would otherwise run alone at the end of the suite. */
    public static final int BEFORE_SHORT_CLASSES = WHILE_CLASS_DATA_IS_MADE + 1;

    public static final Path FOLDER = unpack();
    public static final Path SCRIPT = FOLDER.resolve("crier");

    private Release() {}

    private static Path unpack() {
        try (Stream<Path> built = Files.list(Stack.ROOT.resolve("target"))) {
            Path archive = built.filter(file -> file.toString().endsWith(".tar.gz"))
                    .findAny()
                    .orElseThrow(() -> new IllegalStateException("There is no archive; build without -Dquick"));
            Path folder = Path.of("target/release").toAbsolutePath();
            Path link = folder.resolveSibling("unpacked release");
            Shell.run("rm", "-rf", folder.toString(), link.toString());
            Shell.run(
                    "tar",
                    "-xzf",
                    archive.toString(),
                    "-C",
                    Files.createDirectories(folder).toString(),
                    "--strip-components=1");
            return Files.createSymbolicLink(link, folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The first start of {@code LauncherIT} makes the class data, with which every other start costs half. */
    static void awaitClassData() {
        await().atMost(Duration.ofMinutes(3)).until(() -> Files.exists(FOLDER.resolve("launcher/class-data/made-for")));
    }

    public static Rig rig(StandIn telegram, String name) {
        Rig rig = Stack.rig(SCRIPT, telegram, name);
        rig.settings().remove("CRIER_NO_BUILD");
        return rig;
    }
}
