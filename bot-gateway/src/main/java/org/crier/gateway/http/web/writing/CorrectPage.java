package org.crier.gateway.http.web.writing;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crier.gateway.admin.writing.NoticeMarkup;
import org.crier.gateway.admin.writing.NoticePreview;
import org.crier.gateway.admin.writing.ReadingFields;
import org.crier.gateway.admin.writing.WritingService;
import org.crier.gateway.audit.Actor;
import org.crier.gateway.audit.AuditLog;
import org.crier.gateway.college.notices.NoticeRepository;
import org.crier.gateway.college.notices.ShownNotice;
import org.crier.gateway.college.notices.Viewer;
import org.crier.gateway.delivery.DeliveryService;
import org.crier.gateway.http.web.PageRenderer;
import org.crier.gateway.http.web.VisitorResolver;
import org.crier.gateway.http.web.forms.FormConflict;
import org.crier.gateway.http.web.forms.FormField;
import org.crier.gateway.http.web.forms.FormVersions;
import org.crier.gateway.http.web.parts.DateLabels;
import org.crier.gateway.http.web.parts.FactList;
import org.crier.gateway.http.web.parts.Tag;
import org.crier.gateway.people.Access;
import org.crier.kit.Outages;
import org.crier.kit.rest.ApiException;
import org.crier.model.Ids;
import org.crier.model.InvalidInput;
import org.crier.model.delivery.DispatcherApi;
import org.crier.model.notice.FormatterApi;
import org.crier.model.notice.Notice;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Correcting or recalling a notice of any source. */
@Path("/admin/notices/{id}")
public class CorrectPage {
    private static final String TEMPLATE = "admin/correct";
    private static final String RECALLED = "It was recalled meanwhile.";

    /**
     * @param note what the last button did, or why it did not
     * @param form null where there is nothing to correct, and nothing has been typed
     */
    public record Corrector(
            Notice notice,
            @Nullable Form form,
            @Nullable Tag note,
            @Nullable FormConflict conflict,
            PreviewView preview) {}

    /** @param id names this correction, so that sending the form twice corrects once */
    public record Form(String id, String version, String title, String text, ReadingChoices reading) {}

    /** @param noticeId null where no link to the notice is offered */
    public record Recalled(
            String headline,
            @Nullable String noticeId,
            @Nullable String figures) {}

    private final NoticeRepository notices;
    private final WritingService writing;
    private final DeliveryService deliveries;
    private final AuditLog audit;
    private final FormVersions versions;
    private final VisitorResolver visitors;
    private final PageRenderer pages;
    private final DateLabels dates;

    CorrectPage(
            NoticeRepository notices,
            WritingService writing,
            DeliveryService deliveries,
            AuditLog audit,
            FormVersions versions,
            VisitorResolver visitors,
            PageRenderer pages,
            DateLabels dates) {
        this.notices = notices;
        this.writing = writing;
        this.deliveries = deliveries;
        this.audit = audit;
        this.versions = versions;
        this.visitors = visitors;
        this.pages = pages;
        this.dates = dates;
    }

    @GET
    public Response show(@RestPath String id, @RestQuery boolean corrected) {
        visitors.signedIn(Access.ADMIN);
        Notice notice = notice(id);
        if (!notices.stands(id)) {
            return pages.show("admin/recalled", new Recalled(notice.headline(), id, null));
        }
        FormatterApi.Wording wording = wording(id);
        Form form = new Form(
                newFormId(),
                versions.open(CorrectionFields.stored(notice, wording, dates)),
                wording.title(),
                wording.markdown(),
                new ReadingChoices(ReadingFields.EMPTY));
        Tag done = new Tag(
                notice.messageId() == null ? "Corrected." : "Corrected. Those who got it are being told what changed.",
                Tag.Tone.GOOD);
        return pages.show(
                TEMPLATE, corrector(notice, notice.superseded() ? null : form, corrected ? done : null, null));
    }

    @POST
    @Consumes({MediaType.MULTIPART_FORM_DATA, MediaType.APPLICATION_FORM_URLENCODED})
    public Response correct(@RestPath String id, @BeanParam NoticeForm form) {
        Actor actor = visitors.submitting(Access.ADMIN, form.csrf).actor();
        Notice notice = notice(id);
        Tag away = refusal("A part of Crier is not answering. Try again in a minute; it cannot go twice.");
        return Outages.attemptToGet(() -> {
                    try {
                        return submit(notice, form, actor);
                    } catch (InvalidInput invalid) {
                        return refused(notice(id), form, invalid.reason());
                    }
                })
                .orElseGet(() -> pages.refuse(TEMPLATE, corrector(notice, asTyped(form.id(), form), away, null)));
    }

