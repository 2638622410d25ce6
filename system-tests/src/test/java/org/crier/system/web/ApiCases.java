package org.crier.system.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crier.model.Topics;
import org.crier.model.message.Audience;
import org.crier.model.message.FormattedNotice;
import org.crier.runtime.access.Tokens;
import org.crier.sandbox.chats.Person;
import org.crier.sandbox.chats.Posted;
import org.crier.system.harness.Http;
import org.crier.system.harness.Stack;
import org.junit.jupiter.api.Test;

abstract class ApiCases {
    private final Stack crier;
    private final Http admin;
    private final Http publisher;

    ApiCases(Stack crier) {
        this.crier = crier;
        this.admin = crier.as(Tokens.ADMIN);
        this.publisher = crier.as(Tokens.PUBLISHER);
    }

    @Test
    void theOldNotifyRouteSendsTextAsTypedAndCountsTheOutcomes() {
        Person reader = crier.subscriber("Noor");
        Http keyed = publisher.header("Idempotency-Key", "gate");
        Map<String, Object> note =
                Map.of("title", "Gate <2>", "message", "Use the *side* gate & hurry", "channels", List.of("telegram"));

        JsonNode answer = keyed.post("/api/notify", note).expect(200).json();
        JsonNode repeated = keyed.post("/api/notify", note).expect(200).json();

        assertThat(reader.inbox("side"))
                .extracting(Posted::text)
                .containsExactly("Gate <2>\nUse the *side* gate & hurry");
        assertThat(answer.at("/results/telegram/success").asInt()).isPositive();
        assertThat(answer.get("pending").asInt()).isZero();
        assertThat(repeated.get("id")).isEqualTo(answer.get("id"));
        assertThat(admin.get("/api/reports?q=gate").json().at("/items/0/messageId"))
                .isEqualTo(answer.get("id"));
    }

    @Test
    void theOtherOldRoutesAnswerInTheirOldShapes() {
        Person reader = crier.subscriber("Kabir");
        for (String path : List.of("/api/notify/telegram", "/api/notify/web-push", "/webhook/update")) {
            assertThat(publisher
                            .post(path, Map.of("message", "By " + path))
                            .expect(200)
                            .json()
                            .get("success")
                            .asBoolean())
                    .isTrue();
            crier.http().post(path, Map.of("message", "No token")).expect(401);
        }
        crier.admin().awaitMessage("By /api/notify/telegram");
        assertThat(reader.inbox("By /")).isEmpty();
        assertThat(crier.http()
                        .header("Accept", "application/json")
                        .get("/")
                        .json()
                        .get("status")
                        .asText())
                .isEqualTo("ok");
    }

    @Test
    void onlyAnAdminReadsOrFindsStudents() {
        for (String path : List.of("/api/notices/" + Campus.SHORTLIST, "/api/offers?company=quillon")) {
            assertThat(publisher.get(path).expect(200).text())
                    .contains("Quillon")
                    .doesNotContain("Bhide");
            assertThat(admin.get(path).text()).contains("Bhide");
        }
        assertThat(crier.http()
                        .get("/api/notices?q=velankar")
                        .json()
                        .get("total")
                        .asInt())
                .isZero();
        assertThat(admin.get("/api/notices?q=velankar").json().get("total").asInt())
                .isOne();
        publisher.get("/api/reports").expect(403);
    }

    @Test
    void listsArePagedAndFiltered() {
        JsonNode second = admin.get("/api/notices?size=2&page=2").json();
        assertThat(second.get("items")).hasSize(1);
        assertThat(second.get("pages").asInt()).isEqualTo(2);
        assertThat(admin.get("/api/notices?size=2&page=3").json().get("items")).isEmpty();
        assertThat(admin.get("/api/jobs?q=pune").json().at("/items/0/company").asText())
                .isEqualTo("Tessary");
        assertThat(admin.get("/api/jobs?status=closed").json().get("items")).isEmpty();
        assertThat(admin.get("/api/offers?company=.*").json().get("items")).isEmpty();
        assertThat(admin.get("/api/policies?q=twice").json().at("/items/0/id").asInt())
                .isEqualTo(2026);
        assertThat(admin.get("/api/official").expect(200).json().get("total").asInt())
                .isZero();
    }

