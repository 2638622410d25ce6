package org.crier.ingest;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.crier.ingest.mail.MailReviewService;
import org.crier.ingest.polling.SourcePoller;
import org.crier.ingest.superset.SupersetSource;
import org.crier.model.ingest.IngestApi;
import org.crier.model.ingest.IngestApi.DocumentRef;
import org.crier.model.ingest.IngestApi.HeldRef;
import org.crier.model.ingest.IngestApi.Link;
import org.crier.model.ingest.IngestApi.Mailbox;
import org.crier.model.ingest.IngestApi.PollReport;
import org.crier.model.ingest.IngestApi.PollWish;
import org.crier.model.ingest.IngestApi.Released;
import org.crier.model.ingest.IngestApi.Senders;
import org.crier.model.ingest.IngestApi.Sources;
import org.crier.runtime.access.Tokens;
import org.jspecify.annotations.Nullable;

/** Answers {@link IngestApi}. */
@Path("/")
@RolesAllowed(Tokens.SERVICE)
public class SourcesResource {
    private final SourcePoller poller;
    private final MailReviewService review;
    private final SupersetSource superset;

    SourcesResource(SourcePoller poller, MailReviewService review, SupersetSource superset) {
        this.poller = poller;
        this.review = review;
        this.superset = superset;
    }

    @POST
    @Path(IngestApi.POLL)
    public PollReport poll(@Nullable PollWish wish) {
        return poller.pollNow(wish == null ? null : wish.source());
    }

    @POST
    @Path(IngestApi.STATUS)
    public Sources status() {
        return poller.status();
    }

    @POST
    @Path(IngestApi.PAUSE)
    public Sources pause() {
        return poller.pause(true);
    }

    @POST
    @Path(IngestApi.RESUME)
    public Sources resume() {
        return poller.pause(false);
    }

    @POST
    @Path(IngestApi.RELEASE_MAIL)
    public Released release(HeldRef mail) {
        return review.release(mail.id()).orElseThrow(NotFoundException::new);
    }

    @POST
    @Path(IngestApi.TRUST_SENDER)
    public Released trust(HeldRef ref) {
        return review.trust(ref.id()).orElseThrow(NotFoundException::new);
    }

    @POST
    @Path(IngestApi.DISTRUST_SENDER)
    public Released distrust(HeldRef sender) {
        return review.distrust(sender.id()).orElseThrow(NotFoundException::new);
    }

    @POST
    @Path(IngestApi.MAILBOX)
    public Mailbox mailbox() {
        return review.overview();
    }

    @POST
    @Path(IngestApi.PROPOSE_SENDERS)
    public Senders propose(Senders senders) {
        return new Senders(review.propose(senders.addresses()));
    }

    @POST
    @Path(IngestApi.DOCUMENT_LINK)
    public Link documentLink(DocumentRef document) {
        return superset.link(document).map(Link::new).orElseThrow(NotFoundException::new);
    }
}
