package org.crier.gateway.web.placements;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.Objects;
import org.crier.gateway.bot.Access;
import org.crier.gateway.stats.FilterQuery;
import org.crier.gateway.stats.PlacementStats;
import org.crier.gateway.stats.Statistics;
import org.crier.gateway.stats.StatsFilter;
import org.crier.gateway.web.Pages;
import org.crier.gateway.web.Visits;

@Path("/statistics")
public class StatisticsPage {
    private final PlacementStats placements;
    private final Visits visits;
    private final Pages pages;

    StatisticsPage(PlacementStats placements, Visits visits, Pages pages) {
        this.placements = placements;
        this.visits = visits;
        this.pages = pages;
    }

    @GET
    public Response show(@BeanParam FilterQuery query, @Context UriInfo address) {
        StatsFilter filter = query.filter();
        // A search can single out one student's pay.
        visits.viewing(filter.search().isEmpty() ? Access.STUDENT : Access.ADMIN);
        Statistics statistics = placements.statistics(filter);
        String export = "/statistics/placements.csv?"
                + Objects.toString(address.getRequestUri().getRawQuery(), "");
        return pages.show(
                "statistics",
                Charts.of(
                        statistics,
                        filter,
                        placements.official(statistics.batch()).orElse(null),
                        export));
    }

    @GET
    @Path("placements.csv")
    public Response export(@BeanParam FilterQuery query) {
        visits.signedIn(Access.ADMIN);
        return Pages.csv(placements.csv(query.filter()));
    }
}
