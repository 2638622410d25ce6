package org.crier.gateway.http.api;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.UUID;
import org.crier.gateway.admin.students.StudentListService;
import org.crier.gateway.audit.AuditLog;
import org.crier.gateway.bot.screens.Words;
import org.crier.gateway.http.limits.MemoryHeavy;
import org.crier.model.InvalidInput;
import org.crier.runtime.access.Tokens;
import org.crier.runtime.files.Spreadsheet;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.NoCache;
import org.jspecify.annotations.Nullable;

@Path("/api/students")
@RolesAllowed(Tokens.ADMIN)
@Produces(MediaType.APPLICATION_JSON)
@MemoryHeavy
public class StudentsResource {
    private final StudentListService students;
    private final ApiCaller caller;
    private final AuditLog audit;

    StudentsResource(StudentListService students, ApiCaller caller, AuditLog audit) {
        this.students = students;
        this.caller = caller;
        this.audit = audit;
    }

    @POST
    @Operation(summary = "Add to the office's list of students, or update it; the body is a spreadsheet")
    public StudentListService.Imported upload(byte @Nullable [] file) {
        return students.load(
                Spreadsheet.read(InvalidInput.required(file, "a spreadsheet as the body")),
                UUID.randomUUID().toString(),
                caller.actor());
    }

    @GET
    @Path("invites")
    @NoCache
    @Operation(summary = "Each listed student's own link")
    public List<StudentListService.StudentInvite> invites() {
        List<StudentListService.StudentInvite> invites = students.invites();
        audit.record(caller.actor(), "exported", Words.count(invites.size(), "student's link"));
        return invites;
    }
}
