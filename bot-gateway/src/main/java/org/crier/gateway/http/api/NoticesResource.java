package org.crier.gateway.http.api;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import org.crier.gateway.bot.screens.Page;
import org.crier.gateway.college.notices.NoticeRepository;
import org.crier.gateway.college.notices.NoticeSummary;
import org.crier.gateway.college.notices.ShownNotice;
import org.crier.kit.rest.ApiException;
import org.crier.model.notice.Category;
import org.crier.model.notice.Facts;
import org.crier.model.notice.Notice;
import org.crier.model.notice.NoticeAttachment;
import org.crier.model.notice.Student;
import org.crier.runtime.access.Tokens;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/api/notices")
@Produces(MediaType.APPLICATION_JSON)
public class NoticesResource {
    /**
     * @param title as it was typed, which can name a student, so for an admin only
     * @param later a line of plain text for each thing that has changed since it was published
     */
    public record ListedNotice(
            String id,
            String threadId,
            String headline,
            @Nullable String title,
            Category category,
            Instant publishedAt,
            Facts facts,
            List<String> later) {}

    /**
     * @param html Telegram HTML
     * @param students for an admin only, as are the title, the files and any names in the text
     */
    public record WholeNotice(
            String id,
            String threadId,
            boolean superseded,
            String source,
            String headline,
            @Nullable String title,
            Category category,
            Instant publishedAt,
            Facts facts,
            List<String> later,
            String html,
            int studentCount,
            @Nullable List<Student> students,
            @Nullable List<NoticeAttachment> files) {}

    private final NoticeRepository notices;
    private final NoticeFileDownloads downloads;
    private final WholeNoticeLimit wholeNotices;
    private final ApiCaller caller;

    NoticesResource(
            NoticeRepository notices, NoticeFileDownloads downloads, WholeNoticeLimit wholeNotices, ApiCaller caller) {
        this.wholeNotices = wholeNotices;
        this.downloads = downloads;
        this.notices = notices;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "Current notices, newest first; an admin's search also covers student lists")
    public Paged<ListedNotice> list(@BeanParam NoticeFilterParams filter, @BeanParam PagingParams paging) {
        caller.requireReader();
        boolean admin = caller.admin();
        Page<NoticeSummary> found = notices.search(filter.query(), paging.page(), paging.size(), caller.viewer());
        return paging.of(
                found.items().stream()
                        .map(notice -> new ListedNotice(
                                notice.id(),
                                notice.threadId(),
                                notice.headline(),
                                admin ? notice.title() : null,
                                notice.category(),
                                notice.publishedAt(),
                                notice.facts(),
                                notice.later()))
                        .toList(),
                found.total());
    }

    @GET
    @Path("{id}")
    @Operation(summary = "One notice; its students are listed for an admin only")
    public WholeNotice get(@RestPath String id) {
        caller.requireReader();
        boolean admin = caller.admin();
        ShownNotice shown = wholeNotices
                .inTurn(() -> notices.get(id, caller.viewer()))
                .orElseThrow(() -> ApiException.notFound("notice"));
        Notice notice = shown.notice();
        return new WholeNotice(
                notice.id(),
                notice.threadId(),
                notice.superseded(),
                notice.source(),
                notice.headline(),
                admin ? notice.title() : null,
                notice.category(),
                notice.publishedAt(),
                notice.facts(),
                shown.later(),
                notice.fullText(),
                shown.studentCount(),
                admin ? notice.students() : null,
                admin ? notice.files() : null);
    }

    @GET
    @Path("{id}/files/{file}")
    @RolesAllowed(Tokens.ADMIN)
    @Operation(summary = "A file of a notice")
    public Response file(@RestPath String id, @RestPath String file) {
        return downloads.of(id, file, caller.viewer());
    }
}
