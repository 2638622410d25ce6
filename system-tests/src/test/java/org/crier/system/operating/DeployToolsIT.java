package org.crier.system.operating;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.crier.system.harness.Shell;
import org.crier.system.harness.Stack;
import org.crier.testing.programs.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The monitoring files and the Compose file, read by the programs that they are written for. */
class DeployToolsIT {
    @Test
    void prometheusTakesTheConfigurationAndTheRules() throws IOException {
        assertThat(Shell.run(
                        Program.PROMTOOL.require(),
                        "check",
                        "config",
                        Stack.ROOT.resolve("deploy/monitoring/prometheus.yml").toString()))
                .contains("SUCCESS: "
                        + DeployFiles.yaml("deploy/monitoring/alerts.yml")
                                .findValues("alert")
                                .size() + " rules found");
    }

    @Test
    void composeTakesItsFileAndInsistsOnTheSecret(@TempDir Path folder) throws IOException {
        Files.copy(Stack.ROOT.resolve("docker-compose.yml"), folder.resolve("docker-compose.yml"));
        ProcessBuilder config = new ProcessBuilder(
                        Program.DOCKER_COMPOSE.require(), "-p", "crier", "config", "--services")
                .directory(folder.toFile());
        config.environment().remove("CRIER_SECRET");

        Files.writeString(folder.resolve(".env"), "TELEGRAM_BOT_TOKEN=1:a\n");
        assertThat(Shell.attempt(config).output()).contains("CRIER_SECRET");

        Files.writeString(folder.resolve(".env"), "TELEGRAM_BOT_TOKEN=1:a\nCRIER_SECRET=" + "s".repeat(32));
        assertThat(Shell.attempt(config).output().lines())
                .containsExactlyInAnyOrder(
                        "kafka", "mongo", "ingest-service", "formatter-service", "dispatcher-service", "bot-gateway");
    }
}
