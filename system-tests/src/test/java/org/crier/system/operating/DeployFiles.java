package org.crier.system.operating;

import com.fasterxml.jackson.databind.JsonNode;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.client.utils.KubernetesSerialization;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.model.Json;
import org.crier.system.harness.Stack;
import org.yaml.snakeyaml.Yaml;

/** The files that describe a deployment, read as their tools would. */
final class DeployFiles {
    static final Path KUBERNETES = Stack.ROOT.resolve("deploy/kubernetes");

    private DeployFiles() {}

    static String text(String file) {
        try {
            return Files.readString(Stack.ROOT.resolve(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static JsonNode yaml(String file) {
        return Json.MAPPER.valueToTree(new Yaml().load(text(file)));
    }

    /** Later files win, as in an overlay. */
    static Map<String, String> settings(String... files) {
        return Stream.of(files)
                .flatMap(file -> text("deploy/kubernetes/" + file).lines())
                .filter(line -> line.matches("\\w+=.+"))
                .map(line -> line.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1], (earlier, later) -> later));
    }

    static List<HasMetadata> resources(String yaml) {
        KubernetesSerialization model = new KubernetesSerialization();
        return Stream.of(yaml.split("(?m)^---$"))
                .map(document -> model.<HasMetadata>unmarshal(document))
                .toList();
    }

    static Container container(String file) {
        Deployment deployment =
                (Deployment) resources(text("deploy/kubernetes/base/" + file)).get(0);
        return deployment.getSpec().getTemplate().getSpec().getContainers().get(0);
    }

    static List<String> entrypoint() {
        String line = text("deploy/Dockerfile")
                .lines()
                .filter(each -> each.startsWith("ENTRYPOINT "))
                .findAny()
                .orElseThrow();
        return List.of(Json.read(line.substring(line.indexOf('[')), String[].class));
    }
}
