package org.crier.kit.rest;

import io.vertx.ext.web.RoutingContext;
import java.util.Optional;
import org.crier.runtime.settings.Service;

/** Which service a request is for, where several share a process and so a router. */
public final class AddressedService {
    private static final String KEY = AddressedService.class.getName();

    private AddressedService() {}

    public static void set(RoutingContext request, Service service) {
        request.put(KEY, service);
    }

    /** Empty in a process of one service. */
    public static Optional<Service> of(RoutingContext request) {
        return Optional.ofNullable(request.get(KEY));
    }

    public static boolean isOtherThan(Service service, RoutingContext request) {
        return of(request).filter(addressed -> addressed != service).isPresent();
    }
}
