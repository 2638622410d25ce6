package org.crier.local.setup;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.model.InvalidInput;
import org.crier.runtime.settings.Env;
import org.crier.runtime.settings.Service;

/** Where Crier's programs are: a built checkout, or the unpacked archive. */
public record Home(Path root) {
    public static final String ALL_IN_ONE = "all-in-one";

    public static Home current() {
        return new Home(
                Path.of(System.getProperty("crier.home", ".")).toAbsolutePath().normalize());
    }

    public static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    public Path script() {
        return root.resolve("crier");
    }

    /** The folder that holds the service's {@code quarkus-run.jar}. */
    public Path application(Service service) {
        return built(service.module(), service.module());
    }

    public Path allInOne() {
        return built("deploy/local/" + ALL_IN_ONE, ALL_IN_ONE);
    }

    private Path built(String source, String module) {
        Path folder = isCheckout()
                ? root.resolve(source).resolve("target/quarkus-app")
                : root.resolve("services").resolve(module);
        InvalidInput.unless(Files.isDirectory(folder), module + " is not built; run ./mvnw -Dquick package");
        return folder;
    }

    public Path launcher() {
        return root.resolve(isCheckout() ? "deploy/local/launcher/target" : "launcher")
                .resolve("launcher.jar");
    }

    /** The script looks there too. */
    public Path classData() {
        return launcher().resolveSibling("class-data");
    }

    public Path importer() {
        return root.resolve(isCheckout() ? "deploy/local/importer/target" : "launcher")
                .resolve("importer.jar");
    }

    public Path ownJar(Service service) throws IOException {
        try (Stream<Path> jars = Files.list(application(service).resolve("app"))) {
            return jars.findAny().orElseThrow(() -> new IOException(service.module() + " is only partly built"));
        }
    }

    /** Runs a plain {@code main} class of a service on this terminal, and returns its exit status. */
    public int runTool(Service service, String mainClass, List<String> arguments, Env env)
            throws IOException, InterruptedException {
        return tool(service, mainClass, arguments, env).inheritIO().start().waitFor();
    }

    public ProcessBuilder tool(Service service, String mainClass, List<String> arguments, Env env, Path... moreJars) {
        Path folder = application(service);
        String classPath = Stream.concat(
                        Stream.of(moreJars).map(Path::toString),
                        Stream.of("app", "lib/main", "lib/boot")
                                .map(part -> folder.resolve(part) + File.separator + "*"))
                .collect(Collectors.joining(File.pathSeparator));
        ProcessBuilder tool = new ProcessBuilder(
                java(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:ReservedCodeCacheSize=240m",
                "-Dsun.misc.unsafe.memory.access=allow",
                "-Dfile.encoding=UTF-8",
                "-cp",
                classPath,
                mainClass);
        tool.command().addAll(arguments);
        tool.environment().putAll(env.values());
        return tool;
    }

    private boolean isCheckout() {
        return Files.exists(root.resolve("pom.xml"));
    }
}
