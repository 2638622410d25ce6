package org.crier.gateway.http.limits;

import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.OptionalLong;
import java.util.Queue;
import org.crier.gateway.http.limits.BodyRefusal.Reason;
import org.crier.gateway.http.web.VisitorResolver;
import org.crier.gateway.people.Access;
import org.crier.kit.rest.ApiError;
import org.crier.kit.rest.ErrorCode;
import org.crier.kit.rest.ErrorMapper;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jspecify.annotations.Nullable;

/**
 * Keeps requests from exhausting the heap or the threads. A body first arrives whole, as an {@link ArrivingBody}, so a slow
 * client holds up nobody. A small one then goes straight on, and a large one waits for its share of the budget. Only a
 * caller with a token, or an admin who is signed in, may send a large one.
 */
@ApplicationScoped
class BodyAdmission {
    /** How long a body may stall, and how long it may wait for its turn. */
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    /** Reading a body takes about five times its size, so the heap has room for one of the largest at a time. */
    private final MemoryBudget budget = new MemoryBudget(ArrivingBody.MOST_BYTES);

    private final ArrivingBody.Room roomWithToken = new ArrivingBody.Room();
    private final ArrivingBody.Room roomWithoutToken = new ArrivingBody.Room();
    private final RequestHoldings holdings;
    private final VisitorResolver visitors;
    private final ErrorMapper errors;
    private final Vertx vertx;
    private final WorkerExecutor diskThreads;

    BodyAdmission(RequestHoldings holdings, VisitorResolver visitors, ErrorMapper errors, Vertx vertx) {
        this.holdings = holdings;
        this.visitors = visitors;
        this.errors = errors;
        this.vertx = vertx;
        this.diskThreads = vertx.createSharedWorkerExecutor("arriving-bodies", 1);
    }

    /** The services' calls to each other are left alone. They carry no files, and are part of a request that was let in. */
    @ServerRequestFilter(nonBlocking = true, priority = Priorities.AUTHORIZATION)
    Uni<Void> admit(ContainerRequestContext entity, RoutingContext context, ResourceInfo resource) {
        HttpServerRequest request = context.request();
        boolean heavy = resource.getResourceClass().isAnnotationPresent(MemoryHeavy.class);
        if (context.normalizedPath().startsWith("/internal/") || !(heavy || hasBody(request))) {
            return Uni.createFrom().voidItem();
        }
        boolean byToken = RequestFilter.hasValidToken(context);
        Queue<Runnable> releases = holdings.releases();
        ArrivingBody body = new ArrivingBody(
                request, vertx.getOrCreateContext(), diskThreads, byToken ? roomWithToken : roomWithoutToken);
        releases.add(body::close);
        OptionalLong length = statedLength(request);
        boolean mayBeSmall = !heavy && length.orElse(0) <= ArrivingBody.SMALL_BYTES;
        Uni<Void> rightToSendMuch =
                byToken || (mayBeSmall && length.isPresent()) ? Uni.createFrom().voidItem() : requireAdmin();
        return rightToSendMuch
                .onItemOrFailure()
                .transformToUni((allowed, refusal) -> refusal != null && !mayBeSmall
                        ? Uni.createFrom().<Void>failure(refusal)
                        : hasBody(request)
                                ? receive(body, refusal, entity)
                                : Uni.createFrom().voidItem())
                .chain(() -> heavy || body.size() > ArrivingBody.SMALL_BYTES
                        ? awaitTurn(heavy ? ArrivingBody.MOST_BYTES : body.size(), releases)
                        : Uni.createFrom().voidItem());
    }

    @ServerExceptionMapper
    Response refuse(BodyRefusal refusal, RoutingContext context) {
        Reason reason = refusal.reason();
        if (reason == Reason.STALLED) {
            context.addBodyEndHandler(answered -> context.request().connection().close());
        }
        ApiError error = errors.error(ErrorCode.of(reason.status()), reason.message(context.normalizedPath()));
        return Response.status(reason.status())
                .type(MediaType.APPLICATION_JSON_TYPE)
                .header("X-Request-Id", error.requestId())
                .header("Retry-After", reason == Reason.NO_ROOM ? BodyRefusal.RETRY_AFTER_SECONDS : null)
                .entity(error)
                .build();
    }

    static OptionalLong statedLength(HttpServerRequest request) {
        String length = request.getHeader("Content-Length");
        return length == null || !length.matches("\\d+")
                ? OptionalLong.empty()
                : OptionalLong.of(length.length() > 18 ? Long.MAX_VALUE : Long.parseLong(length));
    }

    /** Under HTTP/2 no header has to announce one. */
    static boolean hasBody(HttpServerRequest request) {
        boolean mayBeUnannounced = request.version() == HttpVersion.HTTP_2
                && !request.method().equals(HttpMethod.GET)
                && !request.method().equals(HttpMethod.HEAD);
        return statedLength(request).orElse(mayBeUnannounced ? 1 : 0) > 0
                || request.headers().contains("Transfer-Encoding");
    }

    private Uni<Void> requireAdmin() {
        return Uni.createFrom()
                .item(() -> visitors.signedIn(Access.ADMIN))
                .runSubscriptionOn(Infrastructure.getDefaultWorkerPool())
                .replaceWithVoid();
    }

    private Uni<Void> receive(ArrivingBody body, @Nullable Throwable refusalIfLarge, ContainerRequestContext entity) {
        return Uni.createFrom()
                .completionStage(body.receive(refusalIfLarge, PATIENCE).toCompletionStage())
                .invoke(entity::setEntityStream)
                .replaceWithVoid();
    }

    private Uni<Void> awaitTurn(int bytes, Queue<Runnable> releases) {
        MemoryBudget.Share share = budget.ask(bytes);
        releases.add(share::close);
        return Uni.createFrom()
                .completionStage(share.granted())
                .ifNoItem()
                .after(PATIENCE)
                .failWith(() -> new BodyRefusal(Reason.NO_ROOM))
                .replaceWithVoid();
    }
}
