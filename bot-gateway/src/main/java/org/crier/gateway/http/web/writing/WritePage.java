package org.crier.gateway.http.web.writing;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.crier.gateway.admin.writing.NoticeDraftService;
import org.crier.gateway.admin.writing.ScheduledNoticeRepository;
import org.crier.gateway.admin.writing.WritingService;
import org.crier.gateway.admin.writing.WrittenNotice;
import org.crier.gateway.admin.writing.WrittenNoticeRepository;
import org.crier.gateway.delivery.DeliveryService;
import org.crier.gateway.http.web.PageRenderer;
import org.crier.gateway.http.web.Visitor;
import org.crier.gateway.http.web.VisitorResolver;
import org.crier.gateway.http.web.parts.DateLabels;
import org.crier.gateway.http.web.parts.Tag;
import org.crier.gateway.people.Access;
import org.crier.kit.Outages;
import org.crier.kit.rest.ApiException;
import org.crier.kit.rest.ErrorCode;
import org.crier.model.InvalidInput;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Writing a notice. Every button saves the draft first, so nothing that was typed is lost to a refusal. */
@Path("/admin/write")
public class WritePage {
    public record Listed(String id, String title, String when) {}

    /** @param note what the last button did, or why it did not */
    public record Editor(
            WrittenNotice draft,
            ReadingChoices reading,
            boolean stored,
            String zone,
            @Nullable Tag note,
            @Nullable PreviewView preview,
            List<Listed> drafts,
            List<Listed> scheduled) {}

    /** @param when null for one that has gone */
    public record Sent(String title, String key, @Nullable String when, boolean arrived) {}

    private final WrittenNoticeRepository written;
    private final ScheduledNoticeRepository schedule;
    private final NoticeDraftService drafts;
    private final WritingService writing;
    private final DeliveryService deliveries;
    private final VisitorResolver visitors;
    private final PageRenderer pages;
    private final DateLabels dates;
    private final Clock clock;

    WritePage(
            WrittenNoticeRepository written,
            ScheduledNoticeRepository schedule,
            NoticeDraftService drafts,
            WritingService writing,
            DeliveryService deliveries,
            VisitorResolver visitors,
            PageRenderer pages,
            DateLabels dates,
            Clock clock) {
        this.written = written;
        this.schedule = schedule;
        this.drafts = drafts;
        this.writing = writing;
        this.deliveries = deliveries;
        this.visitors = visitors;
        this.pages = pages;
        this.dates = dates;
        this.clock = clock;
    }

    @GET
    public Response blank(@RestQuery boolean cancelled) {
        visitors.signedIn(Access.ADMIN);
        return pages.show(
                "admin/write",
                editor(
                        WrittenNotice.blank(clock.instant()),
                        false,
                        cancelled ? new Tag("Cancelled. What was written here is a draft again.", Tag.Tone.GOOD) : null,
                        null));
    }

    @GET
    @Path("{id}")
    public Response draft(@RestPath String id, @RestQuery @Nullable String done) {
        visitors.signedIn(Access.ADMIN);
        WrittenNotice draft = written.findByIdOptional(id).orElseThrow(() -> ApiException.notFound("draft"));
        Instant goesAt = draft.goesAt();
        if (goesAt != null) {
            boolean arrived = Outages.attemptToGet(() -> deliveries.report(draft.key()))
                    .flatMap(report -> report)
                    .isPresent();
            return pages.show(
                    "admin/sent",
                    new Sent(
                            draft.title(),
                            draft.key(),
                            goesAt.isAfter(clock.instant()) ? dates.exact(goesAt) : null,
                            arrived));
        }
        Tag note = new Tag(
                "test".equals(done) ? "The test is on its way to your chat." : "The draft is saved.", Tag.Tone.GOOD);
        try {
            return pages.show(
                    "admin/write",
                    Outages.attemptToGet(() -> editor(
                                    draft,
                                    true,
                                    done == null ? null : note,
                                    PreviewView.of(writing.preview(draft), dates)))
                            .orElseGet(() -> editor(
                                    draft,
                                    true,
                                    new Tag(
                                            "The draft is saved. There is no preview, since a part of Crier is not answering.",
                                            Tag.Tone.WARN),
                                    null)));
        } catch (InvalidInput invalid) {
            return pages.show(
                    "admin/write",
                    editor(draft, true, new Tag("The draft is saved. " + invalid.reason(), Tag.Tone.WARN), null));
        }
    }

    @POST
    @Consumes({MediaType.MULTIPART_FORM_DATA, MediaType.APPLICATION_FORM_URLENCODED})
    public Response submit(@BeanParam NoticeForm form) {
        Visitor visitor = visitors.submitting(Access.ADMIN, form.csrf);
        WrittenNotice typed = form.written(clock.instant());
        if (form.asks("delete")) {
            drafts.delete(typed.id(), visitor.actor());
            return PageRenderer.goTo("/admin/write");
        }
        WrittenNotice draft = drafts.save(typed, Set.copyOf(form.drop), form.newFiles(), visitor.actor());
        try {
            InvalidInput.unless(
                    draft.id().equals(typed.id()),
                    "That form was sent already, so this is a new draft. To change the notice that went, correct it from its page.");
            if (draft.goesAt() == null && !Outages.attempt(() -> act(form, draft, visitor))) {
                return refused(draft, "A part of Crier is not answering. Try again in a minute; it cannot go twice.");
            }
        } catch (InvalidInput invalid) {
            return refused(draft, invalid.reason());
        }
        return PageRenderer.goTo("/admin/write/" + draft.id()
                + (form.asks("test")
                        ? "?done=test"
                        : form.asks("save") ? "?done=save" : form.asks("preview") ? "#preview" : ""));
    }

    @POST
    @Path("scheduled/{key}/cancel")
    public Response cancel(@RestPath String key, @RestForm @Nullable String csrf) {
        if (!writing.cancel(key, visitors.submitting(Access.ADMIN, csrf).actor())) {
            throw new ApiException(
                    ErrorCode.CONFLICT, "That notice does not wait any more. If it has gone, recall it from its page");
        }
        return PageRenderer.goTo("/admin/write?cancelled=true");
    }

    private void act(NoticeForm form, WrittenNotice draft, Visitor visitor) {
        if (form.asks("test")) {
            writing.test(draft, visitor.chatId(), visitor.actor());
        } else if (form.asks("send") || form.asks("schedule")) {
            writing.send(draft, form.asks("schedule"), visitor.actor());
        }
    }

    private Response refused(WrittenNotice draft, String reason) {
        return pages.refuse(
                "admin/write",
                editor(
                        draft,
                        true,
                        new Tag("Nothing was sent, and the draft is saved. " + reason, Tag.Tone.BAD),
                        null));
    }

    private Editor editor(WrittenNotice draft, boolean stored, @Nullable Tag note, @Nullable PreviewView preview) {
        return new Editor(
                draft,
                new ReadingChoices(draft.reading()),
                stored,
                clock.getZone().getId(),
                note,
                preview,
                written.drafts().stream()
                        .filter(other -> !other.id().equals(draft.id()))
                        .map(other -> new Listed(
                                other.id(),
                                other.title().isBlank() ? "Untitled" : other.title(),
                                dates.ago(other.savedAt())))
                        .toList(),
                schedule.waiting(0, 50).items().stream()
                        .map(waiting -> new Listed(
                                waiting.id(),
                                Objects.requireNonNull(waiting.notice()).title(),
                                dates.exact(waiting.sendAt())))
                        .toList());
    }
}
