package org.crier.gateway.http.api;

import com.fasterxml.jackson.databind.PropertyNamingStrategies.SnakeCaseStrategy;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.crier.gateway.audit.ExportTable;
import org.crier.gateway.college.statistics.PlacementStats;
import org.crier.gateway.college.statistics.PlacementTotals;
import org.crier.gateway.college.statistics.PlacementsCsv;
import org.crier.gateway.college.statistics.Statistics;
import org.crier.gateway.college.statistics.StatsFilter;
import org.crier.gateway.college.statistics.UsageStats;
import org.crier.kit.rest.ApiException;
import org.crier.kit.rest.ErrorCode;
import org.crier.model.placement.OfficialSnapshot;
import org.crier.runtime.access.Tokens;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** Figures are open to anyone. Whatever names a student, or could single one out, needs an admin's token. */
@Path("/api/stats")
@Produces(MediaType.APPLICATION_JSON)
public class StatsResource {
    @JsonNaming(SnakeCaseStrategy.class)
    public record AllStats(
            PlacementTotals placementStats, UsageStats.NoticeCounts noticeStats, UsageStats.UserCounts userStats) {}

    public record Summary(Statistics statistics, OfficialSnapshot.@Nullable Batch official) {}

    private final PlacementStats placements;
    private final UsageStats usage;
    private final SecurityIdentity caller;

    StatsResource(PlacementStats placements, UsageStats usage, SecurityIdentity caller) {
        this.placements = placements;
        this.usage = usage;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "Totals of placements, notices and users")
    public AllStats all() {
        return new AllStats(placements(), notices(), users());
    }

    @GET
    @Path("placements")
    @Operation(summary = "Totals of every offer; the students are listed for an admin only")
    public PlacementTotals placements() {
        return placements.totals(caller.hasRole(Tokens.ADMIN));
    }

    @GET
    @Path("notices")
    @Operation(summary = "Notices by category")
    public UsageStats.NoticeCounts notices() {
        return usage.notices();
    }

    @GET
    @Path("users")
    @Operation(summary = "Active and inactive users")
    public UsageStats.UserCounts users() {
        return usage.users();
    }

    @GET
    @Path("summary")
    @Operation(summary = "A batch's figures overall and by branch, company and month; search is for an admin only")
    public Summary summary(@BeanParam StatsFilterParams query) {
        StatsFilter filter = query.filter();
        if (!filter.search().isEmpty() && !caller.hasRole(Tokens.ADMIN)) {
            throw new ApiException(
                    caller.isAnonymous() ? ErrorCode.UNAUTHORIZED : ErrorCode.FORBIDDEN,
                    "search can single out a student, so it needs an admin token");
        }
        Statistics statistics = placements.statistics(filter);
        return new Summary(statistics, placements.official(statistics.batch()).orElse(null));
    }

    @GET
    @Path("export.csv")
    @RolesAllowed(Tokens.ADMIN)
    @Produces(ExportTable.CSV_TYPE)
    @Operation(summary = "A row for each offer to a student")
    public Response export(@BeanParam StatsFilterParams query) {
        return Response.ok(placements.csv(query.filter()))
                .header("Content-Disposition", "attachment; filename=" + PlacementsCsv.FILE_NAME)
                .header("Cache-Control", "no-store")
                .build();
    }
}
