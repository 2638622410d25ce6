package org.crier.allinone;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.crier.kit.rest.AddressedService;
import org.crier.kit.rest.ErrorCode;
import org.crier.kit.rest.ErrorMapper;
import org.crier.runtime.settings.Service;

/** Gives each port the routes of its service. The public port has the gateway's, without {@code /internal}. */
@Singleton
class ServiceRouter {
    private static final Pattern INTERNAL = Pattern.compile("/internal([/;].*)?");
    private static final int AFTER_HIDING_FROM_PROXIES = 9_000;
    private static final int THREADS = 16;

    private final ServicePorts ports;
    private final ServiceHealth health;
    private final ServiceMetrics metrics;
    private final ErrorMapper errors;

    /** A caller waits on a thread of the common pool. Were the answer to need one too, enough callers would wait for ever. */
    private final WorkerExecutor answering;

    ServiceRouter(ServicePorts ports, ServiceHealth health, ServiceMetrics metrics, ErrorMapper errors, Vertx vertx) {
        this.ports = ports;
        this.health = health;
        this.metrics = metrics;
        this.errors = errors;
        this.answering = vertx.createSharedWorkerExecutor("internal-calls", THREADS, 10, TimeUnit.MINUTES);
    }

    void mount(@Observes Filters filters) {
        filters.register(this::route, AFTER_HIDING_FROM_PROXIES);
    }

    private void route(RoutingContext request) {
        Optional<Service> behindPrivatePort = ports.serviceAt(request.request());
        Service service = behindPrivatePort.orElse(Service.GATEWAY);
        AddressedService.set(request, service);
        String path = path(request);
        if (path.equals("/q/health/ready")) {
            answer(request, () -> health.answerReadiness(service, request.response()));
        } else if (path.equals("/q/metrics")) {
            answer(request, () -> metrics.answer(service, request.request()));
        } else if (INTERNAL.matcher(path).matches()) {
            if (behindPrivatePort.isPresent()) {
                answer(request, request::next);
            } else {
                refuse(request);
            }
        } else if (service == Service.GATEWAY || path.startsWith("/q/health")) {
            request.next();
        } else {
            refuse(request);
        }
    }

    /** The gateway's own filter explains a malformed one. */
    private static String path(RoutingContext request) {
        try {
            return request.normalizedPath();
        } catch (IllegalArgumentException badEscape) {
            return "";
        }
    }

    private void answer(RoutingContext request, Runnable work) {
        answering.executeBlocking(Executors.callable(work), false).onFailure(request::fail);
    }

    private void refuse(RoutingContext request) {
        errors.refuse(request, ErrorCode.NOT_FOUND, "There is nothing at this address");
    }
}