    @Test
    void everyErrorHasTheOneShape() {
        assertError(admin.get("/api/notices?page=x"), 400, "INVALID_REQUEST", "page");
        assertError(admin.post("/api/notify", Map.of("title", "Alone")), 400, "INVALID_REQUEST", "message is required");
        assertError(
                admin.post("/api/notify", Map.of("message", "x", "channels", List.of("fax"))),
                400,
                "INVALID_REQUEST",
                "channels");
        assertError(crier.http().bearer("nonsense").get("/api/notices"), 401, "UNAUTHORIZED", "token");
        assertError(admin.get("/api/notices/none"), 404, "NOT_FOUND", "notice");
        assertError(admin.get("/api/nowhere"), 404, "NOT_FOUND", "address");
        assertError(admin.send("DELETE", "/api/notify", ""), 405, "INVALID_REQUEST", "method");
        assertError(admin.post("/api/notices", new byte[12 << 20]), 413, "INVALID_REQUEST", "10 MB");
        assertError(
                admin.header("Content-Type", "text/plain").post("/api/notify", "x"),
                415,
                "INVALID_REQUEST",
                "application/json");
    }

    @Test
    void eachAddressGetsAHundredCallsAMinute() {
        Http eager = crier.http().header("X-Forwarded-For", "203.0.113.7");
        IntStream.range(0, 100).forEach(call -> eager.get("/api/policies/2026").expect(200));

        Http.Answer refused = eager.get("/api/policies/2026");

        assertError(refused, 429, "RATE_LIMITED", "100");
        assertThat(refused.header("X-RateLimit-Remaining")).isEqualTo("0");
        assertThat(Integer.valueOf(refused.header("Retry-After"))).isBetween(1, 60);
        eager.get("/health").expect(200);
        assertThat(eager.bearer(crier.token(Tokens.PUBLISHER))
                        .get("/api/policies")
                        .expect(200)
                        .header("X-RateLimit-Limit"))
                .isEqualTo("6000");
        crier.http()
                .header("X-Forwarded-For", "203.0.113.8")
                .get("/api/policies")
                .expect(200);
    }

    @Test
    void aRevokedTokenStopsWorking() {
        String token = crier.token(Tokens.ADMIN);
        crier.http().bearer(token).get("/api/reports").expect(200);
        admin.post("/api/tokens/revoke", Map.of("token", token)).expect(200);
        crier.http().bearer(token).get("/api/reports").expect(401);
        admin.get("/api/reports").expect(200);
    }

    @Test
    void aDeadLetterIsReplayedOnce() {
        crier.kafka()
                .send(
                        Topics.deadLetters(Topics.FORMATTED_NOTICES),
                        FormattedNotice.of("second-life", new Audience.Admins(), "A second life"));
        String replay = "/api/dead-letters/"
                + admin.get("/api/dead-letters")
                        .expect(200)
                        .json()
                        .at("/items/0/id")
                        .asText() + "/replay";

        admin.post(replay, "").expect(200);

        crier.admin().awaitMessage("A second life");
        assertError(admin.post(replay, ""), 409, "CONFLICT", "already");
        assertThat(admin.get("/api/dead-letters").text()).doesNotContain("second-life");
    }

    @Test
    void theLastFiveHundredDeadLettersOfATopicAreListed() {
        String topic = Topics.deadLetters(Topics.DELIVERY_EVENTS);
        int ofOtherTopics = deadLettersListed();

        crier.kafka().send(topic, Collections.nCopies(500, "unreadable").toArray());
        assertThat(deadLettersListed()).isEqualTo(ofOtherTopics + 500);

        crier.kafka().send(topic, "one more");
        assertThat(deadLettersListed()).isEqualTo(ofOtherTopics + 500);
        assertThat(admin.get("/api/dead-letters").text()).contains("one more");
    }

    private int deadLettersListed() {
        return admin.get("/api/dead-letters").expect(200).json().get("total").asInt();
    }

    @Test
    void openApiDescribesTheApiAlone() {
        JsonNode paths =
                crier.http().get("/q/openapi?format=json").expect(200).json().get("paths");
        assertThat(paths.fieldNames())
                .toIterable()
                .contains("/api/notify", "/api/notices", "/api/stats", "/api/reports/{id}", "/health")
                .noneMatch(path -> path.startsWith("/internal") || path.startsWith("/admin"));
    }

    private static void assertError(Http.Answer answer, int status, String code, String words) {
        JsonNode error = answer.expect(status).json();
        assertThat(error.get("code").asText()).isEqualTo(code);
        assertThat(error.get("message").asText())
                .contains(words)
                .isEqualTo(error.get("detail").asText());
        assertThat(error.get("request_id").asText()).isEqualTo(answer.header("X-Request-Id"));
    }
}
