package org.crier.gateway.http.api;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.crier.gateway.school.roster.file.ColumnMeaning;
import org.crier.gateway.school.roster.upload.HeadingRepository;
import org.crier.model.InvalidInput;
import org.crier.runtime.access.Tokens;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

@Path("/api/roster/headings")
@RolesAllowed(Tokens.ADMIN)
@Produces(MediaType.APPLICATION_JSON)
public class RosterHeadingsResource {
    public record HeadingMeaning(String heading, ColumnMeaning holds) {
        public HeadingMeaning {
            InvalidInput.required(heading, "heading");
            InvalidInput.required(holds, "holds");
        }
    }

    private final HeadingRepository headings;

    RosterHeadingsResource(HeadingRepository headings) {
        this.headings = headings;
    }

    @GET
    @Operation(summary = "What admins have said that the columns of roster files hold")
    public List<HeadingMeaning> list() {
        return headings.listAll().stream()
                .map(known -> new HeadingMeaning(known.heading(), known.holds()))
                .toList();
    }

    @POST
    @Operation(summary = "Say what the column under one heading holds, for every later roster file")
    public List<HeadingMeaning> remember(@Nullable HeadingMeaning meaning) {
        HeadingMeaning given = InvalidInput.required(meaning, "a heading and what it holds");
        headings.remember(given.heading(), given.holds());
        return list();
    }
}
