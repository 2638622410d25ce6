package org.crier.gateway.http.api;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.util.Objects;
import org.crier.gateway.admin.writing.ScheduledNoticeRepository;
import org.crier.gateway.admin.writing.WritingService;
import org.crier.kit.rest.ApiException;
import org.crier.kit.store.RecordRepository;
import org.crier.model.notice.FormatterApi;
import org.crier.model.notice.RawNotice;
import org.crier.model.notice.ScheduledNotice;
import org.crier.runtime.access.Tokens;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/scheduled")
@RolesAllowed({Tokens.PUBLISHER, Tokens.ADMIN})
@Produces(MediaType.APPLICATION_JSON)
public class ScheduleResource {
    public record Waiting(String key, String id, String source, Instant sendAt) {}

    private final ScheduledNoticeRepository schedule;
    private final WritingService writing;
    private final ApiCaller caller;

    ScheduleResource(ScheduledNoticeRepository schedule, WritingService writing, ApiCaller caller) {
        this.schedule = schedule;
        this.writing = writing;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "The notices that wait for their sendAt, soonest first")
    public Paged<Waiting> list(@BeanParam PagingParams paging) {
        RecordRepository.Slice<ScheduledNotice> found = schedule.waiting(paging.offset(), paging.size());
        return paging.of(found.items().stream().map(ScheduleResource::waiting).toList(), found.total());
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Cancel a notice that waits, by its key")
    public FormatterApi.NoticeRef cancel(@RestPath String id) {
        if (!writing.cancel(id, caller.actor())) {
            throw ApiException.notFound("scheduled notice");
        }
        return new FormatterApi.NoticeRef(id);
    }

    private static Waiting waiting(ScheduledNotice scheduled) {
        RawNotice notice = Objects.requireNonNull(scheduled.notice());
        return new Waiting(scheduled.id(), notice.id(), notice.source(), scheduled.sendAt());
    }
}
