package org.crier.gateway.http.limits;

import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.WorkerExecutor;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import org.crier.gateway.http.limits.BodyRefusal.Reason;
import org.crier.kit.Outages;
import org.crier.runtime.files.ScratchFile;
import org.jspecify.annotations.Nullable;

/**
 * Takes in one request's body without holding a thread: a small one in memory, and a large one on disk. It counts the bytes
 * that really arrive, so it makes no difference whether the client has stated a length.
 */
final class ArrivingBody implements AutoCloseable {
    static final int SMALL_BYTES = 64 * 1024;
    static final int MOST_BYTES = 10 * 1024 * 1024;

    /** A large body also has a buffer in memory. Counting it as at least this large keeps the number of those down. */
    private static final int LEAST_ROOM_ON_DISK = 1024 * 1024;

    private static final int LEAST_BYTES_A_SECOND = 1024;

    /** The bytes that the bodies of one kind of caller may take together. Large ones cannot use up the room of small ones. */
    record Room(Semaphore inMemory, Semaphore onDisk) {
        Room() {
            this(new Semaphore(8 * 1024 * 1024), new Semaphore(64 * 1024 * 1024));
        }
    }

    private final HttpServerRequest request;
    private final Context eventLoop;
    private final WorkerExecutor diskThreads;
    private final Room room;
    private final ScratchFile file = new ScratchFile();
    private final Promise<InputStream> arrived = Promise.promise();
    private Buffer unwritten = Buffer.buffer();
    private Future<ScratchFile.Place> lastWrite = Future.succeededFuture();
    private int size;
    private int sizeAtLastLook;
    private int takenInMemory;
    private int takenOnDisk;

    ArrivingBody(HttpServerRequest request, Context eventLoop, WorkerExecutor diskThreads, Room room) {
        this.request = request;
        this.eventLoop = eventLoop;
        this.diskThreads = diskThreads;
        this.room = room;
    }

    /**
     * @param refusalIfLarge null for a caller who may send a large body
     * @param patience the client's pace is judged over spans of this length
     */
    Future<InputStream> receive(@Nullable Throwable refusalIfLarge, Duration patience) {
        eventLoop.runOnContext(unused -> listen(refusalIfLarge, patience));
        return arrived.future();
    }

    int size() {
        return size;
    }

    /** Call it only once the body has arrived or was refused. */
    @Override
    public void close() {
        room.inMemory().release(takenInMemory);
        room.onDisk().release(takenOnDisk);
        takenInMemory = 0;
        takenOnDisk = 0;
        file.close();
    }

    private void listen(@Nullable Throwable refusalIfLarge, Duration patience) {
        if (request.isEnded()) {
            arrived.complete(new ByteArrayInputStream(new byte[0]));
            return;
        }
        long timer = eventLoop.owner().setPeriodic(patience.toMillis(), unused -> checkPace(patience));
        arrived.future().onComplete(ended -> eventLoop.owner().cancelTimer(timer));
        request.exceptionHandler(gone -> arrived.tryFail(new BodyRefusal(Reason.STALLED)))
                .handler(chunk -> take(chunk, refusalIfLarge))
                .endHandler(end -> lastWrite.onSuccess(written -> arrived.tryComplete(content())))
                .resume();
        if ("100-continue".equalsIgnoreCase(request.getHeader("Expect"))) {
            request.response().writeContinue();
        }
    }

    /** What comes after a refusal is dropped. */
    private void take(Buffer chunk, @Nullable Throwable refusalIfLarge) {
        if (arrived.future().isComplete()) {
            return;
        }
        size += chunk.length();
        if (size > SMALL_BYTES && refusalIfLarge != null) {
            arrived.fail(refusalIfLarge);
        } else if (size > MOST_BYTES) {
            arrived.fail(new BodyRefusal(Reason.TOO_LARGE));
        } else if (!takeRoom()) {
            arrived.fail(new BodyRefusal(Reason.NO_ROOM));
        } else if (unwritten.appendBuffer(chunk).length() > SMALL_BYTES) {
            writeToDisk();
        }
    }

    private boolean takeRoom() {
        if (size <= SMALL_BYTES) {
            boolean taken = room.inMemory().tryAcquire(size - takenInMemory);
            takenInMemory = taken ? size : takenInMemory;
            return taken;
        }
        room.inMemory().release(takenInMemory);
        takenInMemory = 0;
        int needed = Math.max(size, LEAST_ROOM_ON_DISK);
        boolean taken = room.onDisk().tryAcquire(needed - takenOnDisk);
        if (!taken) {
            // The others get its room at once. If they had to wait for its answer, a whole crowd could be refused
            // together.
            room.onDisk().release(takenOnDisk);
        }
        takenOnDisk = taken ? needed : 0;
        return taken;
    }

    private void writeToDisk() {
        byte[] bytes = unwritten.getBytes();
        unwritten = Buffer.buffer();
        request.pause();
        lastWrite = diskThreads
                .executeBlocking(() -> file.append(bytes), false)
                .onFailure(full -> arrived.tryFail(new Outages.Unavailable(String.valueOf(full.getMessage()), full)))
                .onSuccess(written -> {
                    if (!request.isEnded()) {
                        request.resume();
                    }
                });
    }

    private InputStream content() {
        InputStream rest = new ByteArrayInputStream(unwritten.getBytes());
        return size <= SMALL_BYTES ? rest : new SequenceInputStream(new BufferedInputStream(file.content()), rest);
    }

    private void checkPace(Duration patience) {
        if (size - sizeAtLastLook < patience.toMillis() * LEAST_BYTES_A_SECOND / 1000) {
            arrived.tryFail(new BodyRefusal(Reason.STALLED));
        }
        sizeAtLastLook = size;
    }
}
