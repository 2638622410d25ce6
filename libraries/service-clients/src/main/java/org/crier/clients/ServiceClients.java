package org.crier.clients;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;
import org.crier.kit.Outages;
import org.crier.runtime.settings.Service;
import org.eclipse.microprofile.rest.client.inject.RestClient;

/** For asking every service the same. */
@Singleton
public class ServiceClients {
    private final IngestRestClient ingest;
    private final FormatterRestClient formatter;
    private final DispatcherRestClient dispatcher;
    private final GatewayRestClient gateway;

    ServiceClients(
            @RestClient IngestRestClient ingest,
            @RestClient FormatterRestClient formatter,
            @RestClient DispatcherRestClient dispatcher,
            @RestClient GatewayRestClient gateway) {
        this.ingest = ingest;
        this.formatter = formatter;
        this.dispatcher = dispatcher;
        this.gateway = gateway;
    }

    public ServiceRestClient of(Service service) {
        return switch (service) {
            case INGEST -> ingest;
            case FORMATTER -> formatter;
            case DISPATCHER -> dispatcher;
            case GATEWAY -> gateway;
        };
    }

    public List<Service> notReady() {
        return Stream.of(Service.values())
                .filter(service -> !Outages.attempt(of(service)::checkReady))
                .toList();
    }
}
