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
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.crier.gateway.admin.writing.NoticeDraftService;
import org.crier.gateway.admin.writing.WaitingNotice;
import org.crier.gateway.admin.writing.WritingService;
import org.crier.gateway.admin.writing.WrittenNotice;
import org.crier.gateway.admin.writing.WrittenNoticeRepository;
import org.crier.gateway.college.notices.NoticeRepository;
import org.crier.gateway.delivery.DeliveryService;
import org.crier.gateway.http.web.PageRenderer;
import org.crier.gateway.http.web.Visitor;
import org.crier.gateway.http.web.VisitorResolver;
import org.crier.gateway.http.web.forms.FormConflict;
import org.crier.gateway.http.web.forms.FormVersions;
import org.crier.gateway.http.web.parts.DateLabels;
import org.crier.gateway.http.web.parts.Tag;
import org.crier.gateway.people.Access;
import org.crier.kit.Outages;
import org.crier.kit.rest.ApiException;
import org.crier.kit.rest.ErrorCode;
import org.crier.model.InvalidInput;
import org.crier.model.notice.RawFile;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Writing a notice. Every button saves the draft first, so nothing that was typed is lost to a refusal. */
@Path("/admin/write")
public class WritePage {
    /**
     * @param when null for one that has gone
     * @param version for the button that cancels it
     */
    public record Sent(String title, String key, @Nullable String when, boolean arrived, String version) {}

    private final WrittenNoticeRepository written;
    private final NoticeDraftService drafts;
    private final WritingService writing;
    private final DeliveryService deliveries;
    private final NoticeRepository notices;
    private final DraftEditor editor;
    private final FormVersions versions;
    private final VisitorResolver visitors;
    private final PageRenderer pages;
    private final DateLabels dates;
    private final Clock clock;

    WritePage(
            WrittenNoticeRepository written,
            NoticeDraftService drafts,
            WritingService writing,
            DeliveryService deliveries,
            NoticeRepository notices,
            DraftEditor editor,
            FormVersions versions,
            VisitorResolver visitors,
            PageRenderer pages,
            DateLabels dates,
            Clock clock) {
        this.written = written;
        this.drafts = drafts;
        this.writing = writing;
        this.deliveries = deliveries;
        this.notices = notices;
        this.editor = editor;
        this.versions = versions;
        this.visitors = visitors;
        this.pages = pages;
        this.dates = dates;
        this.clock = clock;
    }

    @GET
    public Response blank(@RestQuery boolean cancelled) {
        visitors.signedIn(Access.ADMIN);
        return pages.show(
                DraftEditor.TEMPLATE,
                editor.blank(
                        cancelled
                                ? new Tag("Cancelled. What was written here is a draft again.", Tag.Tone.GOOD)
                                : null));
    }

