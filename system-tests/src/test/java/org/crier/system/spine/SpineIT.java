package org.crier.system.spine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.mongodb.client.model.Filters;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crier.model.Json;
import org.crier.model.Topics;
import org.crier.model.delivery.DeliveryEvent;
import org.crier.model.delivery.DeliveryReport;
import org.crier.model.message.Audience;
import org.crier.model.message.Channel;
import org.crier.model.message.FormattedNotice;
import org.crier.model.notice.RawNotice;
import org.crier.runtime.access.Tokens;
import org.crier.runtime.settings.Service;
import org.crier.sandbox.api.Fault;
import org.crier.sandbox.api.StandIn;
import org.crier.sandbox.chats.Group;
import org.crier.sandbox.chats.Person;
import org.crier.sandbox.chats.Posted;
import org.crier.sandbox.chats.Room;
import org.crier.sandbox.wire.Refusal;
import org.crier.system.harness.Release;
import org.crier.system.harness.Stack;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The main job: a notice goes in, and each subscriber gets it once. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Order(Release.BEFORE_SHORT_CLASSES)
class SpineIT {
    private static final int LAST = Integer.MAX_VALUE;

    @RegisterExtension
    static final Stack crier = new Stack().with("TELEGRAM_CHANNELS", "@placements,-77");

    private static final StandIn telegram = crier.telegram();
    private static final Room channel = telegram.channel(-1001, "@placements");
    private static final Group group = telegram.group(-77, "Class of 2026");

    @Test
    void aSeasonArrivesInOrderAndOnceHoweverOftenItIsPublished() throws IOException {
        List<Person> people = List.of(crier.subscriber("Ira"), crier.subscriber("Kabir"));
        Path file = Files.write(
                crier.rig().folder().resolve("season.jsonl"),
                Season.notices().stream().map(Json::text).toList());
        assertThat(crier.run("publish", file.toString()).status()).isZero();
        crier.kafka().send(Topics.RAW_NOTICES, Season.notices().toArray());
        for (Person person : people) {
            List<Posted> got = settled(person).stream().skip(1).toList();
            assertThat(got).hasSize(Season.notices().size()).noneMatch(Posted::preview);
            for (int i = 0; i < got.size(); i++) {
                assertThat(got.get(i).text()).contains(Season.COMPANIES.get(i / Season.NOTICES_EACH));
                assertThat(got.get(i).content().body().entities())
                        .as("formatting was accepted")
                        .isNotEmpty();
            }
        }
    }

    @Test
    void aCopyUnderANewIdIsDroppedAndANewVersionIsSent() {
        Person ira = crier.subscriber("Ira");
        RawNotice first = crier.publish("Bus passes", "<p>Collect yours at gate 2.</p>");
        crier.publish(first.title(), first.content());
        assertThat(settled(ira))
                .filteredOn(message -> message.text().contains("Bus passes"))
                .hasSize(1);
        crier.publish(new RawNotice(
                first.id(),
                first.source(),
                first.title(),
                "<p>The counter has closed. Ask the warden for yours on Friday.</p>",
                null,
                null,
                Instant.now(),
                null,
                false));
        assertThat(ira.awaitMessage("warden").text()).containsIgnoringCase("updated");
    }

    @Test
    void awkwardTextStaysText() {
        Person ira = crier.subscriber("Ira");
        String title = "R&D <b>*lab*</b> _tour_ \"नमस्ते\" 😀 &amp; 1<2";
        crier.publish(
                title,
                "<p>Fee â€” none<script>alert(1)</script><b><i>crossed</b></i> <a href='https://example.org/?a=1&amp;b=2'>form</a>");
        Posted message = ira.awaitMessage(title);
        assertThat(message.text()).contains("Fee — none", "crossed").doesNotContain("alert");
        assertThat(message.links()).contains("https://example.org/?a=1&b=2");
    }

