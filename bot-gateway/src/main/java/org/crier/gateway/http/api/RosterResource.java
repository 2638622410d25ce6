package org.crier.gateway.http.api;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.SecurityContext;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.crier.gateway.audit.Actor;
import org.crier.gateway.http.limits.MemoryHeavy;
import org.crier.gateway.school.roster.upload.ImportSummary;
import org.crier.gateway.school.roster.upload.RosterImport;
import org.crier.model.InvalidInput;
import org.crier.runtime.access.Tokens;
import org.crier.runtime.settings.Env;
import org.jspecify.annotations.Nullable;

@Path("/api/roster")
@MemoryHeavy
public class RosterResource {
    private final RosterImport imports;

    RosterResource(RosterImport imports) {
        this.imports = imports;
    }

    /** The body is a spreadsheet. Whoever is not in it stays, unless {@code remove} is true. */
    @POST
    @RolesAllowed(Tokens.ADMIN)
    @Produces(MediaType.APPLICATION_JSON)
    public ImportSummary upload(
            byte @Nullable [] file,
            @Context jakarta.ws.rs.core.UriInfo address,
            @QueryParam("dryRun") @Nullable String dryRun,
            @QueryParam("remove") @Nullable String remove,
            @Context SecurityContext caller) {
        byte[] content = InvalidInput.required(file, "a spreadsheet as the body");
        boolean removing = flag("remove", remove);
        // A misspelt dryRun must not import for real.
        InvalidInput.unless(
                Set.of("dryRun", "remove")
                        .containsAll(address.getQueryParameters().keySet()),
                "the only parameters are dryRun and remove");
        InvalidInput.unless(
                dryRun != null || !address.getQueryParameters().containsKey("dryRun"), "dryRun must be true or false");
        return flag("dryRun", dryRun)
                ? imports.preview(imports.read(content), removing)
                : imports.apply(
                                imports.read(content),
                                removing,
                                summary -> {},
                                UUID.randomUUID().toString(),
                                Actor.client(caller.getUserPrincipal().getName()))
                        .summary();
    }

    private static boolean flag(String name, @Nullable String value) {
        return value != null && new Env(Map.of(name, value)).flag(name);
    }
}
