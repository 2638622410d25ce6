package org.crier.gateway.http.web.writing;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import org.crier.gateway.admin.writing.GroupAnswerService;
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

/** What each group of a notice's list means, where an admin answers or changes that. */
@Path("/admin")
public class GroupsPage {
    /** @param toRemember the label of the button that remembers its status word; empty without one */
    public record Entry(GroupCard card, String toRemember) {}

    public record View(Notice notice, @Nullable Tag note, List<Entry> groups) {}

    private final GroupAnswerService answers;
    private final VisitorResolver visitors;
    private final PageRenderer pages;

    GroupsPage(GroupAnswerService answers, VisitorResolver visitors, PageRenderer pages) {
        this.answers = answers;
        this.visitors = visitors;
        this.pages = pages;
    }

    @GET
    @Path("groups/{id}")
    public Response show(@RestPath String id, @RestQuery @Nullable String done) {
        visitors.signedIn(Access.ADMIN);
        Notice notice = answers.notice(id);
        Tag note = switch (Objects.toString(done, "")) {
            case "answered" -> new Tag("Answered. Students whose news has changed are being told.", Tag.Tone.GOOD);
            case "overtaken" ->
                new Tag(
                        "That had been answered already. The first answer stands, and you can change it.",
                        Tag.Tone.WARN);
            case "remembered" -> new Tag("Remembered for later notices. The overview can forget it.", Tag.Tone.GOOD);
            default -> null;
        };
        return pages.show(
                "admin/groups",
                new View(
                        notice,
                        note,
                        notice.groups().stream()
                                .map(group -> new Entry(
                                        GroupCard.of(
                                                notice.id(),
                                                notice.headline(),
                                                group,
                                                group.unsettled() ? null : group.outcome()),
                                        answers.toRemember(group)
                                                .map(word -> "Always read " + GroupAnswerService.meaningOf(word))
                                                .orElse("")))
                                .toList()));
    }

    /** @param means null for the button that remembers the group's status word */
    @POST
    @Path("groups/{id}/{group}")
    public Response answer(
            @RestPath String id,
            @RestPath String group,
            @RestForm @Nullable String csrf,
            @RestForm @Nullable String means,
            @RestForm @Nullable String attempt) {
        Actor actor = visitors.submitting(Access.ADMIN, csrf).actor();
        if (means == null) {
            answers.remember(GroupAnswerService.groupOf(answers.notice(id), group), actor);
            return PageRenderer.goTo("/admin/groups/" + id + "?done=remembered");
        }
        Notice answered = answers.answer(id, group, means, Objects.toString(attempt, ""), actor);
        boolean stands =
                GroupAnswerService.groupOf(answered, group).outcome().wireName().equals(means);
        return PageRenderer.goTo("/admin/groups/" + id + "?done=" + (stands ? "answered" : "overtaken"));
    }

    @POST
    @Path("status-words/{id}/forget")
    public Response forget(@RestPath String id, @RestForm @Nullable String csrf) {
        answers.forget(id, visitors.submitting(Access.ADMIN, csrf).actor());
        return PageRenderer.goTo("/admin");
    }
}
