package org.crier.kit.rest;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.UnauthorizedException;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.util.UUID;
import org.crier.kit.Outages;
import org.crier.model.InvalidInput;
import org.crier.model.Json;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Turns whatever ends a request into an {@link ApiError}. */
@Singleton
public class ErrorMapper {
    private static final Logger LOG = Logger.getLogger(ErrorMapper.class);

    private static final Integer RETRY_AFTER_SECONDS = 5;

    private final Clock clock;

    ErrorMapper(Clock clock) {
        this.clock = clock;
    }

    public ApiError error(ErrorCode code, String message) {
        return new ApiError(
                code, message, message, clock.instant(), UUID.randomUUID().toString());
    }

    /** Ends a request that is answered outside any resource. */
    public void refuse(RoutingContext request, ErrorCode code, String message) {
        // A client that is still sending its body reads no answer until that has been taken.
        request.request().resume();
        request.response()
                .setStatusCode(code.status())
                .putHeader("Content-Type", MediaType.APPLICATION_JSON)
                .end(Json.text(error(code, message)));
    }

    @ServerExceptionMapper({UnauthorizedException.class, AuthenticationFailedException.class})
    public Response unauthorized() {
        return Response.fromResponse(
                        answer(401, "This needs a valid token as `Authorization: Bearer …`; `./crier token` makes one"))
                .header("WWW-Authenticate", "Bearer")
                .build();
    }

    @ServerExceptionMapper(io.quarkus.security.ForbiddenException.class)
    public Response forbidden() {
        return answer(403, "The token's role may not do this");
    }

    @ServerExceptionMapper
    public Response mismatched(MismatchedInputException failure) {
        return failed(failure);
    }

    @ServerExceptionMapper
    public Response failed(Throwable failure) {
        if (failure instanceof ApiException api) {
            return answer(api.code().status(), String.valueOf(api.getMessage()));
        }
        if (failure instanceof InvalidInput invalid) {
            return answer(400, invalid.reason());
        }
        if (failure instanceof JsonProcessingException json) {
            return answer(400, Json.explain(json).reason());
        }
        if (failure instanceof WebApplicationException web) {
            Response.StatusType status = web.getResponse().getStatusInfo();
            return web.getCause() instanceof JsonProcessingException json
                    ? failed(json)
                    : answer(status.getStatusCode(), explain(status));
        }
        if (Outages.diskIsFull(failure)) {
            return answer(
                    503,
                    "The database's disk is full, so nothing was changed; try again once the operator has made room");
        }
        boolean outage = Outages.causedBy(failure);
        ApiError error = outage
                ? error(ErrorCode.SERVICE_UNAVAILABLE, "A part of Crier is not available; try again shortly")
                : error(ErrorCode.INTERNAL_ERROR, "Something went wrong; the log has the cause under this request_id");
        LOG.errorf(outage ? null : failure, "Request %s failed: %s", error.requestId(), failure.toString());
        return answer(error.code().status(), error);
    }

    private static String explain(Response.StatusType status) {
        return switch (status.getStatusCode()) {
            case 404 -> "There is nothing at this address";
            case 405 -> "This address does not take this HTTP method";
            case 406 -> "This address has no answer of a type that Accept allows";
            case 413 -> "The body is too large";
            case 415 -> "The body's Content-Type is not one that this address takes; for JSON, send application/json";
            default -> status.getReasonPhrase();
        };
    }

    private Response answer(int status, String message) {
        return answer(status, error(ErrorCode.of(status), message));
    }

    private static Response answer(int status, ApiError error) {
        return Response.status(status)
                .type(MediaType.APPLICATION_JSON_TYPE)
                .header("X-Request-Id", error.requestId())
                .header("Retry-After", status == 503 ? RETRY_AFTER_SECONDS : null)
                .entity(error)
                .build();
    }
}
