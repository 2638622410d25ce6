package org.crier.gateway.http.web;

import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.MediaType;
import java.util.Objects;
import org.crier.kit.rest.ApiError;
import org.crier.kit.rest.ErrorCode;
import org.crier.kit.rest.ErrorMapper;
import org.crier.model.Json;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.jspecify.annotations.Nullable;

/** Gives a browser a page where a program gets an {@link ApiError}. It never blocks, and needs no database. */
@Singleton
public class ErrorPages {
    public record Problem(
            String heading,
            String message,
            boolean signIn,
            @Nullable String requestId) {
        public static Problem of(ApiError error) {
            String heading = switch (error.code()) {
                case UNAUTHORIZED -> "Sign in to see this";
                case FORBIDDEN -> "That is not allowed";
                case NOT_FOUND -> "Nothing here";
                case RATE_LIMITED -> "One moment, please";
                case INVALID_REQUEST, CONFLICT, NOT_CONFIGURED -> "That did not work";
                case INTERNAL_ERROR, SERVICE_UNAVAILABLE -> "Crier is having trouble";
            };
            return new Problem(
                    heading,
                    error.message(),
                    error.code() == ErrorCode.UNAUTHORIZED,
                    error.code().status() >= 500 ? error.requestId() : null);
        }
    }

    private final PageRenderer pages;
    private final ErrorMapper errors;

    ErrorPages(PageRenderer pages, ErrorMapper errors) {
        this.pages = pages;
        this.errors = errors;
    }

    @ServerResponseFilter
    public void asPage(ContainerResponseContext response, RoutingContext context) {
        if (response.getEntity() instanceof ApiError error && wantsPage(context)) {
            response.setEntity(
                    pages.render(context, "error", Problem.of(error)), null, MediaType.valueOf(PageRenderer.HTML));
            response.getHeaders().putSingle("Content-Type", PageRenderer.HTML);
        }
    }

    /** Ends a request before it reaches a resource. */
    public void refuse(RoutingContext context, int status, String message) {
        ApiError error = errors.error(ErrorCode.of(status), message);
        boolean page = wantsPage(context);
        // A client that is still sending its body reads no answer until that has been taken.
        context.request().resume();
        context.response()
                .setStatusCode(status)
                .putHeader("X-Request-Id", error.requestId())
                .putHeader("Content-Type", page ? PageRenderer.HTML : MediaType.APPLICATION_JSON)
                .end(page ? pages.render(context, "error", Problem.of(error)) : Json.text(error));
    }

    private static boolean wantsPage(RoutingContext context) {
        return Objects.toString(context.request().getHeader("Accept"), "").contains(MediaType.TEXT_HTML)
                && !context.request().path().startsWith("/api/");
    }
}