    @Test
    void theDocumentedExamplesWorkFromABareProducer() throws IOException {
        Person ira = telegram.person(7002, "Ira");
        ira.ask("/start");
        Matcher example = Pattern.compile("(?s)\n### `([a-z-]+)`.*?```json\n(.*?)```")
                .matcher(Files.readString(Stack.ROOT.resolve("docs/integrating.md")));
        example.results().forEach(found -> crier.kafka().send(found.group(1), found.group(2)));
        assertThat(ira.awaitMessage("The reading room stays open").text()).contains("From Monday");
        assertThat(ira.awaitMessage("Due tomorrow").key("Renew").url()).endsWith("/renew/2291");
        assertThat(ira.awaitMessage("Halcyon Grid").text()).contains("8.5");
    }

    @Test
    void anUnreadableRecordIsSetAsideWithItsReasonAndTheNextIsHandled() {
        Person ira = crier.subscriber("Ira");
        crier.kafka().send(Topics.FORMATTED_NOTICES, "{\"id\": \"x\", \"text\": \"For nobody in particular\"}");
        crier.kafka().send(Topics.RAW_NOTICES, "{broken", "{\"id\": \"1\", \"source\": \"s\"}");
        assertThat(settled(ira)).hasSize(1);
        assertThat(crier.kafka().deadLetterReasons(Topics.RAW_NOTICES))
                .containsExactly("not valid JSON at line 1, column 2", "title is required");
        assertThat(crier.kafka().deadLetterReasons(Topics.FORMATTED_NOTICES)).containsExactly("audience is required");
    }

    @Test
    void aServiceFollowsItsOwnMessageOnDeliveryEvents() {
        Person ira = crier.subscriber("Ira");
        Person gone = crier.subscriber("Dev");
        gone.block();

        crier.kafka()
                .send(
                        Topics.FORMATTED_NOTICES,
                        FormattedNotice.of("fees", new Audience.People(List.of(ira.id(), gone.id())), "Fees are due"));

        await().untilAsserted(() -> assertThat(crier.kafka().read(Topics.DELIVERY_EVENTS, DeliveryEvent.class))
                .filteredOn(event -> event.messageId().equals("fees"))
                .extracting(event -> event.tallies().get(0))
                .containsOnly(new DeliveryReport.Tally(Channel.TELEGRAM, 2, 1, 0, 0, 1, 0, 0)));
    }

    @Test
    void theRestApiRefusesInOneShape() {
        crier.http().post("/api/notices", "{}").expect(401);
        JsonNode error = crier.as(Tokens.PUBLISHER)
                .post("/api/notices", "{\"id\": \"1\", \"title\": \"t\"}")
                .expect(400)
                .json();
        assertThat(error.fieldNames()).toIterable().contains("code", "message", "timestamp", "request_id");
        assertThat(error.path("message").asText()).contains("source");
    }

    @Test
    void eachOfTelegramsPassingFaultsEndsInADelivery() {
        Map<Fault, Person> people = new LinkedHashMap<>();
        for (Fault fault : List.of(
                Fault.flood(1),
                new Fault.BadGateway(),
                new Fault.Disconnected(),
                new Fault.AnswerLost(),
                Fault.badRequest("can't parse entities: odd"))) {
            Person person = crier.subscriber("Unlucky");
            telegram.failNext(
                    call -> call.number("chat_id") == person.id()
                            && call.text("text").contains("Fire drill"),
                    fault);
            people.put(fault, person);
        }
        crier.publish("Fire drill", "<p>At <b>noon</b></p>");
        people.forEach((fault, person) -> {
            settled(person);
            assertThat(person.inbox("Fire drill"))
                    .as("after %s", fault)
                    .hasSize(fault instanceof Fault.AnswerLost ? 2 : 1);
        });
    }

