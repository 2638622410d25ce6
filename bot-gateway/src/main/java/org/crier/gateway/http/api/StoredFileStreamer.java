package org.crier.gateway.http.api;

import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.http.HttpVersion;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.container.ContainerResponseContext;
import java.util.concurrent.TimeUnit;
import org.crier.gateway.http.limits.MemoryBudget;
import org.crier.runtime.store.FileStore;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/**
 * Sends the file of any answer whose entity is a {@link FileStore.Entry}, a chunk at a time and as fast as the client reads.
 * A download holds no thread, and all downloads take turns within one budget, so a crowd of slow phones only waits longer.
 */
@ApplicationScoped
class StoredFileStreamer {
    private static final Logger LOG = Logger.getLogger(StoredFileStreamer.class);
    private static final int CHUNKS_UNDER_WAY = 64;
    private static final int SECONDS_FOR_A_CHUNK = 60;

    private final MemoryBudget budget = new MemoryBudget((long) CHUNKS_UNDER_WAY * FileStore.CHUNK_BYTES);
    private final FileStore files;
    private final Vertx vertx;
    private final WorkerExecutor databaseThreads;

    StoredFileStreamer(FileStore files, Vertx vertx) {
        this.files = files;
        this.vertx = vertx;
        this.databaseThreads = vertx.createSharedWorkerExecutor("downloads", 2);
    }

    @ServerResponseFilter
    Uni<Void> stream(ContainerResponseContext answer, RoutingContext context) {
        if (!(answer.getEntity() instanceof FileStore.Entry file)) {
            return Uni.createFrom().voidItem();
        }

        answer.setEntity(null);
        if (context.request().method().equals(HttpMethod.HEAD)) {
            return Uni.createFrom().voidItem();
        }
        HttpServerResponse response = context.response();
        answer.getStringHeaders().forEach(response::putHeader);
        Future<Void> sent = sendFrom(0, file, response, vertx.getOrCreateContext())
                .recover(failure -> {
                    LOG.debug("A download broke off", failure);
                    breakOff(context.request());
                    return Future.succeededFuture();
                });
        return Uni.createFrom().completionStage(sent.toCompletionStage());
    }

    /** The client then sees that it has less than the stated length. Under HTTP/2, other requests share its connection. */
    private static void breakOff(HttpServerRequest request) {
        if (request.version() == HttpVersion.HTTP_2) {
            request.response().reset();
        } else {
            request.connection().close();
        }
    }

    private Future<Void> sendFrom(int start, FileStore.Entry file, HttpServerResponse response, Context eventLoop) {
        if (start >= file.size()) {
            return Future.succeededFuture();
        }
        MemoryBudget.Share share = budget.ask(FileStore.CHUNK_BYTES);
        return Future.fromCompletionStage(share.granted(), eventLoop)
                .compose(turn -> databaseThreads.executeBlocking(
                        () -> files.chunk(file, start).orElseThrow(), false))
                .compose(chunk -> response.write(Buffer.buffer(chunk)).timeout(SECONDS_FOR_A_CHUNK, TimeUnit.SECONDS))
                .andThen(written -> share.close())
                .compose(written -> sendFrom(start + FileStore.CHUNK_BYTES, file, response, eventLoop));
    }
}
