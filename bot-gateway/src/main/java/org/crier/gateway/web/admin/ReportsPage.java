package org.crier.gateway.web.admin;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.crier.gateway.api.Broadcasts;
import org.crier.gateway.api.Paged;
import org.crier.gateway.api.Paging;
import org.crier.gateway.bot.Access;
import org.crier.gateway.users.Users;
import org.crier.gateway.web.Pages;
import org.crier.gateway.web.Visits;
import org.crier.gateway.web.parts.Address;
import org.crier.gateway.web.parts.Dates;
import org.crier.gateway.web.parts.Pager;
import org.crier.gateway.web.parts.Tag;
import org.crier.model.delivery.DeliveryReport;
import org.crier.model.delivery.Outcome;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Who got what. */
@Path("/admin/reports")
public class ReportsPage {
    public record ReportList(String words, List<Progress> messages, Pager pager, int pause) {}

    public record ChannelRow(String name, DeliveryReport.Tally tally) {}

    public record Missed(String who, String channel, Tag outcome, String reason) {}

    /** @param retriable how many deliveries a retry would send again */
    public record ReportView(
            Progress progress,
            String started,
            @Nullable String noticeId,
            List<ChannelRow> channels,
            List<Missed> missed,
            int retriable,
            boolean retried,
            int pause) {}

    private final Users users;
    private final Broadcasts broadcasts;
    private final Visits visits;
    private final Pages pages;
    private final Dates dates;

    ReportsPage(Broadcasts broadcasts, Users users, Visits visits, Pages pages, Dates dates) {
        this.users = users;
        this.broadcasts = broadcasts;
        this.visits = visits;
        this.pages = pages;
        this.dates = dates;
    }

    @GET
    public Response list(@RestQuery @Nullable String q, @BeanParam Paging paging) {
        visits.signedIn(Access.ADMIN);
        Paged<DeliveryReport> page = broadcasts.page(q, paging);
        List<Progress> messages =
                page.items().stream().map(report -> Progress.of(report, dates)).toList();
        return pages.show(
                "admin/reports",
                new ReportList(
                        Objects.toString(q, ""),
                        messages,
                        Pager.of(page, Address.of("/admin/reports").with("q", q)),
                        Progress.pause(messages)));
    }

    @GET
    @Path("{id}")
    public Response report(@RestPath String id, @RestQuery boolean retried) {
        visits.signedIn(Access.ADMIN);
        DeliveryReport report = broadcasts.get(id);
        Progress progress = Progress.of(report, dates);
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
                        report.recalled() ? 0 : Progress.sum(report, DeliveryReport.Tally::failed),
                        retried,
                        Progress.pause(List.of(progress))));
    }

    @POST
    @Path("{id}/retry")
    public Response retry(@RestPath String id, @RestForm @Nullable String csrf) {
        broadcasts.retry(id, visits.submitting(Access.ADMIN, csrf).actor());
        return Pages.goTo("/admin/reports/" + Address.segment(id) + "?retried=true");
    }

    private List<Missed> missed(List<DeliveryReport.Miss> misses) {
        Map<Long, String> names =
                users.names(misses.stream().map(DeliveryReport.Miss::chatId).toList());
        return misses.stream()
                .map(miss -> new Missed(
                        Optional.ofNullable(names.get(miss.chatId()))
                                .filter(name -> !name.isBlank())
                                .orElse("Chat " + miss.chatId()),
                        miss.channelId().label(),
                        new Tag(
                                miss.outcome().wireName(),
                                miss.outcome() == Outcome.FAILED ? Tag.Tone.BAD : Tag.Tone.PLAIN),
                        miss.reason()))
                .toList();
    }
}
