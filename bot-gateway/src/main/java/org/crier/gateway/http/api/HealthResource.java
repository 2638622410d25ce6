package org.crier.gateway.http.api;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.crier.clients.ServiceClients;
import org.crier.runtime.settings.Service;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.resteasy.reactive.RestResponse;

/** The health of the whole installation. Each service's own is at {@code /q/health}. */
@Path("/health")
public class HealthResource {
    /** @param waitingFor the services that are not ready */
    public record Health(String status, String version, List<String> waitingFor) {}

    private final ServiceClients clients;
    private final String version;

    HealthResource(ServiceClients clients, @ConfigProperty(name = "quarkus.application.version") String version) {
        this.clients = clients;
        this.version = version;
    }

    @GET
    @Produces(MediaType.APPLICATION_JSON)
    public RestResponse<Health> health() {
        List<String> away = clients.notReady().stream().map(Service::module).toList();
        return away.isEmpty()
                ? RestResponse.ok(new Health("healthy", version, away))
                : RestResponse.status(Response.Status.SERVICE_UNAVAILABLE, new Health("unavailable", version, away));
    }
}
