package org.crier.allinone;

import io.quarkus.runtime.Quarkus;
import io.quarkus.vertx.http.HttpServerStart;
import io.quarkus.vertx.http.runtime.VertxHttpRecorder;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.http.HttpServerRequest;
import jakarta.enterprise.event.ObservesAsync;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.crier.runtime.settings.Env;
import org.crier.runtime.settings.Service;
import org.jboss.logging.Logger;

/** Beside the public port, each service listens at its {@code CRIER_<NAME>_URL}, as it does when it runs alone. */
@Singleton
class ServicePorts {
    private static final Logger LOG = Logger.getLogger(ServicePorts.class);

    private final Map<Service, URI> addresses = new EnumMap<>(Service.class);

    ServicePorts(Env env) {
        for (Service service : Service.values()) {
            addresses.put(service, URI.create(service.url(env)));
        }
    }

    /** Empty for the public port. */
    Optional<Service> serviceAt(HttpServerRequest request) {
        return addresses.entrySet().stream()
                .filter(entry ->
                        entry.getValue().getPort() == request.localAddress().port())
                .map(Map.Entry::getKey)
                .findAny();
    }

    void listen(@ObservesAsync HttpServerStart publicPortIsOpen, Vertx vertx) {
        addresses.forEach((service, address) -> vertx.createHttpServer(
                        new HttpServerOptions().setHost(address.getHost()).setPort(address.getPort()))
                .requestHandler(request -> VertxHttpRecorder.getRootHandler().handle(request.pause()))
                .listen()
                .onFailure(failure -> {
                    LOG.errorf("%s cannot listen at %s: %s", service.module(), address, failure);
                    Quarkus.asyncExit(1);
                }));
    }
}
