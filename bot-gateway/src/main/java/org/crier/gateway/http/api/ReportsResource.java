package org.crier.gateway.http.api;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.crier.model.delivery.DeliveryReport;
import org.crier.model.delivery.DispatcherApi;
import org.crier.runtime.access.Tokens;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/reports")
@RolesAllowed(Tokens.ADMIN)
@Produces(MediaType.APPLICATION_JSON)
public class ReportsResource {
    private final ReportEndpointService broadcasts;
    private final ApiCaller caller;

    ReportsResource(ReportEndpointService broadcasts, ApiCaller caller) {
        this.broadcasts = broadcasts;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "Delivery reports, newest first; q is words of the title")
    public Paged<DeliveryReport> list(@RestQuery @Nullable String q, @BeanParam PagingParams paging) {
        return broadcasts.page(q, paging);
    }

    @GET
    @Path("{id}")
    @Operation(summary = "The report of a message, or of a notice's latest one, with those who missed it")
    public DeliveryReport get(@RestPath String id) {
        return broadcasts.get(id);
    }

    @POST
    @Path("{id}/retry")
    @Operation(summary = "Send a message again to those for whom it failed")
    public DispatcherApi.Count retry(@RestPath String id) {
        return new DispatcherApi.Count(broadcasts.retry(id, caller.actor()));
    }
}
