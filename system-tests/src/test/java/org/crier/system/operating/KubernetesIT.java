package org.crier.system.operating;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.crier.runtime.settings.Service;
import org.crier.system.harness.LongRun;
import org.crier.system.harness.Shell;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Applies every overlay to a real API server, in a namespace under the {@code restricted} pod policy. */
@LongRun("the overlays on a real API server")
class KubernetesIT {
    private static final String POLICY = "pod-security.kubernetes.io/";

    @AutoClose
    private static KubernetesApiServer cluster;

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        cluster = new KubernetesApiServer(folder);
        succeed("create", "namespace", "crier");
        succeed("label", "namespace", "crier", POLICY + "enforce=restricted", POLICY + "warn=restricted");
    }

    static List<Path> overlays() throws IOException {
        try (Stream<Path> folders = Files.list(DeployFiles.KUBERNETES.resolve("overlays"))) {
            return folders.sorted().toList();
        }
    }

    /** A Deployment whose pods the policy would refuse is only warned of, so warnings count as errors. */
    @ParameterizedTest
    @MethodSource("overlays")
    void isAdmitted(Path overlay) {
        succeed("apply", "--warnings-as-errors", "--validate=strict", "-k", overlay.toString());

        assertThat(succeed("get", "deployments", "-n", "crier", "-o", "name").lines())
                .hasSize(Service.values().length);
        succeed("delete", "--wait=false", "-k", overlay.toString());
    }

    @Test
    void anUnrestrictedDeploymentWouldFail(@TempDir Path folder) throws IOException {
        Path plain = Files.writeString(
                folder.resolve("plain.yaml"),
                succeed("create", "deployment", "plain", "--image=crier", "--dry-run=client", "-o", "yaml"));

        Shell.Result result = cluster.kubectl(
                "apply", "--warnings-as-errors", "--dry-run=server", "-n", "crier", "-f", plain.toString());

        assertThat(result.status()).isNotZero();
        assertThat(result.output()).contains("would violate PodSecurity");
    }

    private static String succeed(String... arguments) {
        Shell.Result result = cluster.kubectl(arguments);
        assertThat(result.status()).as(result.output()).isZero();
        return result.output();
    }
}
