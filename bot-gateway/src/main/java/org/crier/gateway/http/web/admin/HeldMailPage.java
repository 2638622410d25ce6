package org.crier.gateway.http.web.admin;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.crier.clients.IngestRestClient;
import org.crier.gateway.audit.Actor;
import org.crier.gateway.audit.AuditLog;
import org.crier.gateway.http.web.PageRenderer;
import org.crier.gateway.http.web.VisitorResolver;
import org.crier.gateway.people.Access;
import org.crier.model.ingest.IngestApi;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The overview's buttons for held mail. */
@Path("/admin/mail/{id}")
public class HeldMailPage {
    private final IngestRestClient ingest;
    private final AuditLog audit;
    private final VisitorResolver visitors;

    HeldMailPage(@RestClient IngestRestClient ingest, AuditLog audit, VisitorResolver visitors) {
        this.ingest = ingest;
        this.audit = audit;
        this.visitors = visitors;
    }

    @POST
    public Response release(@RestPath String id, @RestForm @Nullable String csrf, @RestForm boolean trust) {
        Actor actor = visitors.submitting(Access.ADMIN, csrf).actor();
        IngestApi.HeldRef mail = new IngestApi.HeldRef(id);
        (trust ? ingest.trustSender(mail) : ingest.releaseMail(mail))
                .ifPresent(done -> audit.record(id, actor, trust ? "trusted" : "released mail from", done.sender()));
        return PageRenderer.goTo("/admin");
    }
}
