package org.crier.system.operating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.fabric8.kubernetes.api.model.Container;
import java.io.IOException;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.model.Json;
import org.crier.model.LogsApi;
import org.crier.model.Topics;
import org.crier.model.notice.RawNotice;
import org.crier.runtime.access.MasterSecret;
import org.crier.runtime.access.Tokens;
import org.crier.runtime.settings.Env;
import org.crier.runtime.settings.Service;
import org.crier.sandbox.api.Rates;
import org.crier.sandbox.api.StandIn;
import org.crier.sandbox.chats.Person;
import org.crier.sandbox.rig.Child;
import org.crier.sandbox.rig.Rig;
import org.crier.system.harness.Http;
import org.crier.system.harness.Kafka;
import org.crier.system.harness.LongRun;
import org.crier.system.harness.Release;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/**
 * Starts the packaged services with the image's command and the settings of the Compose file and of the manifests. Only
 * what a container's network and mounts would provide is replaced: host names, ports and the folder of certificates.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@Order(Release.WHILE_CLASS_DATA_IS_MADE)
class DeploymentIT {
    private final StandIn telegram = StandIn.start(0, Rates.UNLIMITED);
    private final Map<Service, Child> running = new EnumMap<>(Service.class);
    private final Map<Service, Integer> ports =
            Stream.of(Service.values()).collect(Collectors.toMap(service -> service, service -> Rig.freePort()));
    private Rig rig;
    private SecureStores stores;

    @BeforeAll
    void startStores() throws Exception {
        telegram.person(Rig.ADMIN_CHAT, "Asha");
        rig = Release.rig(telegram, "deployment");
        stores = new SecureStores(rig);
    }

    @AfterEach
    void stopServices() {
        running.values().forEach(Child::kill);
    }

    @AfterAll
    void stopStores() throws IOException {
        stores.close();
        rig.close();
        telegram.close();
    }

    @Test
    void runsAsComposeDescribesItAndFeedsTheAlertsAndTheDashboard() {
        JsonNode services = DeployFiles.yaml("docker-compose.yml").path("services");
        telegram.serve("/placements", exchange -> exchange.sendResponseHeaders(404, -1));
        for (Service service : Service.values()) {
            Map<String, String> settings = new HashMap<>(Map.of("OFFICIAL_PAGE_URL", telegram.url() + "/placements"));
            JsonNode described = services.path(service.module());
            described
                    .path("environment")
                    .forEachEntry((name, value) -> settings.put(
                            name,
                            value.asText()
                                    .replaceFirst("\\$\\{\\w+:-(.*)}", "$1")
                                    .replaceFirst(
                                            "\\$\\{CRIER_SECRET:.*}",
                                            rig.settings().get("CRIER_SECRET"))
                                    .replace("kafka:9092", "127.0.0.1:" + stores.kafka)
                                    .replace("mongo:27017", "127.0.0.1:" + stores.mongo)));
            start(service, described.at("/command/0").asText(), settings);
        }
        running.keySet()
                .forEach(service -> awaitProbe(
                        service,
                        URI.create(services.path(service.module())
                                        .at("/healthcheck/test/3")
                                        .asText())
                                .getPath()));

        new Kafka("127.0.0.1:" + stores.kafka).send(Topics.RAW_NOTICES, "not a notice");
        deliver("Hostel fees are due");

        List<String> watched = Pattern.compile("\\b(crier|jvm)_\\w+")
                .matcher(DeployFiles.yaml("deploy/monitoring/alerts.yml").toString()
                        + Json.read(DeployFiles.text("deploy/monitoring/dashboard.json"), JsonNode.class))
                .results()
                .map(name -> "\n" + name.group())
                .distinct()
                .toList();
        assertThat(watched).hasSizeGreaterThan(6);
        await().untilAsserted(() -> {
            String metrics = Stream.of(Service.values())
                    .map(service -> http(service).get("/q/metrics").text())
                    .collect(Collectors.joining("\n"));
            assertThat(watched).allMatch(metrics::contains);
        });
    }

    @Test
    @LongRun("the production overlay's settings, with TLS and passwords")
    void runsAsTheProductionOverlayDescribesIt() throws Exception {
        String database = stores.secureMongo();
        Map<String, String> settings = new HashMap<>(DeployFiles.settings(
                "base/settings.env",
                "overlays/webhook/settings.env",
                "components/secure-stores/settings.env",
                "secrets.env.example"));
        settings.replaceAll((name, value) -> value.replace("kafka.kafka.svc:9093", "127.0.0.1:" + stores.secureKafka)
                .replace("mongo.mongo.svc:27017", database)
                .replace("https://crier.example.edu", http(Service.GATEWAY).url())
                .replace("/etc/crier", rig.folder().toString()));
        Stream.of(Service.values())
                .forEach(service -> start(
                        service,
                        DeployFiles.container(service.module() + ".yaml")
                                .getArgs()
                                .get(0),
                        settings));
        Container pod = DeployFiles.container("pod.yaml");
        Stream.of(pod.getStartupProbe(), pod.getReadinessProbe(), pod.getLivenessProbe())
                .forEach(probe -> running.keySet()
                        .forEach(service ->
                                awaitProbe(service, probe.getHttpGet().getPath())));

        String trace = deliver("Seminar hall changed").key();

        for (Service service : List.of(Service.GATEWAY, Service.FORMATTER, Service.DISPATCHER)) {
            await().untilAsserted(() -> assertThat(running.get(service)
                            .output()
                            .lines()
                            .map(line -> Json.read(line, JsonNode.class)
                                    .at("/mdc/notice")
                                    .asText()))
                    .as("the notice's id in the log of %s", service)
                    .contains(trace));
        }
        Http gateway = http(Service.GATEWAY).bearer(token(Tokens.SERVICE));
        assertThat(gateway.post(LogsApi.RECENT, new LogsApi.Wish(500))
                        .as(LogsApi.Lines.class)
                        .lines())
                .extracting(LogsApi.Line::notice)
                .contains(trace);
        Http throughProxy = gateway.header("X-Forwarded-For", "203.0.113.9");
        throughProxy.post(LogsApi.RECENT, new LogsApi.Wish(1)).expect(404);
        throughProxy.get("/q/metrics").expect(404);
        throughProxy.get("/health").expect(200);

        theCommandLineSignsInToo(settings);
    }

    private void theCommandLineSignsInToo(Map<String, String> described) {
        Map<String, String> settings = new HashMap<>(rig.settings());
        settings.putAll(described);
        List<String> backup = List.of(Release.SCRIPT.toString(), "backup");
        assertThat(rig.start("backup", backup, settings).awaitOutput("Wrote ").status())
                .isZero();

        settings.computeIfPresent(
                "MONGO_CONNECTION_STR", (name, url) -> url.replace(SecureStores.PASSWORD, "another-password"));
        Child refused = rig.start("refused", backup, settings);
        assertThat(refused.status()).isOne();
        assertThat(refused.output()).contains("MongoDB refuses access").doesNotContain("another-password");
    }

    private RawNotice deliver(String title) {
        Person reader = telegram.person("Reader");
        reader.ask("/start");
        RawNotice notice = new RawNotice(title, "office", title, "", null, null, null, null, false);
        http(Service.GATEWAY)
                .bearer(token(Tokens.PUBLISHER))
                .post("/api/notices", notice)
                .expect(202);
        reader.awaitMessage(title);
        return notice;
    }

    private void start(Service service, String argument, Map<String, String> described) {
        Map<String, String> settings = new HashMap<>(rig.settings());
        settings.putAll(described);
        Stream.of(Service.values())
                .forEach(peer -> settings.put(peer.urlSetting(), http(peer).url()));
        settings.putAll(Map.of(
                "QUARKUS_HTTP_HOST",
                "127.0.0.1",
                "QUARKUS_HTTP_PORT",
                "" + ports.get(service),
                "HOSTNAME",
                service.module()));
        List<String> command = new ArrayList<>(
                List.of("env", "-C", Release.FOLDER.resolve("services").toString()));
        command.addAll(DeployFiles.entrypoint());
        command.add(argument);
        running.put(service, rig.start(service.module(), command, settings));
    }

    private void awaitProbe(Service service, String path) {
        running.get(service).awaitThat("answer " + path, () -> http(service).answers(path));
    }

    private Http http(Service service) {
        return new Http("http://127.0.0.1:" + ports.get(service), Map.of());
    }

    private String token(String role) {
        return new Tokens(MasterSecret.from(new Env(rig.settings())), Clock.systemUTC())
                .issue("test", role, Duration.ofHours(1));
    }
}
