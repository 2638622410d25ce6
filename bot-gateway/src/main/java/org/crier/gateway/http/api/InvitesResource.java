package org.crier.gateway.http.api;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.SecurityContext;
import java.util.List;
import org.crier.gateway.audit.Actor;
import org.crier.gateway.audit.AuditLog;
import org.crier.gateway.bot.screens.Words;
import org.crier.gateway.http.limits.MemoryHeavy;
import org.crier.gateway.school.invites.InviteService;
import org.crier.gateway.school.roster.RosterMember;
import org.crier.model.people.Role;
import org.crier.runtime.access.Tokens;
import org.jboss.resteasy.reactive.NoCache;

@Path("/api/roster/invites")
@MemoryHeavy
public class InvitesResource {
    public record InviteRow(String name, Role role, List<String> students, String link, boolean joined) {}

    private final InviteService invites;
    private final AuditLog audit;

    InvitesResource(InviteService invites, AuditLog audit) {
        this.invites = invites;
        this.audit = audit;
    }

    @GET
    @NoCache
    @RolesAllowed(Tokens.ADMIN)
    @Produces(MediaType.APPLICATION_JSON)
    public List<InviteRow> list(@Context SecurityContext caller) {
        List<InviteRow> rows = invites.all().stream()
                .map(issued -> row(issued.member(), issued.link()))
                .toList();
        audit.record(
                Actor.client(caller.getUserPrincipal().getName()), "exported", Words.count(rows.size(), "invite link"));
        return rows;
    }

    private static InviteRow row(RosterMember member, String link) {
        return new InviteRow(member.adult().name(), member.adult().role(), member.students(), link, member.joined());
    }
}