    @POST
    @Path("recall")
    public Response recall(@RestPath String id, @RestForm @Nullable String csrf, @RestForm @Nullable String sure) {
        Actor actor = visitors.submitting(Access.ADMIN, csrf).actor();
        InvalidInput.unless(sure != null, "Tick the box to say that you are sure.");
        DispatcherApi.Recalled recalled =
                deliveries.recallNotice(id, false).orElseThrow(() -> ApiException.notFound("notice"));
        Optional<Notice> notice = notices.get(id, Viewer.ADMIN).map(ShownNotice::notice);
        audit.record(id, actor, "recalled", notice.map(Notice::headline).orElse("notice " + id));
        return pages.show(
                "admin/recalled",
                new Recalled(
                        notice.map(Notice::headline).orElse("Stopped before it went out"),
                        notice.map(Notice::id).orElse(null),
                        FactList.line(
                                recalled.stopped() + " stopped",
                                recalled.deleting() + " being deleted",
                                recalled.tooOld() == 0
                                        ? null
                                        : recalled.tooOld() + " too old for Telegram to delete")));
    }

    private Response submit(Notice notice, NoticeForm form, Actor actor) {
        FormatterApi.Wording wording = wording(notice.id());
        boolean current = versions.conflict(
                        form.version(), CorrectionFields.stored(notice, wording, dates), CorrectionFields.typed(form))
                .isEmpty();
        // An outdated form is based on no version. The formatter refuses it, unless it repeats the very correction that
        // outdated it.
        NoticePreview result = writing.correct(wish(notice.id(), current ? notice.version() : "", wording, form), actor)
                .orElseThrow(() -> new InvalidInput(RECALLED));
        if (!form.asks("correct")) {
            return pages.show(
                    TEMPLATE,
                    new Corrector(notice, asTyped(form.id(), form), null, null, PreviewView.of(result, dates)));
        }
        Outages.attempt(() -> writing.wording(notice.id())
                .filter(words -> notice(notice.id()).equals(result.notice()))
                .ifPresent(words ->
                        versions.saved(form.version(), CorrectionFields.stored(result.notice(), words, dates))));
        return PageRenderer.goTo("/admin/notices/" + notice.id() + "?corrected=true");
    }

    /** @param notice as it is after the refusal, whose cause may be a correction that came in the same moment */
    private Response refused(Notice notice, NoticeForm form, String reason) {
        Corrector unchanged = corrector(notice, asTyped(newFormId(), form), refusal(reason), null);
        FormatterApi.Wording wording = writing.wording(notice.id()).orElse(null);
        if (wording == null || notice.superseded()) {
            return pages.conflict(TEMPLATE, unchanged);
        }
        List<FormField> stored = CorrectionFields.stored(notice, wording, dates);
        FormConflict conflict = versions.conflict(form.version(), stored, CorrectionFields.typed(form))
                .orElse(null);
        if (conflict == null) {
            return pages.refuse(TEMPLATE, unchanged);
        }
        Form merged = new Form(
                newFormId(),
                versions.open(stored),
                conflict.merged(CorrectionFields.TITLE, wording.title(), form.title()),
                conflict.merged(CorrectionFields.TEXT, wording.markdown(), form.text()),
                new ReadingChoices(form.reading()));
        Tag why = new Tag(
                "Nothing was corrected, since the notice was changed after your page was opened. Your changes are in the form below. Take over what should stay, and send it again.",
                Tag.Tone.WARN);
        return pages.conflict(TEMPLATE, corrector(notice, merged, why, conflict));
    }

    private FormatterApi.CorrectionWish wish(String id, String basedOn, FormatterApi.Wording wording, NoticeForm form) {
        InvalidInput.unless(!form.title().isBlank(), "A notice needs a title.");
        boolean reworded = !form.title().strip().equals(wording.title())
                || !form.text().strip().equals(wording.markdown());
        return new FormatterApi.CorrectionWish(
                Ids.of(form.id(), form.title(), form.text()),
                id,
                form.reading().correction(dates.zone()),
                reworded
                        ? new FormatterApi.Rewording(
                                form.title().strip(),
                                NoticeMarkup.html(form.text()),
                                NoticeMarkup.html(wording.markdown()))
                        : null,
                !form.asks("correct"),
                basedOn);
    }

    private Corrector corrector(
            Notice notice, @Nullable Form form, @Nullable Tag note, @Nullable FormConflict conflict) {
        return new Corrector(notice, form, note, conflict, PreviewView.ofStored(notice, dates));
    }

    private static Form asTyped(String formId, NoticeForm form) {
        return new Form(formId, form.version(), form.title(), form.text(), new ReadingChoices(form.reading()));
    }

    private static Tag refusal(String reason) {
        return new Tag("Nothing was corrected. " + reason, Tag.Tone.BAD);
    }

    private static String newFormId() {
        return Ids.of(UUID.randomUUID().toString());
    }

    private Notice notice(String id) {
        return notices.get(id, Viewer.ADMIN)
                .orElseThrow(() -> ApiException.notFound("notice"))
                .notice();
    }

    private FormatterApi.Wording wording(String id) {
        return writing.wording(id).orElseThrow(() -> new InvalidInput(RECALLED));
    }
}
