package org.crier.gateway.http.web.admin;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.crier.gateway.http.api.Paged;
import org.crier.gateway.http.api.PagingParams;
import org.crier.gateway.http.api.ReportEndpointService;
import org.crier.gateway.http.web.PageRenderer;
import org.crier.gateway.http.web.VisitorResolver;
import org.crier.gateway.http.web.parts.DateLabels;
import org.crier.gateway.http.web.parts.PageAddress;
import org.crier.gateway.http.web.parts.PageLinks;
import org.crier.gateway.http.web.parts.Tag;
import org.crier.gateway.people.Access;
import org.crier.gateway.people.UserRepository;
import org.crier.model.delivery.DeliveryReport;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Who got what. */
@Path("/admin/reports")
public class ReportsPage {
    public record ReportList(String words, List<DeliveryProgress> messages, PageLinks pager, int pause) {}

    public record ChannelRow(String name, DeliveryReport.Tally tally) {}

    public record Missed(long chatId, String who, String channel, Tag outcome, String reason) {}

    /** @param retriable how many deliveries a retry would send again */
    public record ReportView(
            DeliveryProgress progress,
            String started,
            @Nullable String noticeId,
            List<ChannelRow> channels,
            List<Missed> missed,
            List<DeliveryReport.LeftOut> leftOut,
            int retriable,
            boolean retried,
            int pause) {}

    private final UserRepository users;
    private final ReportEndpointService broadcasts;
    private final VisitorResolver visitors;
    private final PageRenderer pages;
    private final DateLabels dates;

    ReportsPage(
            ReportEndpointService broadcasts,
            UserRepository users,
            VisitorResolver visitors,
            PageRenderer pages,
            DateLabels dates) {
        this.users = users;
        this.broadcasts = broadcasts;
        this.visitors = visitors;
        this.pages = pages;
        this.dates = dates;
    }

    @GET
    public Response list(@RestQuery @Nullable String q, @BeanParam PagingParams paging) {
        visitors.signedIn(Access.ADMIN);
        Paged<DeliveryReport> page = broadcasts.page(q, paging);
        List<DeliveryProgress> messages = page.items().stream()
                .map(report -> DeliveryProgress.of(report, dates))
                .toList();
        return pages.show(
                "admin/reports",
                new ReportList(
                        Objects.toString(q, ""),
                        messages,
                        PageLinks.of(page, PageAddress.of("/admin/reports").with("q", q)),
                        DeliveryProgress.pause(messages)));
    }

    @GET
    @Path("{id}")
    public Response report(@RestPath String id, @RestQuery boolean retried) {
        visitors.signedIn(Access.ADMIN);
        DeliveryReport report = broadcasts.get(id);
        DeliveryProgress progress = DeliveryProgress.of(report, dates);
        return pages.show(
                "admin/report",
                new ReportView(
                        progress,
                        dates.exact(report.startedAt()),
                        report.noticeId(),
                        report.tallies().stream()
                                .filter(tally -> tally.total() > 0)
                                .map(tally -> new ChannelRow(tally.channelId().label(), tally))
                                .toList(),
                        missed(report.missed()),
                        report.leftOut(),
                        report.recalled() ? 0 : DeliveryProgress.sum(report, DeliveryReport.Tally::failed),
                        retried,
                        DeliveryProgress.pause(List.of(progress))));
    }

    @POST
    @Path("{id}/retry")
    public Response retry(@RestPath String id, @RestForm @Nullable String csrf) {
        broadcasts.retry(id, visitors.submitting(Access.ADMIN, csrf).actor());
        return PageRenderer.goTo("/admin/reports/" + PageAddress.segment(id) + "?retried=true");
    }

    private List<Missed> missed(List<DeliveryReport.Miss> misses) {
        Map<Long, String> names =
                users.names(misses.stream().map(DeliveryReport.Miss::chatId).toList());
        return misses.stream()
                .map(miss -> new Missed(
                        miss.chatId(),
                        Optional.ofNullable(names.get(miss.chatId()))
                                .filter(name -> !name.isBlank())
                                .orElse("Chat " + miss.chatId()),
                        miss.channelId().label(),
                        Tag.of(miss.outcome()),
                        miss.reason()))
                .toList();
    }
}
