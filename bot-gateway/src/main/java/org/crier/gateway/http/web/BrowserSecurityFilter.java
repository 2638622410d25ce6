package org.crier.gateway.http.web;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.Set;
import org.crier.kit.rest.AddressedService;
import org.crier.runtime.settings.Installation;
import org.crier.runtime.settings.Service;

/** Tells browsers what a page may do, and refuses a change that another site's page asks for with a visitor's cookie. */
@Singleton
class BrowserSecurityFilter {
    private static final String POLICY =
            "default-src 'self'; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";
    private static final Set<HttpMethod> SAFE = Set.of(HttpMethod.GET, HttpMethod.HEAD, HttpMethod.OPTIONS);

    private final ErrorPages errors;
    private final String publicUrl;

    BrowserSecurityFilter(ErrorPages errors, Installation installation) {
        this.errors = errors;
        this.publicUrl = installation.publicUrl();
    }

    void mount(@Observes Filters filters) {
        filters.register(this::guard, 500);
    }

    private void guard(RoutingContext context) {
        if (AddressedService.isOtherThan(Service.GATEWAY, context)) {
            context.next();
            return;
        }
        HttpServerRequest request = context.request();
        context.response()
                .putHeader("Content-Security-Policy", POLICY)
                .putHeader("X-Content-Type-Options", "nosniff")
                .putHeader("Referrer-Policy", "same-origin");
        if (publicUrl.startsWith("https:")) {
            context.response().putHeader("Strict-Transport-Security", "max-age=15552000");
        }
        if (!request.path().startsWith("/assets/")) {
            context.response().putHeader("Cache-Control", "no-store");
        }
        boolean byToken =
                Objects.toString(request.getHeader("Authorization"), "").regionMatches(true, 0, "Bearer ", 0, 7);
        if (SAFE.contains(request.method()) || byToken || fromOwnPage(request)) {
            context.next();
        } else {
            errors.refuse(context, 403, "This request came from another site's page");
        }
    }

    /** Browsers send {@code Sec-Fetch-Site} only over https, and programs send neither header. */
    private boolean fromOwnPage(HttpServerRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        if (site != null) {
            return site.equals("same-origin") || site.equals("none");
        }
        String origin = request.getHeader("Origin");
        return origin == null || origin.equals(publicUrl) || origin.endsWith("://" + request.getHeader("Host"));
    }
}
