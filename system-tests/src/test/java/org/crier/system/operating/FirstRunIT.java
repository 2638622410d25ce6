package org.crier.system.operating;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import org.crier.system.harness.Release;
import org.crier.system.harness.Shell;
import org.crier.system.harness.Stack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The {@code crier} script in a checkout whose build fails, and the options of every JVM that Crier starts. */
class FirstRunIT {
    @TempDir
    Path checkout;

    @Test
    void aFailedBuildShowsMavensError() throws IOException {
        Shell.Result result = buildWith("""
                echo '[INFO] Building bot-gateway 1.0.0 [10/14]'
                echo '[ERROR] Failed to execute goal: Could not transfer artifact'
                echo '[ERROR] To see the full stack trace of the errors, re-run Maven'
                exit 1""");

        assertThat(result.status()).isOne();
        assertThat(result.output())
                .contains("Could not transfer artifact", "target/build.log")
                .doesNotContain("JDK", "re-run Maven");
    }

    @Test
    void aBuildThatDiesShowsItsLastWords() throws IOException {
        assertThat(buildWith("echo 'java.lang.VirtualMachineError: Out of space in CodeCache' >&2; exit 3")
                        .output())
                .contains("status 3", "Out of space in CodeCache")
                .doesNotContain("JDK");
    }

    @Test
    void aRuntimeWithoutACompilerIsNamedBeforeAnyBuild() throws IOException {
        Path runtime = Files.createDirectories(checkout.resolve("jre/bin"));
        Files.createSymbolicLink(runtime.resolve("java"), Path.of(System.getProperty("java.home"), "bin/java"));
        ProcessBuilder up = script("echo 'Maven ran'");
        up.environment().put("JAVA_HOME", checkout.resolve("jre").toString());

        assertThat(Shell.attempt(up).output()).contains("needs a JDK").doesNotContain("Maven ran");
    }

    /** Stopping at the first compiler tier silently shrinks the code cache to 48 MB. */
    @ParameterizedTest
    @ValueSource(strings = {".mvn/jvm.config", "deploy/local/launcher/src/main/resources/jvm.options"})
    void theBuildAndTheServicesHaveAWholeCodeCache(String options) throws IOException {
        assertWholeCodeCache(Shell.run(
                Path.of(System.getProperty("java.home"), "bin/java").toString(),
                "@" + Stack.ROOT.resolve(options),
                "-XX:+PrintFlagsFinal",
                "-version"));
    }

    @Test
    void soHasTheLauncher() throws IOException {
        ProcessBuilder help = new ProcessBuilder(Release.SCRIPT.toString(), "help");
        help.environment().put("CRIER_LAUNCHER_OPTS", "-XX:+PrintFlagsFinal");

        assertWholeCodeCache(Shell.attempt(help).output());
    }

    private static void assertWholeCodeCache(String flags) {
        assertThat(flags).containsPattern("ReservedCodeCacheSize += " + (240 << 20));
    }

    private Shell.Result buildWith(String maven) throws IOException {
        return Shell.attempt(script(maven));
    }

    private ProcessBuilder script(String maven) throws IOException {
        Files.copy(Stack.ROOT.resolve("crier"), checkout.resolve("crier"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.createFile(checkout.resolve("pom.xml"));
        Files.writeString(checkout.resolve("maven"), maven);
        ProcessBuilder up = new ProcessBuilder(checkout.resolve("crier").toString(), "up");
        up.environment().remove("CRIER_NO_BUILD");
        up.environment().putAll(Map.of("CRIER_MAVEN", "sh maven", "JAVA_HOME", System.getProperty("java.home")));
        return up;
    }
}
