package org.crier.gateway.http.web.admin;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.crier.gateway.audit.AuditLog;
import org.crier.gateway.http.api.PagingParams;
import org.crier.gateway.http.web.PageRenderer;
import org.crier.gateway.http.web.VisitorResolver;
import org.crier.gateway.http.web.parts.DateLabels;
import org.crier.gateway.http.web.parts.PageAddress;
import org.crier.gateway.http.web.parts.PageLinks;
import org.crier.gateway.people.Access;

@Path("/admin/audit")
public class AuditPage {
    public record AuditRow(String who, String action, String detail, String when) {}

    public record AuditView(List<AuditRow> deeds, PageLinks pager) {}

    private final AuditLog audit;
    private final VisitorResolver visitors;
    private final PageRenderer pages;
    private final DateLabels dates;

    AuditPage(AuditLog audit, VisitorResolver visitors, PageRenderer pages, DateLabels dates) {
        this.audit = audit;
        this.visitors = visitors;
        this.pages = pages;
        this.dates = dates;
    }

    @GET
    public Response show(@BeanParam PagingParams paging) {
        visitors.signedIn(Access.ADMIN);
        AuditLog.Page found = audit.page(paging.offset(), paging.size());
        List<AuditRow> deeds = found.entries().stream()
                .map(entry ->
                        new AuditRow(entry.actor().name(), entry.action(), entry.detail(), dates.exact(entry.at())))
                .toList();
        return pages.show(
                "admin/audit",
                new AuditView(deeds, PageLinks.of(paging.of(deeds, found.total()), PageAddress.of("/admin/audit"))));
    }

    @GET
    @Path("audit.csv")
    public Response export() {
        visitors.signedIn(Access.ADMIN);
        return PageRenderer.csv(audit.export().csv());
    }
}
