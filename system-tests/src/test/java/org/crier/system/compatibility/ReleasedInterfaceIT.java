package org.crier.system.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.tngtech.archunit.core.domain.properties.HasAnnotations;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.apache.kafka.clients.admin.Admin;
import org.crier.model.Json;
import org.crier.runtime.access.Tokens;
import org.crier.runtime.settings.Service;
import org.crier.sandbox.chats.Key;
import org.crier.sandbox.chats.Person;
import org.crier.system.harness.Stack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * Every line of {@code interface.txt} was true of a release, and must stay true. What is true now is left in
 * {@code target/interface.txt}, which replaces it at the next release.
 */
class ReleasedInterfaceIT {
    private static final List<String> VERBS = List.of("GET", "POST", "PUT", "DELETE");

    @RegisterExtension
    static final Stack crier = Stack.shared();

    private final Set<String> now = new TreeSet<>();

    @Test
    void nothingThatWasReleasedIsGoneOrChanged() throws Exception {
        List<String> released = Files.readAllLines(PackagedServices.RELEASED.resolve("interface.txt"));
        commandsAndFlags();
        settings();
        routes();
        apiBodies();
        topics();
        chatCommandsAndButtons(released);
        Files.write(Path.of("target/interface.txt"), now);

        assertThat(released)
                .hasSizeGreaterThan(1000)
                .filteredOn(line -> !now.contains(line))
                .as("gone or changed")
                .isEmpty();
    }

    private void commandsAndFlags() {
        for (String command : found("(?m)^  ([a-z]+)  ", crier.run("help").output())) {
            now.add("command " + command);
            found("[\\s\\[](--?[a-z][\\w-]*=?)", crier.run(command, "--help").output())
                    .forEach(flag -> now.add("command " + command + " " + flag));
        }
    }

    /** One counts if the manual lists it and the code names it. Its default is the manual's. */
    private void settings() throws IOException {
        StringBuilder code = new StringBuilder(Files.readString(Stack.ROOT.resolve("crier")));
        for (Path jar : PackagedServices.allOwnJars()) {
            try (ZipInputStream entries = new ZipInputStream(Files.newInputStream(jar))) {
                while (entries.getNextEntry() != null) {
                    code.append(new String(entries.readAllBytes(), StandardCharsets.ISO_8859_1));
                }
            }
        }
        Stream.of(Service.values()).forEach(service -> code.append(' ').append(service.urlSetting()));
        code.append(code.indexOf("crier.instance") < 0 ? " " : " CRIER_INSTANCE");
        Set<String> named = Set.copyOf(found("([A-Z]+(?:_[A-Z]+)+)", code.toString()));
        for (String row : Files.readAllLines(Stack.ROOT.resolve("docs/settings.md"))) {
            String[] cells = row.split("\\|");
            if (row.startsWith("| `")) {
                found("`(\\w+)`", cells[1]).stream()
                        .filter(named::contains)
                        .forEach(name -> now.add("setting " + name + " " + found("(`[^`]+`|\\d+)", cells[2])));
            }
        }
        named.stream().filter(name -> name.startsWith("PLCAMENT_")).forEach(name -> now.add("setting " + name));
    }

    private void routes() {
        for (Service service : Service.values()) {
            PackagedServices.classes(List.of(PackagedServices.ownJar(service))).stream()
                    .filter(type -> !type.isInterface())
                    .flatMap(type -> type.getMethods().stream())
                    .forEach(method -> VERBS.stream()
                            .filter(verb -> method.isAnnotatedWith("jakarta.ws.rs." + verb))
                            .forEach(verb -> now.add("route %s %s %s"
                                    .formatted(
                                            service.module(),
                                            verb,
                                            ("/" + path(method.getOwner()) + "/" + path(method))
                                                    .replaceAll("/+", "/")
                                                    .replaceFirst("(.)/$", "$1")))));
        }
    }

    private static String path(HasAnnotations<?> annotated) {
        return annotated
                .tryGetAnnotationOfType("jakarta.ws.rs.Path")
                .flatMap(path -> path.get("value"))
                .map(Object::toString)
                .orElse("");
    }

    private void apiBodies() {
        JsonNode api =
                crier.as(Tokens.ADMIN).get("/q/openapi?format=json").expect(200).json();
        api.path("paths")
                .forEachEntry((path, verbs) -> verbs.forEachEntry((verb, operation) -> {
                    String route = "api " + verb.toUpperCase(Locale.ROOT) + " " + path;
                    operation
                            .path("parameters")
                            .forEach(parameter -> now.add(
                                    route + " takes " + parameter.path("in").asText() + " "
                                            + parameter.path("name").asText()));
                    operation
                            .at("/requestBody/content")
                            .forEach(body ->
                                    now.addAll(new SchemaLines(api, true).of(route + " body", body.path("schema"))));
                    operation
                            .path("responses")
                            .forEachEntry((status, answer) -> answer.path("content")
                                    .forEach(body -> now.addAll(new SchemaLines(api, false)
                                            .of(route + " " + status, body.path("schema")))));
                }));
    }

    private void topics() throws Exception {
        try (Admin admin =
                Admin.create(Map.of("bootstrap.servers", crier.kafka().address()))) {
            admin.describeTopics(admin.listTopics().names().get())
                    .allTopicNames()
                    .get()
                    .forEach((name, topic) -> now.add("topic " + name + " has partitions: "
                            + topic.partitions().size()));
            admin.listGroups().all().get().forEach(group -> now.add("group " + group.groupId()));
        }
        try (Stream<Path> files = Files.list(Stack.ROOT.resolve("common-model/src/main/resources/schemas"))) {
            for (Path file : files.toList()) {
                JsonNode schema = Json.read(Files.readAllBytes(file), JsonNode.class);
                now.addAll(new SchemaLines(schema, true)
                        .of("record " + file.getFileName().toString().split("\\.")[0], schema));
            }
        }
    }

    /** Aliases and buttons are in no menu, so each is tried, by a stranger: being refused shows that it is known. */
    private void chatCommandsAndButtons(List<String> released) {
        crier.admin().ask("/start");
        await().until(() ->
                crier.admin().menu().stream().anyMatch(entry -> entry.command().equals("users")));
        crier.admin().menu().forEach(entry -> now.add("chat /" + entry.command()));
        String lines = String.join("\n", released);
        found("(?m)^chat (.*)", lines).stream()
                .filter(command ->
                        !crier.telegram().person("Stranger").ask(command).text().startsWith("I don't know"))
                .forEach(command -> now.add("chat " + command));
        found("(?m)^button (.*)", lines).stream()
                .filter(this::isKnownButton)
                .forEach(action -> now.add("button " + action));

        assertThat(crier.telegram().person("Stranger").ask("/neverwas").text()).startsWith("I don't know");
        assertThat(isKnownButton("neverwas")).isFalse();
    }

    private boolean isKnownButton(String action) {
        Person stranger = crier.telegram().person("Stranger");
        return !stranger.press(stranger.ask("/status"), new Key("", action + ":", null))
                .join()
                .equals("That button no longer works.");
    }

    private static List<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
