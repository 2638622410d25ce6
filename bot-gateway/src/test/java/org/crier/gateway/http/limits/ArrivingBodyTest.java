package org.crier.gateway.http.limits;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.crier.gateway.http.limits.ArrivingBody.MOST_BYTES;
import static org.crier.gateway.http.limits.ArrivingBody.SMALL_BYTES;

import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class ArrivingBodyTest {
    private record Arrival(ArrivingBody body, CompletableFuture<InputStream> content) {}

    private final Vertx vertx = Vertx.vertx();
    private final WorkerExecutor diskThreads = vertx.createSharedWorkerExecutor("disk", 1);
    private final ArrivingBody.Room room = new ArrivingBody.Room(new Semaphore(SMALL_BYTES), new Semaphore(MOST_BYTES));
    private final BlockingQueue<Arrival> arrivals = new LinkedBlockingQueue<>();
    private volatile Duration patience = Duration.ofMinutes(5);
    private final int port = vertx.createHttpServer()
            .requestHandler(request -> {
                ArrivingBody body = new ArrivingBody(request.pause(), vertx.getOrCreateContext(), diskThreads, room);
                arrivals.add(new Arrival(
                        body, body.receive(null, patience).toCompletionStage().toCompletableFuture()));
            })
            .listen(0, "127.0.0.1")
            .toCompletionStage()
            .toCompletableFuture()
            .join()
            .actualPort();

    @AfterEach
    void stop() {
        vertx.close().toCompletionStage().toCompletableFuture().join();
    }

    private Socket send(int statedLength, byte[] bytes) throws IOException {
        Socket client = new Socket(InetAddress.getLoopbackAddress(), port);
        client.getOutputStream()
                .write(("POST / HTTP/1.1\r\nHost: crier\r\nContent-Length: " + statedLength + "\r\n\r\n")
                        .getBytes(US_ASCII));
        client.getOutputStream().write(bytes);
        return client;
    }

    private Arrival whole(byte[] bytes) throws Exception {
        try (Socket unused = send(bytes.length, bytes)) {
            Arrival arrival = arrivals.take();
            arrival.content().handle((content, refusal) -> true).join();
            return arrival;
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, SMALL_BYTES, SMALL_BYTES + 1, MOST_BYTES})
    void aBodyArrivesUnchangedAndGivesItsRoomBack(int size) throws Exception {
        byte[] bytes = new byte[size];
        new Random(size).nextBytes(bytes);

        Arrival arrival = whole(bytes);

        assertThat(arrival.content().join().readAllBytes()).isEqualTo(bytes);
        arrival.body().close();
        assertThat(room.inMemory().availablePermits()).isEqualTo(SMALL_BYTES);
        assertThat(room.onDisk().availablePermits()).isEqualTo(MOST_BYTES);
    }

    @Test
    void whileLargeBodiesFillTheirRoomASmallOneStillArrives() throws Exception {
        Arrival filling = whole(new byte[MOST_BYTES]);

        assertThatThrownBy(whole(new byte[SMALL_BYTES + 1]).content()::join).hasRootCauseMessage("NO_ROOM");
        assertThat(whole(new byte[100]).content()).isCompleted();
        filling.body().close();
        assertThat(whole(new byte[MOST_BYTES]).content()).isCompleted();
    }

    @Test
    void aClientThatStallsIsGivenUp() throws Exception {
        patience = Duration.ofMillis(100);
        try (Socket unused = send(MOST_BYTES, new byte[10])) {
            assertThatThrownBy(arrivals.take().content()::join).hasRootCauseMessage("STALLED");
        }
    }

    @Test
    void aClientThatGoesAwayIsGivenUpAtOnce() throws Exception {
        Socket client = send(MOST_BYTES, new byte[1 << 20]);
        Arrival arrival = arrivals.take();
        client.close();

        assertThatThrownBy(arrival.content()::join).hasRootCauseMessage("STALLED");
        arrival.body().close();
        assertThat(room.onDisk().availablePermits()).isEqualTo(MOST_BYTES);
    }
}