    @GET
    @Path("{id}")
    public Response draft(@RestPath String id, @RestQuery @Nullable String done) {
        visitors.signedIn(Access.ADMIN);
        WrittenNotice draft = written.findByIdOptional(id).orElseThrow(() -> ApiException.notFound("draft"));
        Instant goesAt = draft.goesAt();
        if (goesAt != null && notices.wasRecalled(draft.key())) {
            return pages.show("admin/recalled", new CorrectPage.Recalled(draft.title(), null, null));
        }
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
                            arrived,
                            CancelPage.versionOf(WaitingNotice.of(draft))));
        }
        Tag note = "ask".equals(done)
                ? new Tag(
                        "Nothing is sent yet. Answer the questions above the preview, and then send it.", Tag.Tone.WARN)
                : new Tag(
                        "test".equals(done) ? "The test is on its way to your chat." : "The draft is saved.",
                        Tag.Tone.GOOD);
        String withoutPreview = "There is no preview, since a part of Crier is not answering.";
        try {
            Optional<PreviewView> preview = Outages.attemptToGet(() -> PreviewView.of(writing.preview(draft), dates));
            if (preview.isPresent()) {
                return pages.show(DraftEditor.TEMPLATE, editor.of(draft, done == null ? null : note, preview.get()));
            }
        } catch (InvalidInput invalid) {
            withoutPreview = invalid.reason();
        }
        return pages.show(
                DraftEditor.TEMPLATE,
                editor.of(draft, new Tag("The draft is saved. " + withoutPreview, Tag.Tone.WARN), null));
    }

    @POST
    @Consumes({MediaType.MULTIPART_FORM_DATA, MediaType.APPLICATION_FORM_URLENCODED})
    public Response submit(@BeanParam NoticeForm form) {
        Visitor visitor = visitors.submitting(Access.ADMIN, form.csrf);
        List<RawFile> uploaded = drafts.upload(form.id(), form.asks("delete") ? List.of() : form.newFiles());
        Optional<Response> answer = Optional.empty();
        while (answer.isEmpty()) {
            answer = trySubmitting(form, uploaded, visitor);
        }
        return answer.get();
    }

    /** Empty if another change came between reading the draft and writing it. */
    private Optional<Response> trySubmitting(NoticeForm form, List<RawFile> uploaded, Visitor visitor) {
        WrittenNotice stored = written.findByIdOptional(form.id()).orElse(null);
        WrittenNotice before = stored == null ? WrittenNotice.blank(clock.instant()) : stored;
        Set<String> dropped = form.dropped(uploaded);
        WrittenNotice typed = form.written(clock.instant())
                .withFiles(form.listedFiles().orElse(before.files()))
                .withMoreFiles(uploaded)
                .withoutFiles(dropped);
        if (before.goesAt() != null) {
            return Optional.of(alreadySent(form, before, typed, visitor));
        }
        FormConflict conflict = versions.conflict(form.version(), DraftFields.of(before), DraftFields.of(typed))
                .orElse(null);
        if (stored != null && conflict != null) {
            WrittenNotice merged = DraftFields.merged(conflict, stored, typed.withFiles(drafts.filesOf(stored, typed)));
            String why =
                    "Nothing was %s, since the draft was changed after your page was opened. Your changes are in the form below. Check it, and press the button again."
                            .formatted(form.asks("delete") ? "deleted" : "saved or sent");
            return Optional.of(
                    pages.conflict(DraftEditor.TEMPLATE, editor.inConflict(stored, merged, dropped, why, conflict)));
        }
        if (form.asks("delete")) {
            return stored == null || drafts.delete(stored, visitor.actor())
                    ? Optional.of(PageRenderer.goTo("/admin/write"))
                    : Optional.empty();
        }
        if (conflict != null && !form.version().isEmpty()) {
            return Optional.of(keepAsNew(typed, "This draft was deleted after your page was opened.", null, visitor));
        }
        return drafts.save(stored, typed, dropped, visitor.actor()).map(draft -> {
            versions.saved(form.version(), DraftFields.of(draft));
            return afterSaving(form, draft, visitor);
        });
    }

    /** A form that says the same as what went was sent twice, and changes nothing. */
    private Response alreadySent(NoticeForm form, WrittenNotice sent, WrittenNotice typed, Visitor visitor) {
        String why = Objects.requireNonNull(sent.goesAt()).isAfter(clock.instant())
                ? "This notice was scheduled after your page was opened. To change it, cancel it under Scheduled below."
                : "This notice was sent after your page was opened. To change it, correct it from its page.";
        if (form.asks("delete")) {
            throw new ApiException(ErrorCode.CONFLICT, "Nothing was deleted. " + why);
        }
        return versions.conflict(null, DraftFields.of(sent), DraftFields.of(typed))
                .map(differences -> keepAsNew(typed, why, differences, visitor))
                .orElseGet(() -> PageRenderer.goTo("/admin/write/" + sent.id()));
    }

    private Response keepAsNew(WrittenNotice typed, String why, @Nullable FormConflict conflict, Visitor visitor) {
        WrittenNotice copy = drafts.saveAsNew(typed, visitor.actor());
        String lostFiles = typed.files().stream()
                .filter(file -> !copy.files().contains(file))
                .map(file -> " " + file.name() + " is no longer kept, so add it again.")
                .collect(Collectors.joining());
        String note = why + " What you typed was not sent, and is saved as the new draft below." + lostFiles;
        return pages.conflict(DraftEditor.TEMPLATE, editor.inConflict(copy, copy, Set.of(), note, conflict));
    }

    private Response afterSaving(NoticeForm form, WrittenNotice draft, Visitor visitor) {
        try {
            Optional<Boolean> asksFirst = form.asks("send") || form.asks("schedule")
                    ? Outages.attemptToGet(() -> writing.hasOpenQuestions(draft))
                    : Optional.of(false);
            if (asksFirst.orElse(false)) {
                return PageRenderer.goTo("/admin/write/" + draft.id() + "?done=ask");
            }
            if (asksFirst.isEmpty() || !Outages.attempt(() -> act(form, draft, visitor))) {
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

    private void act(NoticeForm form, WrittenNotice draft, Visitor visitor) {
        if (form.asks("test")) {
            writing.test(draft, visitor.chatId(), visitor.actor());
        } else if (form.asks("send") || form.asks("schedule")) {
            writing.send(draft, form.asks("schedule"), visitor.actor());
        }
    }

    private Response refused(WrittenNotice draft, String reason) {
        return pages.refuse(
                DraftEditor.TEMPLATE,
                editor.of(draft, new Tag("Nothing was sent, and the draft is saved. " + reason, Tag.Tone.BAD), null));
    }
}
