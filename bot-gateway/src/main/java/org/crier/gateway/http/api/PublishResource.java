package org.crier.gateway.http.api;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.crier.kit.logs.Trace;
import org.crier.kit.topics.Publisher;
import org.crier.model.InvalidInput;
import org.crier.model.notice.RawNotice;
import org.crier.runtime.access.Tokens;
import org.crier.runtime.store.FileStore;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path("/api/notices")
public class PublishResource {
    private static final Logger LOG = Logger.getLogger(PublishResource.class);

    /** @param key the notice's id in reports and logs */
    public record Accepted(String id, String source, String key) {}

    private final Publisher publisher;
    private final FileStore files;

    PublishResource(Publisher publisher, FileStore files) {
        this.files = files;
        this.publisher = publisher;
    }

    /** Answers only once the broker has the notice. */
    @POST
    @RolesAllowed({Tokens.PUBLISHER, Tokens.ADMIN})
    @Produces(MediaType.APPLICATION_JSON)
    @ResponseStatus(202)
    public Accepted publish(RawNotice notice) {
        publisher.publish(files.keepFilesOf(InvalidInput.required(notice, "a notice as the body")));
        Trace.run(notice.key(), () -> LOG.info("Accepted a notice"));
        return new Accepted(notice.id(), notice.source(), notice.key());
    }
}
