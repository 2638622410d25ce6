package org.crier.gateway.http.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import org.crier.gateway.college.notices.Opening;
import org.crier.gateway.college.notices.OpeningFinder;
import org.crier.kit.rest.ApiException;
import org.crier.model.InvalidInput;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/jobs")
@Produces(MediaType.APPLICATION_JSON)
public class JobsResource {
    public record ListedJob(
            String id, boolean open, @JsonUnwrapped Opening opening) {}

    private final OpeningFinder openings;
    private final WholeNoticeLimit wholeNotices;
    private final ApiCaller caller;
    private final Clock clock;

    JobsResource(OpeningFinder openings, WholeNoticeLimit wholeNotices, ApiCaller caller, Clock clock) {
        this.wholeNotices = wholeNotices;
        this.openings = openings;
        this.caller = caller;
        this.clock = clock;
    }

    @GET
    @Operation(summary = "Jobs by deadline; status is open (the default), closed or all")
    public Paged<ListedJob> list(
            @RestQuery @Nullable String q, @RestQuery @Nullable String status, @BeanParam PagingParams paging) {
        caller.requireReader();
        String wanted = Objects.toString(status, "open");
        InvalidInput.unless(wanted.matches("open|closed|all"), "status must be open, closed or all");
        SearchWords words = SearchWords.of(q);
        List<Opening> found = wanted.equals("open")
                ? openings.open(caller.viewer())
                : wholeNotices.inTurn(() -> openings.all(caller.viewer()));
        return paging.cut(found.stream()
                .filter(job -> words.foundIn(job.name(), job.location()))
                .map(this::listed)
                .filter(job -> wanted.equals("all") || job.open() == wanted.equals("open"))
                .toList());
    }

    @GET
    @Path("{id}")
    @Operation(summary = "One job")
    public ListedJob get(@RestPath String id) {
        caller.requireReader();
        return listed(openings.get(id, caller.viewer()).orElseThrow(() -> ApiException.notFound("job")));
    }

    private ListedJob listed(Opening job) {
        return new ListedJob(job.id(), job.openAt(clock.instant()), job);
    }
}
