package org.crier.gateway.http.web.writing;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crier.gateway.admin.writing.DriveMoveService;
import org.crier.gateway.admin.writing.NoticeDraftService;
import org.crier.gateway.admin.writing.NoticePreview;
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
import org.crier.gateway.http.web.parts.ViewOption;
import org.crier.gateway.people.Access;
import org.crier.kit.Outages;
import org.crier.kit.rest.ApiException;
import org.crier.model.InvalidInput;
import org.crier.model.delivery.DispatcherApi;
import org.crier.model.notice.Detail;
import org.crier.model.notice.FormatterApi;
import org.crier.model.notice.Notice;
import org.crier.model.notice.RawFile;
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
     * @param listChanges what the correction would do to the list
     * @param seenChanges a digest of those changes. The form sends it back, which shows that the admin has seen them
     * @param form null where there is nothing to correct, and nothing has been typed
     */
    public record Corrector(
            Notice notice,
            boolean replaced,
            @Nullable CorrectionForm form,
            @Nullable Tag note,
            @Nullable FormConflict conflict,
            PreviewView preview,
            List<Detail> listChanges,
            String seenChanges,
            List<ViewOption> drives) {}

    /** @param noticeId null where no link to the notice is offered */
    public record Recalled(
            String headline,
            @Nullable String noticeId,
            @Nullable String figures) {}

    private final NoticeRepository notices;
    private final WritingService writing;
    private final NoticeDraftService uploads;
    private final DriveMoveService moves;
    private final DeliveryService deliveries;
    private final AuditLog audit;
    private final FormVersions versions;
    private final VisitorResolver visitors;
    private final PageRenderer pages;
    private final DateLabels dates;

    CorrectPage(
            NoticeRepository notices,
            WritingService writing,
            NoticeDraftService uploads,
            DriveMoveService moves,
            DeliveryService deliveries,
            AuditLog audit,
            FormVersions versions,
            VisitorResolver visitors,
            PageRenderer pages,
            DateLabels dates) {
        this.notices = notices;
        this.writing = writing;
        this.uploads = uploads;
        this.moves = moves;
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
        if (notice.summarisesMail()) {
            return PageRenderer.goTo("/admin/notices/" + notice.threadId());
        }
        String done =
                notice.messageId() == null ? "Corrected." : "Corrected. Those who got it are being told what changed.";
        return opened(notice, corrected ? new Tag(done, Tag.Tone.GOOD) : null);
    }

    @POST
    @Consumes({MediaType.MULTIPART_FORM_DATA, MediaType.APPLICATION_FORM_URLENCODED})
    public Response correct(@RestPath String id, @BeanParam NoticeForm posted) {
        Actor actor = visitors.submitting(Access.ADMIN, posted.csrf).actor();
        Notice notice = notice(id);
        List<RawFile> files = Stream.concat(
                        posted.listedFiles().orElse(List.of()).stream(), uploads.upload(id, posted.newFiles()).stream())
                .distinct()
                .toList();
        Function<String, CorrectionForm> typed = students -> new CorrectionForm(
                posted.id(),
                posted.version(),
                posted.title(),
                posted.text(),
                posted.students(students),
                files,
                posted.drop,
                new ReadingChoices(posted.reading()));
        Tag away = refusal("A part of Crier is not answering. Try again in a minute; it cannot go twice.");
        return Outages.attemptToGet(() -> {
                    FormatterApi.Wording wording = writing.wording(id).orElse(null);
                    CorrectionForm form = typed.apply(wording == null ? "" : wording.students());
                    try {
                        return submit(
                                notice,
                                Optional.ofNullable(wording).orElseThrow(() -> new InvalidInput(RECALLED)),
                                form,
                                posted,
                                actor);
                    } catch (InvalidInput invalid) {
                        return refused(notice(id), form, invalid.reason());
                    }
                })
                .orElseGet(() -> pages.refuse(TEMPLATE, corrector(notice, false, typed.apply(""), away, null)));
    }

    @POST
    @Path("drive")
    public Response move(
            @RestPath String id,
            @RestForm @Nullable String csrf,
            @RestForm @Nullable String drive,
            @RestForm @Nullable String whole) {
        Actor actor = visitors.submitting(Access.ADMIN, csrf).actor();
        String done = moves.move(new FormatterApi.Move(id, Objects.toString(drive, ""), whole != null), actor);
        return opened(notice(id), new Tag(done, Tag.Tone.GOOD));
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

    private Response opened(Notice notice, @Nullable Tag note) {
        FormatterApi.Wording wording = writing.wording(notice.id()).orElseThrow(() -> new InvalidInput(RECALLED));
        CorrectionForm form =
                CorrectionForm.blank(versions.open(CorrectionFields.stored(notice, wording, dates)), wording);
        return pages.show(
                TEMPLATE, corrector(notice, wording.replaced(), wording.replaced() ? null : form, note, null));
    }

    /** Nobody is added to the list or removed from it before the page has named them. */
    private Response submit(
            Notice notice, FormatterApi.Wording wording, CorrectionForm form, NoticeForm posted, Actor actor) {
        boolean current = versions.conflict(
                        form.version(), CorrectionFields.stored(notice, wording, dates), CorrectionFields.typed(form))
                .isEmpty();
        // An outdated form is based on no version. The formatter refuses it, unless it repeats the very correction that
        // outdated it.
        Function<Boolean, NoticePreview> ask = dryRun -> writing.correct(
                        form.wish(notice.id(), current ? notice.version() : "", wording, dates.zone(), dryRun), actor)
                .orElseThrow(() -> new InvalidInput(RECALLED));
        NoticePreview preview = ask.apply(true);
        ListDifference changes =
                ListDifference.between(notice.students(), preview.notice().students());
        if (!posted.asks("correct") || !(changes.id().isEmpty() || changes.id().equals(posted.seenChanges))) {
            Tag note = posted.asks("correct")
                    ? new Tag(
                            "Nothing is sent yet. Check who is added or removed, and then send the correction.",
                            Tag.Tone.WARN)
                    : null;
            return pages.show(
                    TEMPLATE,
                    new Corrector(
                            notice,
                            false,
                            form,
                            note,
                            null,
                            PreviewView.of(preview, dates),
                            changes.lines(),
                            changes.id(),
                            List.of()));
        }
        Notice result = ask.apply(false).notice();
        uploads.handOver(form.uploads(), result);
        Outages.attempt(() -> writing.wording(notice.id())
                .filter(words -> notice(notice.id()).equals(result))
                .ifPresent(words -> versions.saved(form.version(), CorrectionFields.stored(result, words, dates))));
        return PageRenderer.goTo("/admin/notices/" + notice.id() + "?corrected=true");
    }

    /** @param notice as it is after the refusal, whose cause may be a correction that came in the same moment */
    private Response refused(Notice notice, CorrectionForm form, String reason) {
        FormatterApi.Wording wording = writing.wording(notice.id()).orElse(null);
        if (wording == null || wording.replaced()) {
            return pages.conflict(TEMPLATE, corrector(notice, wording != null, form, refusal(reason), null));
        }
        List<FormField> stored = CorrectionFields.stored(notice, wording, dates);
        FormConflict conflict = versions.conflict(form.version(), stored, CorrectionFields.typed(form))
                .orElse(null);
        if (conflict == null) {
            return pages.refuse(
                    TEMPLATE,
                    corrector(notice, false, form.renewed(form.version(), wording, null), refusal(reason), null));
        }
        Tag why = new Tag(
                "Nothing was corrected, since the notice was changed after your page was opened. Your changes are in the form below. Take over what should stay, and send it again.",
                Tag.Tone.WARN);
        return pages.conflict(
                TEMPLATE,
                corrector(notice, false, form.renewed(versions.open(stored), wording, conflict), why, conflict));
    }

    private Corrector corrector(
            Notice notice,
            boolean replaced,
            @Nullable CorrectionForm form,
            @Nullable Tag note,
            @Nullable FormConflict conflict) {
        List<ViewOption> drives = moves.choicesFor(notice).stream()
                .map(drive -> new ViewOption(
                        drive.id(),
                        drive.name() + " · " + dates.ago(drive.activeAt()),
                        drive.id().equals(notice.driveId())))
                .toList();
        return new Corrector(
                notice, replaced, form, note, conflict, PreviewView.ofStored(notice, dates), List.of(), "", drives);
    }

    private static Tag refusal(String reason) {
        return new Tag("Nothing was corrected. " + reason, Tag.Tone.BAD);
    }

    /** With its own facts, and not with those that later notices have changed. */
    private Notice notice(String id) {
        return notices.findByIdOptional(id)
                .or(() -> notices.get(id, Viewer.ADMIN).map(ShownNotice::notice))
                .orElseThrow(() -> ApiException.notFound("notice"));
    }
}
