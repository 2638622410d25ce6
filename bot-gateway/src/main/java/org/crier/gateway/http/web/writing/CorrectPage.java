package org.crier.gateway.http.web.writing;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.UUID;
import org.crier.gateway.admin.writing.NoticeMarkup;
import org.crier.gateway.admin.writing.NoticePreview;
import org.crier.gateway.admin.writing.ReadingFields;
import org.crier.gateway.admin.writing.WritingService;
import org.crier.gateway.audit.Actor;
import org.crier.gateway.audit.AuditLog;
import org.crier.gateway.college.notices.NoticeRepository;
import org.crier.gateway.college.notices.Viewer;
import org.crier.gateway.delivery.DeliveryService;
import org.crier.gateway.http.web.PageRenderer;
import org.crier.gateway.http.web.VisitorResolver;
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
    /** @param formId names this correction, so that sending the form twice corrects once */
    public record Corrector(
            Notice notice,
            String formId,
            String title,
            String text,
            ReadingChoices reading,
            @Nullable Tag note,
            PreviewView preview) {}

    public record Recalled(
            String headline, String noticeId, @Nullable String figures) {}

    private final NoticeRepository notices;
    private final WritingService writing;
    private final DeliveryService deliveries;
    private final AuditLog audit;
    private final VisitorResolver visitors;
    private final PageRenderer pages;
    private final DateLabels dates;

    CorrectPage(
            NoticeRepository notices,
            WritingService writing,
            DeliveryService deliveries,
            AuditLog audit,
            VisitorResolver visitors,
            PageRenderer pages,
            DateLabels dates) {
        this.notices = notices;
        this.writing = writing;
        this.deliveries = deliveries;
        this.audit = audit;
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
        return pages.show(
                "admin/correct",
                new Corrector(
                        notice,
                        Ids.of(UUID.randomUUID().toString()),
                        wording.title(),
                        wording.markdown(),
                        new ReadingChoices(ReadingFields.EMPTY),
                        corrected
                                ? new Tag(
                                        notice.messageId() == null
                                                ? "Corrected."
                                                : "Corrected. Those who got it are being told what changed.",
                                        Tag.Tone.GOOD)
                                : null,
                        PreviewView.ofStored(notice, dates)));
    }

    @POST
    @Consumes({MediaType.MULTIPART_FORM_DATA, MediaType.APPLICATION_FORM_URLENCODED})
    public Response correct(@RestPath String id, @BeanParam NoticeForm form) {
        Actor actor = visitors.submitting(Access.ADMIN, form.csrf).actor();
        Notice notice = notice(id);
        String refusal;
        try {
            Optional<NoticePreview> result = Outages.attemptToGet(() -> writing.correct(wish(id, form), actor)
                    .orElseThrow(() -> new InvalidInput("It was recalled meanwhile.")));
            if (result.isPresent()) {
                return form.asks("correct")
                        ? PageRenderer.goTo("/admin/notices/" + id + "?corrected=true")
                        : pages.show(
                                "admin/correct", corrector(notice, form, null, PreviewView.of(result.get(), dates)));
            }
            refusal = "A part of Crier is not answering. Try again in a minute; it cannot go twice.";
        } catch (InvalidInput invalid) {
            refusal = invalid.reason();
        }
        return pages.refuse(
                "admin/correct",
                corrector(
                        notice,
                        form,
                        new Tag("Nothing was corrected. " + refusal, Tag.Tone.BAD),
                        PreviewView.ofStored(notice, dates)));
    }

    @POST
    @Path("recall")
    public Response recall(@RestPath String id, @RestForm @Nullable String csrf, @RestForm @Nullable String sure) {
        Actor actor = visitors.submitting(Access.ADMIN, csrf).actor();
        InvalidInput.unless(sure != null, "Tick the box to say that you are sure.");
        Notice notice = notice(id);
        DispatcherApi.Recalled recalled =
                deliveries.recallNotice(id, false).orElseThrow(() -> ApiException.notFound("notice"));
        audit.record(id, actor, "recalled", notice.headline());
        return pages.show(
                "admin/recalled",
                new Recalled(
                        notice.headline(),
                        id,
                        FactList.line(
                                recalled.stopped() + " stopped",
                                recalled.deleting() + " being deleted",
                                recalled.tooOld() == 0
                                        ? null
                                        : recalled.tooOld() + " too old for Telegram to delete")));
    }

    private FormatterApi.CorrectionWish wish(String id, NoticeForm form) {
        InvalidInput.unless(!form.title().isBlank(), "A notice needs a title.");
        FormatterApi.Wording wording = wording(id);
        boolean reworded = !form.title().strip().equals(wording.title())
                || !form.text().strip().equals(wording.markdown());
        return new FormatterApi.CorrectionWish(
                form.id(),
                id,
                form.reading().correction(dates.zone()),
                reworded
                        ? new FormatterApi.Rewording(
                                form.title().strip(),
                                NoticeMarkup.html(form.text()),
                                NoticeMarkup.html(wording.markdown()))
                        : null,
                !form.asks("correct"));
    }

    private static Corrector corrector(Notice notice, NoticeForm form, @Nullable Tag note, PreviewView preview) {
        return new Corrector(
                notice, form.id(), form.title(), form.text(), new ReadingChoices(form.reading()), note, preview);
    }

    private Notice notice(String id) {
        return notices.get(id, Viewer.ADMIN)
                .orElseThrow(() -> ApiException.notFound("notice"))
                .notice();
    }

    private FormatterApi.Wording wording(String id) {
        return writing.wording(id).orElseThrow(() -> new InvalidInput("It was recalled meanwhile."));
    }
}
