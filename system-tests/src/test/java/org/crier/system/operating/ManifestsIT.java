package org.crier.system.operating;

import static org.assertj.core.api.Assertions.assertThat;

import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.GenericKubernetesResource;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.KubernetesResource;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.networking.v1.Ingress;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.crier.system.harness.Shell;
import org.crier.testing.programs.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ManifestsIT {
    static List<Path> manifests() throws IOException {
        try (Stream<Path> files = Files.walk(DeployFiles.KUBERNETES)) {
            return files.filter(file -> file.toString().endsWith(".yaml") && !file.endsWith("kustomization.yaml"))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("manifests")
    void hasOnlyKindsAndFieldsThatKubernetesKnows(Path file) throws Exception {
        List<HasMetadata> resources = DeployFiles.resources(Files.readString(file));

        assertThat(resources).isNotEmpty().doesNotHaveAnyElementsOfTypes(GenericKubernetesResource.class);
        assertThat(unknownFields(resources)).isEmpty();
    }

    @Test
    void aMisspeltFieldWouldBeFound() throws Exception {
        String misspelt = DeployFiles.text("deploy/kubernetes/base/pod.yaml")
                .replace("failureThreshold: 6", "failureTreshold: 6");

        assertThat(unknownFields(DeployFiles.resources(misspelt))).containsExactly("failureTreshold");
    }

    @Test
    void theIngressLeadsPrivatePathsNowhere() {
        List<HasMetadata> resources =
                DeployFiles.resources(DeployFiles.text("deploy/kubernetes/overlays/webhook/ingress.yaml"));

        assertThat(((Ingress) resources.get(0))
                        .getSpec()
                        .getRules()
                        .get(0)
                        .getHttp()
                        .getPaths())
                .extracting(path ->
                        path.getPath() + " " + path.getBackend().getService().getName())
                .containsExactly("/internal nowhere", "/q nowhere", "/ bot-gateway");
        assertThat(((io.fabric8.kubernetes.api.model.Service) resources.get(1))
                        .getSpec()
                        .getSelector())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "polling, polling, 1, Recreate",
        "webhook, webhook, 2, RollingUpdate",
        "production, webhook, 2, RollingUpdate"
    })
    void anOverlayHasSeveralGatewaysOnlyInWebhookMode(String overlay, String mode, int gateways, String strategy)
            throws Exception {

        List<HasMetadata> rendered = DeployFiles.resources(Shell.run(
                Program.KUBECTL.require(),
                "kustomize",
                DeployFiles.KUBERNETES.resolve("overlays/" + overlay).toString()));

        assertThat(unknownFields(rendered)).isEmpty();
        assertThat(only(rendered, ConfigMap.class).get(0).getData()).containsEntry("BOT_MODE", mode);
        assertThat(only(rendered, Deployment.class))
                .hasSize(4)
                .allSatisfy(deployment -> assertThat(
                                deployment.getSpec().getTemplate().getSpec().getContainers())
                        .singleElement()
                        .hasNoNullFieldsOrPropertiesExcept(
                                "imagePullPolicy",
                                "restartPolicy",
                                "stdin",
                                "stdinOnce",
                                "terminationMessagePath",
                                "terminationMessagePolicy",
                                "tty",
                                "workingDir"))
                .filteredOn(deployment -> deployment.getMetadata().getName().equals("bot-gateway"))
                .extracting(gateway -> gateway.getSpec().getReplicas() + " "
                        + gateway.getSpec().getStrategy().getType())
                .containsExactly(gateways + " " + strategy);
    }

    private static <T> List<T> only(List<HasMetadata> resources, Class<T> kind) {
        return resources.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** The model keeps what it does not know as additional properties, at any depth. */
    private static List<Object> unknownFields(Object value) throws ReflectiveOperationException {
        List<Object> unknown = new ArrayList<>();
        if (value instanceof Collection<?> items) {
            for (Object item : items) {
                unknown.addAll(unknownFields(item));
            }
        } else if (value instanceof KubernetesResource) {
            for (Method getter : value.getClass().getDeclaredMethods()) {
                if (getter.getName().equals("getAdditionalProperties")) {
                    unknown.addAll(((Map<?, ?>) getter.invoke(value)).keySet());
                } else if (getter.getName().startsWith("get") && getter.getParameterCount() == 0) {
                    unknown.addAll(unknownFields(getter.invoke(value)));
                }
            }
        }
        return unknown;
    }
}
