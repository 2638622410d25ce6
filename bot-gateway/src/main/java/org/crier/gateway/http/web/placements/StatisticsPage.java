package org.crier.gateway.http.web.placements;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.Objects;
import org.crier.gateway.college.statistics.PlacementStats;
import org.crier.gateway.college.statistics.Statistics;
import org.crier.gateway.college.statistics.StatsFilter;
import org.crier.gateway.http.api.StatsFilterParams;
import org.crier.gateway.http.web.PageRenderer;
import org.crier.gateway.http.web.VisitorResolver;
import org.crier.gateway.people.Access;

@Path("/statistics")
public class StatisticsPage {
    private final PlacementStats placements;
    private final VisitorResolver visitors;
    private final PageRenderer pages;

    StatisticsPage(PlacementStats placements, VisitorResolver visitors, PageRenderer pages) {
        this.placements = placements;
        this.visitors = visitors;
        this.pages = pages;
    }

    @GET
    public Response show(@BeanParam StatsFilterParams query, @Context UriInfo address) {
        StatsFilter filter = query.filter();
        // A search can single out one student's pay.
        visitors.viewing(filter.search().isEmpty() ? Access.STUDENT : Access.ADMIN);
        Statistics statistics = placements.statistics(filter);
        String export = "/statistics/placements.csv?"
                + Objects.toString(address.getRequestUri().getRawQuery(), "");
        return pages.show(
                "statistics",
                StatisticsView.of(
                        statistics,
                        filter,
                        placements.official(statistics.batch()).orElse(null),
                        export));
    }

    @GET
    @Path("placements.csv")
    public Response export(@BeanParam StatsFilterParams query) {
        visitors.signedIn(Access.ADMIN);
        return PageRenderer.csv(placements.csv(query.filter()));
    }
}
