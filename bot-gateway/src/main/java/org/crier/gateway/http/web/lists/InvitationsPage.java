package org.crier.gateway.http.web.lists;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.Supplier;
import org.crier.gateway.admin.students.StudentListService;
import org.crier.gateway.audit.Actor;
import org.crier.gateway.audit.AuditLog;
import org.crier.gateway.http.limits.MemoryHeavy;
import org.crier.gateway.http.web.PageRenderer;
import org.crier.gateway.http.web.VisitorResolver;
import org.crier.gateway.people.Access;
import org.crier.gateway.school.invites.InviteCommands;
import org.crier.gateway.school.invites.InviteService;
import org.crier.gateway.school.invites.QrSheet;

/** Hands out everyone's links: as slips to print for those who have not joined, or as a table for a mail merge. */
@Path("/admin/invitations")
@MemoryHeavy
public class InvitationsPage {
    private final InviteService invites;
    private final StudentListService students;
    private final AuditLog audit;
    private final VisitorResolver visitors;
    private final PageRenderer pages;

    InvitationsPage(
            InviteService invites,
            StudentListService students,
            AuditLog audit,
            VisitorResolver visitors,
            PageRenderer pages) {
        this.invites = invites;
        this.students = students;
        this.audit = audit;
        this.visitors = visitors;
        this.pages = pages;
    }

    @GET
    @Path("roster")
    public Response rosterSlips() {
        return pages.printable(QrSheet.html(exported("the roster's invitations", invites::all).stream()
                .filter(issued -> !issued.member().joined())
                .toList()));
    }

    @GET
    @Path("roster.csv")
    public Response rosterTable() {
        return PageRenderer.csv(InviteCommands.table(exported("the roster's links", invites::all))
                .csv());
    }

    @GET
    @Path("students")
    public Response studentSlips() {
        return pages.printable(QrSheet.of(exported("the students' invitations", students::invites).stream()
                .filter(invite -> !invite.joined())
                .map(invite -> new QrSheet.Slip(invite.name(), invite.enrollment(), "", invite.link()))
                .toList()));
    }

    @GET
    @Path("students.csv")
    public Response studentTable() {
        return PageRenderer.csv(StudentListService.table(exported("the students' links", students::invites))
                .csv());
    }

    private <T> List<T> exported(String what, Supplier<List<T>> links) {
        Actor actor = visitors.signedIn(Access.ADMIN).actor();
        List<T> all = links.get();
        audit.record(actor, "exported", what);
        return all;
    }
}
