package org.crier.gateway.http.web.writing;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.crier.gateway.admin.writing.WaitingNotice;
import org.crier.gateway.admin.writing.WritingService;
import org.crier.gateway.audit.Actor;
import org.crier.gateway.http.web.PageRenderer;
import org.crier.gateway.http.web.VisitorResolver;
import org.crier.gateway.http.web.forms.FormField;
import org.crier.gateway.http.web.forms.FormVersions;
import org.crier.gateway.http.web.parts.DateLabels;
import org.crier.gateway.http.web.parts.Tag;
import org.crier.gateway.people.Access;
import org.crier.kit.rest.ApiException;
import org.crier.kit.rest.ErrorCode;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The button that cancels a scheduled notice. */
@Path("/admin/write/scheduled/{key}/cancel")
public class CancelPage {
    private final WritingService writing;
    private final DraftEditor editor;
    private final VisitorResolver visitors;
    private final PageRenderer pages;
    private final DateLabels dates;

    CancelPage(
            WritingService writing,
            DraftEditor editor,
            VisitorResolver visitors,
            PageRenderer pages,
            DateLabels dates) {
        this.writing = writing;
        this.editor = editor;
        this.visitors = visitors;
        this.pages = pages;
        this.dates = dates;
    }

    static String versionOf(WaitingNotice notice) {
        return FormVersions.ofButton(
                List.of(new FormField("Changed", notice.changedAt().toString())));
    }

    /** @param version absent from a page of a release without versions, whose button cancels whatever waits */
    @POST
    public Response cancel(@RestPath String key, @RestForm @Nullable String csrf, @RestForm @Nullable String version) {
        Actor actor = visitors.submitting(Access.ADMIN, csrf).actor();
        WaitingNotice waiting = writing.waiting(key).orElse(null);
        if (waiting != null && version != null && !version.equals(versionOf(waiting))) {
            String why =
                    "Nothing was cancelled, since the notice was changed after your page was opened. It is now “%s”, for %s. To cancel that, find it under Scheduled below."
                            .formatted(waiting.title(), dates.exact(waiting.sendAt()));
            return pages.conflict(DraftEditor.TEMPLATE, editor.blank(new Tag(why, Tag.Tone.WARN)));
        }
        if (!writing.cancel(key, actor)) {
            throw new ApiException(
                    ErrorCode.CONFLICT, "That notice does not wait any more. If it has gone, recall it from its page");
        }
        return PageRenderer.goTo("/admin/write?cancelled=true");
    }
}
