package org.crier.dispatcher.push;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpServer;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.security.Signature;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.crier.dispatcher.DispatcherFixture;
import org.crier.dispatcher.Examples;
import org.crier.model.Json;
import org.crier.model.delivery.DispatcherApi;
import org.crier.model.message.Channel;
import org.crier.model.message.Personal;
import org.crier.runtime.settings.Env;
import org.crier.sandbox.chats.Person;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against a local push server, whose answer for each device is the last part of its endpoint. */
@QuarkusTest
class PushDeliveryTest {
    record Received(String path, Headers headers, ByteBuffer body) {}

    final List<Received> pushes = new CopyOnWriteArrayList<>();
    volatile boolean mended;
    HttpServer server;
    String origin;
    DispatcherFixture crier;

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            String path = exchange.getRequestURI().getPath();
            pushes.add(new Received(
                    path,
                    exchange.getRequestHeaders(),
                    ByteBuffer.wrap(exchange.getRequestBody().readAllBytes())));
            if (path.equals("/429")) {
                exchange.getResponseHeaders()
                        .add(
                                "Retry-After",
                                DateTimeFormatter.RFC_1123_DATE_TIME.format(
                                        crier.clock.instant().plusSeconds(600).atZone(ZoneOffset.UTC)));
            }
            exchange.sendResponseHeaders(mended ? 201 : Integer.parseInt(path.substring(1)), -1);
            exchange.close();
        });
        server.start();
        origin = "http://127.0.0.1:" + server.getAddress().getPort();
        crier = new DispatcherFixture(Map.of("CRIER_PUSH_HOSTS", origin, "VAPID_EMAIL", "office@example.org"));
    }

    @AfterEach
    void stop() {
        crier.close();
        server.stop(0);
    }

    @Test
    void aListedStudentsOwnWordingArrivesEncryptedAndSigned() throws Exception {
        Person ira = crier.subscriber(
                "Ira", Examples.student("700", null), Examples.wishing("{'mutedChannels':['telegram']}"));
        subscribe(ira, 201);

        crier.deliver(Examples.shortlist("m", null, new Personal.Listed("700", "lab <b>4</b>", false)));

        PushNotification shown = Json.read(Browser.decrypt(pushes.get(0).body().array()), PushNotification.class);
        assertThat(shown.body()).isEqualTo("You are on it: lab 4.");
        assertThat(shown.url()).isEqualTo("https://crier.example.org/notices/m");
        String[] token = pushes.get(0)
                .headers()
                .getFirst("Authorization")
                .replaceAll("vapid t=|,k=.*", "")
                .split("\\.");
        Signature signature = Signature.getInstance("SHA256withECDSAinP1363Format");
        signature.initVerify(Browser.point(VapidSigner.decode(crier.vapid.publicKey())));
        signature.update((token[0] + "." + token[1]).getBytes(UTF_8));
        assertThat(signature.verify(VapidSigner.decode(token[2]))).isTrue();
        JsonNode claims = Json.read(VapidSigner.decode(token[1]), JsonNode.class);
        assertThat(claims.path("aud").asText()).isEqualTo(origin);
        assertThat(claims.path("sub").asText()).isEqualTo("mailto:office@example.org");
        assertThat(claims.path("exp").asLong() - Instant.now().getEpochSecond()).isBetween(3600L, 86_400L);
        assertThat(crier.report("m").tally(Channel.WEB_PUSH).sent()).isEqualTo(1);
        assertThat(ira.inbox()).isEmpty();
    }

    @Test
    void onlyAGoneSubscriptionIsRemovedAndTelegramIsNotHeldUp() {
        Person ira = crier.subscriber("Ira");
        IntStream.of(404, 400, 410, 403, 201, 503).forEach(status -> subscribe(ira, status));

        crier.deliver(Examples.broadcast("m", "Hello"));

        assertThat(crier.devices.of(ira.id()))
                .extracting(device -> device.endpoint().substring(origin.length()))
                .containsExactly("/400", "/403", "/201", "/503");
        assertThat(pushes).filteredOn(push -> push.path().equals("/201")).hasSize(1);
        assertThat(crier.report("m").tally(Channel.WEB_PUSH).sent()).isEqualTo(1);
        assertThat(DispatcherFixture.texts(ira)).containsExactly("Hello");
    }

    @Test
    void aDeviceThatMustWaitHoldsUpNoOtherAndCatchesUpAtItsDate() {
        Person ira = crier.subscriber("Ira");
        subscribe(ira, 429);
        subscribe(ira, 201);
        crier.deliver(Examples.broadcast("1", "First"));
        crier.deliver(Examples.broadcast("2", "Second"));
        mended = true;
        crier.clock.skip(Duration.ofMinutes(9));
        crier.owedPushes.sendDue();
        assertThat(pushes).extracting(Received::path).containsExactlyInAnyOrder("/429", "/201", "/201");

        pushes.clear();
        crier.clock.skip(Duration.ofMinutes(2));
        crier.owedPushes.sendDue();
        crier.owedPushes.sendDue();
        assertThat(pushes).extracting(Received::path).containsExactly("/429", "/429");
    }

    @Test
    void aBodyFitsByBytesAndItsTopicIsItsTag() throws Exception {
        subscribe(crier.subscriber("Ira"), 201);

        crier.deliver(Examples.broadcast("m", "𝗮".repeat(60) + "\n" + "𝗯".repeat(900)));

        Received push = pushes.get(0);
        PushNotification shown = Json.read(Browser.decrypt(push.body().array()), PushNotification.class);
        assertThat(push.body().array().length).isBetween(1000, 2800);
        assertThat(shown.body()).matches("(𝗯)+…");
        assertThat(push.headers().getFirst("Topic")).isEqualTo(shown.tag()).matches("[\\w-]{1,32}");
    }

    @ParameterizedTest
    @CsvSource({
        "ops@localhost, https://crier.example.org, 1",
        "'', https://localhost:8443, 1",
        "Office <ops@example.org>, https://localhost, 0"
    })
    void aContactAtLocalhostIsWarnedOf(String email, String publicUrl, int warnings) {
        assertThat(new PushProbe().run(new Env(Map.of("VAPID_EMAIL", email, "CRIER_PUBLIC_URL", publicUrl))))
                .hasSize(warnings);
    }

    @Test
    void aSharedBrowserBelongsToWhoeverSubscribedLast() {
        Person ira = crier.subscriber("Ira");
        Person dev = crier.subscriber("Dev");
        subscribe(ira, 201);
        subscribe(dev, 201);
        subscribe(dev, 201);

        assertThat(crier.devices.of(ira.id())).isEmpty();
        assertThat(crier.devices.of(dev.id())).hasSize(1);
    }

    @Test
    void aKeyOffTheCurveIsRefused() {
        String bent = Browser.PUBLIC_KEY.replace("VV-J", "VV-K");
        assertThatThrownBy(() -> crier.devices.add(new DispatcherApi.PushWish(1, origin + "/201", bent, Browser.AUTH)))
                .hasMessageContaining("p256dh");
    }

    private void subscribe(Person person, int status) {
        crier.devices.add(
                new DispatcherApi.PushWish(person.id(), origin + "/" + status, Browser.PUBLIC_KEY, Browser.AUTH));
    }
}
