package org.crier.gateway.http.web.admin;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.crier.gateway.delivery.deadletters.DeadLetter;
import org.crier.gateway.delivery.deadletters.DeadLetterService;
import org.crier.gateway.http.api.Paged;
import org.crier.gateway.http.api.PagingParams;
import org.crier.gateway.http.web.PageRenderer;
import org.crier.gateway.http.web.VisitorResolver;
import org.crier.gateway.http.web.parts.DateLabels;
import org.crier.gateway.http.web.parts.PageAddress;
import org.crier.gateway.http.web.parts.PageLinks;
import org.crier.gateway.people.Access;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/admin/dead-letters")
public class DeadLettersPage {
    public record Shown(DeadLetter letter, String when) {}

    public record LetterList(List<Shown> letters, boolean replayed, PageLinks pager) {}

    private static final PageAddress HERE = PageAddress.of("/admin/dead-letters");

    private final DeadLetterService letters;
    private final VisitorResolver visitors;
    private final PageRenderer pages;
    private final DateLabels dates;

    DeadLettersPage(DeadLetterService letters, VisitorResolver visitors, PageRenderer pages, DateLabels dates) {
        this.letters = letters;
        this.visitors = visitors;
        this.pages = pages;
        this.dates = dates;
    }

    @GET
    public Response list(@RestQuery boolean replayed, @BeanParam PagingParams paging) {
        visitors.signedIn(Access.ADMIN);
        Paged<DeadLetter> page = paging.cut(letters.waiting());
        List<Shown> shown = page.items().stream()
                .map(letter -> new Shown(letter, dates.exact(letter.at())))
                .toList();
        return pages.show("admin/dead-letters", new LetterList(shown, replayed, PageLinks.of(page, HERE)));
    }

    @POST
    @Path("{id}/replay")
    public Response replay(@RestPath String id, @RestForm @Nullable String csrf) {
        letters.replay(id, visitors.submitting(Access.ADMIN, csrf).actor());
        return PageRenderer.goTo(HERE.with("replayed", true).href());
    }

    @POST
    @Path("{id}/dismiss")
    public Response dismiss(@RestPath String id, @RestForm @Nullable String csrf) {
        letters.dismiss(id, visitors.submitting(Access.ADMIN, csrf).actor());
        return PageRenderer.goTo(HERE.href());
    }
}
