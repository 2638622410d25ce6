package org.crier.gateway.http.web.writing;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import org.crier.gateway.admin.writing.PartAnswerService;
import org.crier.gateway.audit.Actor;
import org.crier.gateway.http.web.PageRenderer;
import org.crier.gateway.http.web.VisitorResolver;
import org.crier.gateway.http.web.parts.Tag;
import org.crier.gateway.people.Access;
import org.crier.model.notice.Notice;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** A notice's held tables and files, each with the buttons that share it or keep it private. */
@Path("/admin/parts/{id}")
public class PartsPage {
    public record View(Notice notice, @Nullable Tag note, List<PartCard> cards) {}

    private final PartAnswerService answers;
    private final VisitorResolver visitors;
    private final PageRenderer pages;

    PartsPage(PartAnswerService answers, VisitorResolver visitors, PageRenderer pages) {
        this.answers = answers;
        this.visitors = visitors;
        this.pages = pages;
    }

    @GET
    public Response show(@RestPath String id, @RestQuery @Nullable String done) {
        visitors.signedIn(Access.ADMIN);
        Notice notice = answers.notice(id);
        boolean tookEffect = "answered".equals(done);
        return pages.show(
                "admin/parts",
                new View(
                        notice,
                        done == null
                                ? null
                                : new Tag(
                                        PartAnswerService.outcomeOf(notice, tookEffect),
                                        tookEffect ? Tag.Tone.GOOD : Tag.Tone.WARN),
                        notice.held().stream()
                                .map(part -> PartCard.of(id, notice.headline(), part))
                                .toList()));
    }

    @POST
    @Path("{part}")
    public Response answer(
            @RestPath String id,
            @RestPath String part,
            @RestForm @Nullable String csrf,
            @RestForm @Nullable String choice,
            @RestForm boolean change) {
        Actor actor = visitors.submitting(Access.ADMIN, csrf).actor();
        boolean tookEffect = answers.answer(id, part, Objects.toString(choice, ""), change, actor)
                .tookEffect();
        return PageRenderer.goTo("/admin/parts/" + id + "?done=" + (tookEffect ? "answered" : "overtaken"));
    }
}
