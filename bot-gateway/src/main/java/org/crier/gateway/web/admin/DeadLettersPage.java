package org.crier.gateway.web.admin;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.crier.gateway.api.Paged;
import org.crier.gateway.api.Paging;
import org.crier.gateway.bot.Access;
import org.crier.gateway.deadletters.DeadLetter;
import org.crier.gateway.deadletters.DeadLetters;
import org.crier.gateway.web.Pages;
import org.crier.gateway.web.Visits;
import org.crier.gateway.web.parts.Address;
import org.crier.gateway.web.parts.Dates;
import org.crier.gateway.web.parts.Pager;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/admin/dead-letters")
public class DeadLettersPage {
    public record Shown(DeadLetter letter, String when) {}

    public record LetterList(List<Shown> letters, boolean replayed, Pager pager) {}

    private static final Address HERE = Address.of("/admin/dead-letters");

    private final DeadLetters letters;
    private final Visits visits;
    private final Pages pages;
    private final Dates dates;

    DeadLettersPage(DeadLetters letters, Visits visits, Pages pages, Dates dates) {
        this.letters = letters;
        this.visits = visits;
        this.pages = pages;
        this.dates = dates;
    }

    @GET
    public Response list(@RestQuery boolean replayed, @BeanParam Paging paging) {
        visits.signedIn(Access.ADMIN);
        Paged<DeadLetter> page = paging.cut(letters.waiting());
        List<Shown> shown = page.items().stream()
                .map(letter -> new Shown(letter, dates.exact(letter.at())))
                .toList();
        return pages.show("admin/dead-letters", new LetterList(shown, replayed, Pager.of(page, HERE)));
    }

    @POST
    @Path("{id}/replay")
    public Response replay(@RestPath String id, @RestForm @Nullable String csrf) {
        letters.replay(id, visits.submitting(Access.ADMIN, csrf).actor());
        return Pages.goTo(HERE.with("replayed", true).href());
    }

    @POST
    @Path("{id}/dismiss")
    public Response dismiss(@RestPath String id, @RestForm @Nullable String csrf) {
        letters.dismiss(id, visits.submitting(Access.ADMIN, csrf).actor());
        return Pages.goTo(HERE.href());
    }
}
