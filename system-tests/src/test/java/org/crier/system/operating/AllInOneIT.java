package org.crier.system.operating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.GroupListing;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.crier.model.LogsApi;
import org.crier.model.Topics;
import org.crier.model.ingest.IngestApi;
import org.crier.runtime.access.Tokens;
import org.crier.runtime.settings.Service;
import org.crier.sandbox.chats.Person;
import org.crier.system.harness.Http;
import org.crier.system.harness.Release;
import org.crier.system.harness.Stack;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Four services in one process stay four services. */
@Order(Release.BEFORE_SHORT_CLASSES)
class AllInOneIT {
    private static final int THREADS = 8;

    @RegisterExtension
    static final Stack crier = new Stack().embedded().with("QUARKUS_THREAD_POOL_MAX_THREADS", THREADS);

    static Person ira;

    @BeforeAll
    static void subscribe() {
        ira = crier.subscriber("Ira");
    }

    @Test
    void eachPortHasOnlyItsOwnRoutes() {
        for (String path : List.of(
                IngestApi.STATUS,
                LogsApi.RECENT,
                "/internal/web/sign-in",
                "/%69nternal/sources/status",
                "/api/../internal/sources/status")) {
            crier.as(Tokens.SERVICE).post(path, "{}").expect(404);
        }
        Http.Answer status =
                crier.inside(Service.INGEST).post(IngestApi.STATUS, "{}").expect(200);

        assertThat(status.headers().map()).doesNotContainKeys("x-ratelimit-limit", "content-security-policy");
        crier.inside(Service.INGEST).get("/api/notices").expect(404);
        new Http(crier.inside(Service.INGEST).url(), Map.of())
                .post(IngestApi.STATUS, "{}")
                .expect(401);
    }

    @Test
    void logsMetricsAndHealthTellTheServicesApart() {
        deliver("Chess on Friday");
        await().until(() -> crier.log().lines().anyMatch(line -> line.matches("dispatcher \\| .*Chose .*")));

        assertThat(crier.admin().ask("/logs dispatcher", "dispatcher-service").text())
                .contains("Chose ")
                .doesNotContain("Notice \"");
        assertThat(crier.admin().ask("/logs formatter", "formatter-service").text())
                .contains("Notice \"")
                .doesNotContain("Chose ");
        assertThat(exporting("crier_notices_total")).containsExactly(Service.FORMATTER);
        assertThat(exporting("crier_deliveries_backlog")).containsExactly(Service.DISPATCHER);
        assertThat(exporting("jvm_memory_used_bytes")).containsExactly(Service.GATEWAY);
        assertThat(crier.inside(Service.FORMATTER)
                        .get("/q/health/ready")
                        .expect(200)
                        .text())
                .contains("raw-notices")
                .doesNotContain("formatted-notices");
    }

    @Test
    void moreCallersThanThreadsAreAllAnswered() throws Exception {
        Http admin = crier.as(Tokens.ADMIN);
        List<Callable<Integer>> calls = IntStream.range(0, 10 * THREADS)
                .<Callable<Integer>>mapToObj(call -> () ->
                        admin.get(call % 2 == 0 ? "/api/reports" : "/health").status())
                .toList();
        ExecutorService callers = Executors.newCachedThreadPool();
        try {
            for (Future<Integer> status : callers.invokeAll(calls)) {
                assertThat(status.get()).isEqualTo(200);
            }
        } finally {
            callers.shutdown();
        }
    }

    @Test
    void aConsumerThatFailsForGoodRestartsTheApplicationAndLosesNothing() {
        ProcessHandle before = crier.process(Service.GATEWAY).handle();
        Map<String, Object> sameMember = Map.of(
                "bootstrap.servers",
                broker(),
                "group.id",
                "dispatcher-telegram",
                "group.instance.id",
                crier.process(Service.GATEWAY).setting("CRIER_INSTANCE"),
                "session.timeout.ms",
                6000,
                "enable.auto.commit",
                false);
        try (KafkaConsumer<String, String> intruder =
                new KafkaConsumer<>(sameMember, new StringDeserializer(), new StringDeserializer())) {
            intruder.subscribe(List.of(Topics.DELIVERIES));
            await().pollInSameThread().until(() -> {
                intruder.poll(Duration.ofMillis(100));
                return !intruder.assignment().isEmpty();
            });
        }
        crier.publish("Sent while nothing was read", "");

        await().until(() -> !before.isAlive());
        ira.awaitMessage("Sent while nothing was read");
        crier.awaitHealthy();
    }

    @Test
    void dataMovesBetweenTheTwoWaysOfRunning() throws Exception {
        deliver("Sent together");
        crier.stop();
        crier.split(true).start();
        deliver("Sent apart");
        crier.stop();
        crier.split(false).start();
        deliver("Sent together again");

        assertThat(ira.inbox("Sent together")).hasSize(2);
        assertThat(ira.inbox("Sent apart")).hasSize(1);
        try (Admin admin = Admin.create(Map.of("bootstrap.servers", broker()))) {
            assertThat(admin.listGroups().all().get())
                    .extracting(GroupListing::groupId)
                    .containsExactlyInAnyOrder(
                            "formatter-service",
                            "formatter-service.placement-events",
                            "dispatcher-service",
                            "dispatcher-telegram",
                            "dispatcher-web_push",
                            "bot-gateway");
        }
    }

    private static void deliver(String title) {
        crier.publish(title, "<p>" + title + ", in the hall.</p>");
        ira.awaitMessage(title);
    }

    private static String broker() {
        return crier.process(Service.GATEWAY).setting("KAFKA_BOOTSTRAP_SERVERS");
    }

    private static Stream<Service> exporting(String metric) {
        return Stream.of(Service.values())
                .filter(service -> crier.inside(service)
                        .get("/q/metrics")
                        .expect(200)
                        .text()
                        .contains(metric));
    }
}
