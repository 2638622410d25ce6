package org.crier.kit.rest;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpServerRequest;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.regex.Pattern;

/** Hides the services' own paths from whatever comes through a proxy, even one that was set to pass everything on. */
@Singleton
class PrivatePathFilter {
    private static final Pattern PRIVATE = Pattern.compile("/(internal|q/metrics|q/health)([/;].*)?");
    private static final int BEFORE_ALL_OTHERS = 10_000;

    void register(@Observes Filters filters, ErrorMapper errors) {
        filters.register(
                context -> {
                    HttpServerRequest request = context.request();
                    boolean proxied = request.headers().contains("X-Forwarded-For")
                            || request.headers().contains("Forwarded");
                    if (proxied && PRIVATE.matcher(context.normalizedPath()).matches()) {
                        errors.refuse(context, ErrorCode.NOT_FOUND, "Not Found");
                    } else {
                        context.next();
                    }
                },
                BEFORE_ALL_OTHERS);
    }
}
