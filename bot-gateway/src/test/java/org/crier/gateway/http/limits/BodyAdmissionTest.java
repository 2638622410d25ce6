package org.crier.gateway.http.limits;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.crier.gateway.http.limits.ArrivingBody.MOST_BYTES;
import static org.crier.gateway.http.limits.ArrivingBody.SMALL_BYTES;

import io.quarkus.test.common.http.TestHTTPResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Scanner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.crier.gateway.people.UserRepository;
import org.crier.gateway.people.signin.SessionService;
import org.crier.model.people.Role;
import org.crier.runtime.access.Tokens;
import org.crier.telegram.api.Account;
import org.crier.testing.TestDatabase;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class BodyAdmissionTest {
    private static final String FORM = "Content-Type: application/x-www-form-urlencoded";
    private static final String JSON = "Content-Type: application/json";

    private final HttpClient http = HttpClient.newHttpClient();
    private final List<Socket> sockets = new ArrayList<>();

    @TestHTTPResource("/")
    URI gateway;

    @Inject
    Tokens tokens;

    @Inject
    UserRepository users;

    @Inject
    SessionService sessions;

    @BeforeEach
    void emptyDatabase() {
        TestDatabase.ofService();
    }

    @AfterEach
    void hangUp() throws IOException {
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    private String bearer() {
        return "Bearer " + tokens.issue("test", Tokens.PUBLISHER, Duration.ofHours(1));
    }

    private String adminsCookie() {
        users.welcome(7, new Account(7, "Mira", null, null));
        users.grant(7, Role.ADMIN);
        return "crier_session="
                + sessions.open(sessions.newLink(7).replaceFirst(".*/", "")).orElseThrow();
    }

    private static byte[] notice(int bytes) {
        String start = "{\"id\": \"1\", \"source\": \"desk\",";
        String end = "\"title\": \"Open day\"}";
        return (start + " ".repeat(bytes - start.length() - end.length()) + end).getBytes(UTF_8);
    }

    private CompletableFuture<HttpResponse<String>> publish(HttpRequest.BodyPublisher body) {
        return http.sendAsync(
                request("/api/notices")
                        .header("Authorization", bearer())
                        .header("Content-Type", "application/json")
                        .POST(body)
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(gateway.resolve(path))
                .version(HttpClient.Version.HTTP_1_1)
                .timeout(Duration.ofSeconds(15));
    }

    /** As the simplest clients do, it sends all that it has before it reads anything. */
    private Socket send(String path, int statedLength, byte[] body, String... headers) throws IOException {
        Socket socket = new Socket(gateway.getHost(), gateway.getPort());
        sockets.add(socket);
        socket.setSoTimeout(15_000);
        socket.getOutputStream()
                .write(("POST " + path + " HTTP/1.1\r\nHost: crier\r\nConnection: close\r\nContent-Length: "
                                + statedLength + "\r\n" + String.join("\r\n", headers) + "\r\n\r\n")
                        .getBytes(US_ASCII));
        socket.getOutputStream().write(body);
        return socket;
    }

    private static String answer(Socket socket) {
        try {
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @ParameterizedTest
    @CsvSource({"0, true, 202", "1, true, 413", "0, false, 202", "1, false, 413"})
    void aBodyHasAtMostTenMegabytes(int past, boolean statesLength, int status) {
        byte[] body = notice(MOST_BYTES + past);
        HttpResponse<String> answer = publish(
                        statesLength
                                ? BodyPublishers.ofByteArray(body)
                                : BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body)))
                .join();

        assertThat(answer.statusCode()).isEqualTo(status);
        assertThat(answer.body()).contains(status == 202 ? "desk" : "larger than 10 MB");
    }

    @Test
    void aCrowdIsTakenOrToldToWaitAndLeavesTheBudgetWhole() {
        byte[] body = notice(MOST_BYTES);
        List<CompletableFuture<HttpResponse<String>>> crowd = Stream.generate(
                        () -> publish(BodyPublishers.ofByteArray(body)))
                .limit(10)
                .toList();

        assertThat(crowd.stream().map(CompletableFuture::join))
                .allMatch(answer -> answer.statusCode() == 202
                        || (answer.statusCode() == 429
                                && answer.headers().firstValue("Retry-After").isPresent()))
                .anyMatch(answer -> answer.statusCode() == 202);
        assertThat(publish(BodyPublishers.ofByteArray(body)).join().statusCode())
                .isEqualTo(202);
    }

    @Test
    void clientsThatStallHoldUpNobody() throws IOException {
        for (int client = 0; client < 60; client++) {
            send("/sign-out", 1000, new byte[10], FORM);
            send("/api/notices", MOST_BYTES, new byte[10], JSON, "Authorization: " + bearer());
        }

        assertThat(publish(BodyPublishers.ofByteArray(notice(100))).join().statusCode())
                .isEqualTo(202);
        assertThat(publish(BodyPublishers.ofByteArray(notice(MOST_BYTES)))
                        .join()
                        .statusCode())
                .isEqualTo(202);
    }

    @ParameterizedTest
    @CsvSource({"/api/notices, " + JSON + ", 401", "/admin/write, " + FORM + ", 401", "/nowhere, " + JSON + ", 404"})
    void aStrangerWhoIsStillSendingGetsToReadTheRefusal(String path, String type, int status) throws IOException {
        assertThat(answer(send(path, MOST_BYTES, new byte[MOST_BYTES], type))).startsWith("HTTP/1.1 " + status);
    }

    @ParameterizedTest
    @CsvSource({"0, 400", "1, 401"})
    void aStrangerMaySendOnlyASmallBody(int past, int status) throws Exception {
        byte[] body = ("{" + " ".repeat(SMALL_BYTES + past - 2) + "}").getBytes(UTF_8);
        HttpRequest chunked = request("/api/push/subscribe")
                .header("Content-Type", "application/json")
                .POST(BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body)))
                .build();

        assertThat(http.send(chunked, HttpResponse.BodyHandlers.ofString()).statusCode())
                .isEqualTo(status);
        assertThat(answer(send("/api/push/subscribe", body.length, body, JSON))).startsWith("HTTP/1.1 " + status);
    }

    @Test
    void aClientThatAsksFirstIsToldToGoOn() throws IOException {
        Socket socket =
                send("/api/notices", 100, new byte[0], JSON, "Authorization: " + bearer(), "Expect: 100-continue");
        BufferedReader lines = new BufferedReader(new InputStreamReader(socket.getInputStream(), US_ASCII));

        assertThat(lines.readLine()).isEqualTo("HTTP/1.1 100 Continue");
        socket.getOutputStream().write(notice(100));
        assertThat(lines.lines()).contains("HTTP/1.1 202 Accepted");
    }

    @Test
    void aBrowserThatFindsNoRoomIsToldHowToLoseNothing() throws IOException {
        String cookie = "Cookie: " + adminsCookie();
        CompletableFuture<String> firstAnswer = new CompletableFuture<>();
        for (int unfinished = 0; unfinished < 8; unfinished++) {
            Socket browser = send("/admin/write", MOST_BYTES, new byte[9 << 20], FORM, cookie, "Accept: text/html");
            var unused = CompletableFuture.supplyAsync(() -> pageOf(browser), work -> new Thread(work).start())
                    .thenAccept(firstAnswer::complete);
        }

        assertThat(firstAnswer.orTimeout(15, TimeUnit.SECONDS).join())
                .startsWith("HTTP/1.1 429")
                .contains("Retry-After: 5", "<h1>One moment, please</h1>", "reload this page");
        assertThat(publish(BodyPublishers.ofByteArray(notice(MOST_BYTES)))
                        .join()
                        .statusCode())
                .isEqualTo(202);
    }

    private static String pageOf(Socket browser) {
        try {
            return new Scanner(browser.getInputStream(), UTF_8)
                    .useDelimiter("</html>")
                    .next();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
