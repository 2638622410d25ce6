package org.crier.gateway.http.api;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.crier.gateway.delivery.deadletters.DeadLetter;
import org.crier.gateway.delivery.deadletters.DeadLetterService;
import org.crier.runtime.access.Tokens;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/dead-letters")
@RolesAllowed(Tokens.ADMIN)
@Produces(MediaType.APPLICATION_JSON)
public class DeadLettersResource {
    private final DeadLetterService letters;
    private final ApiCaller caller;

    DeadLettersResource(DeadLetterService letters, ApiCaller caller) {
        this.letters = letters;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "Records that could not be handled, newest first")
    public Paged<DeadLetter> list(@BeanParam PagingParams paging) {
        return paging.cut(letters.waiting());
    }

    @POST
    @Path("{id}/replay")
    @Operation(summary = "Put a record back on its topic; 409 if it was replayed or dismissed before")
    public DeadLetter replay(@RestPath String id) {
        return letters.replay(id, caller.actor());
    }

    @POST
    @Path("{id}/dismiss")
    @Operation(summary = "Take a record off the list without replaying it")
    public DeadLetter dismiss(@RestPath String id) {
        return letters.dismiss(id, caller.actor());
    }
}