    @Test
    void whoBlocksTheBotIsLeftAloneUntilTheyReturn() {
        Person kabir = crier.subscriber("Kabir");
        kabir.refuseWith(Refusal.forbidden("bot was blocked by the user"));
        crier.publish("Lost umbrella", "");
        await().untilAsserted(() -> assertThat(crier.database().deliveries().find(Filters.eq("chatId", kabir.id())))
                .anySatisfy(row -> assertThat(row.reason()).contains("block")));
        long refused = telegram.refusals(403);
        settled(crier.subscriber("Ira"));
        assertThat(telegram.refusals(403)).isEqualTo(refused);
        kabir.ask("/start");
        crier.publish("Umbrella found", "");
        assertThat(kabir.awaitMessage("Umbrella found").text()).doesNotContain("Lost");
    }

    @Test
    void aGroupIsFollowedWhenItMigrates() {
        Room supergroup = group.upgrade(crier.admin(), -10077);
        crier.publish("Convocation gowns", "");
        settled(supergroup);
        assertThat(supergroup.inbox("Convocation gowns")).hasSize(1);
    }

    @Test
    void aChannelsButtonBringsTheWholeListOnlyToASubscriber() {
        crier.publish("Shortlist published for Stage 3 (Interview) of Wrenfield's Designer", Season.students(400));
        Posted cut = channel.awaitMessage("Wrenfield");
        assertThat(cut.text()).contains("400").doesNotContain("22104399");
        Person reader = telegram.person("Reader").asStranger();
        reader.answerTo(reader.follow(cut.key("Full").url()), "Wrenfield");
        assertThat(reader.inbox("22104399")).isEmpty();
        reader.ask("/start", "Welcome");
        reader.follow(cut.key("Full").url());
        Posted list = reader.awaitMessage("The file lists 400 students");

        assertThat(new String(reader.download(list).content(), UTF_8).lines())
                .hasSize(401)
                .anyMatch(row -> row.contains("Noor") && row.contains("22104399"));
        assertThat(reader.inbox())
                .filteredOn(message -> message.content().attachment() != null)
                .containsExactly(list);
        assertThat(channel.inbox("22104399")).isEmpty();
    }

    @Test
    void aRepeatedUpdateActsOnce() {
        Person ira = crier.subscriber("Ira");
        String status = ira.ask("/status").text();
        telegram.updates().repeatLatest();
        ira.ask("/help", "/stop");
        assertThat(ira.inbox(status)).hasSize(1);
    }

    @Test
    @Order(LAST - 1)
    void anOutageLosesNothing() {
        Person ira = crier.subscriber("Ira");
        telegram.outage(true);
        crier.publish("Water cut on Sunday", "");
        crier.publish("Chess club meets", "");
        await().during(Duration.ofSeconds(3)).until(() -> ira.inbox().size() == 1);
        telegram.outage(false);
        assertThat(settled(ira).stream().skip(1).map(Posted::text))
                .satisfiesExactly(
                        first -> assertThat(first).contains("Water cut"),
                        second -> assertThat(second).contains("Chess club"));
    }

    @Test
    @Order(LAST)
    void whatWasSaidWhileItWasDownIsAnsweredAlsoInWebhookMode() {
        Person early = telegram.person("Early");
        crier.kill(Service.GATEWAY);
        early.ask("/start");
        assertThat(settled(early)).hasSize(1);

        crier.kill();
        Person late = telegram.person("Late");
        Posted start = late.say("/start");
        crier.with("BOT_MODE", "webhook")
                .with("BOT_WEBHOOK", crier.url() + "/hook")
                .start();
        late.answerTo(start, "");
        assertThat(telegram.updates().webhookInfo().path("url").asText()).endsWith("/hook");
        crier.http()
                .header("X-Telegram-Bot-Api-Secret-Token", "wrong")
                .post("/hook", "{\"update_id\": 1}")
                .expect(401);
        aRepeatedUpdateActsOnce();
        assertThat(settled(late)).hasSize(1);
    }

    /** What the chat has once all that was published has arrived: broadcasts keep their order, so one more shows the end. */
    private static List<Posted> settled(Room room) {
        String marker = "Marker " + UUID.randomUUID();
        crier.publish(marker, "");
        room.awaitMessage(marker);
        return room.inbox().stream()
                .filter(message -> !message.text().contains("Marker "))
                .toList();
    }
}
