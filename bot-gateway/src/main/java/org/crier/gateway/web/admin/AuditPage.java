package org.crier.gateway.web.admin;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.crier.gateway.api.Paging;
import org.crier.gateway.audit.Audit;
import org.crier.gateway.bot.Access;
import org.crier.gateway.web.Pages;
import org.crier.gateway.web.Visits;
import org.crier.gateway.web.parts.Address;
import org.crier.gateway.web.parts.Dates;
import org.crier.gateway.web.parts.Pager;

@Path("/admin/audit")
public class AuditPage {
    public record Deed(String who, String action, String detail, String when) {}

    public record AuditView(List<Deed> deeds, Pager pager) {}

    private final Audit audit;
    private final Visits visits;
    private final Pages pages;
    private final Dates dates;

    AuditPage(Audit audit, Visits visits, Pages pages, Dates dates) {
        this.audit = audit;
        this.visits = visits;
        this.pages = pages;
        this.dates = dates;
    }

    @GET
    public Response show(@BeanParam Paging paging) {
        visits.signedIn(Access.ADMIN);
        Audit.Page found = audit.page(paging.offset(), paging.size());
        List<Deed> deeds = found.entries().stream()
                .map(entry -> new Deed(entry.actor().name(), entry.action(), entry.detail(), dates.exact(entry.at())))
                .toList();
        return pages.show(
                "admin/audit",
                new AuditView(deeds, Pager.of(paging.of(deeds, found.total()), Address.of("/admin/audit"))));
    }

    @GET
    @Path("audit.csv")
    public Response export() {
        visits.signedIn(Access.ADMIN);
        return Pages.csv(audit.export().csv());
    }
}
