package org.crier.gateway.http.api;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.crier.gateway.audit.AuditLog;
import org.crier.gateway.delivery.DeliveryService;
import org.crier.kit.rest.ApiException;
import org.crier.model.delivery.DispatcherApi;
import org.crier.runtime.access.Tokens;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/notices")
@RolesAllowed(Tokens.ADMIN)
@Produces(MediaType.APPLICATION_JSON)
public class RecallResource {
    private final DeliveryService deliveries;
    private final ApiCaller caller;
    private final AuditLog audit;

    RecallResource(DeliveryService deliveries, ApiCaller caller, AuditLog audit) {
        this.deliveries = deliveries;
        this.caller = caller;
        this.audit = audit;
    }

    @POST
    @Path("{id}/recall")
    @Operation(summary = "Take a notice out of chats and of every view; admins can still read it")
    public DispatcherApi.Recalled recall(@RestPath String id) {
        return remove(id, false);
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Recall a notice, and erase it for admins too")
    public DispatcherApi.Recalled erase(@RestPath String id) {
        return remove(id, true);
    }

    private DispatcherApi.Recalled remove(String id, boolean erase) {
        DispatcherApi.Recalled recalled =
                deliveries.recallNotice(id, erase).orElseThrow(() -> ApiException.notFound("notice"));
        audit.record(caller.actor(), erase ? "erased" : "recalled", "notice " + id);
        return recalled;
    }
}
