package org.crier.gateway.http.api;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import org.crier.gateway.audit.AuditLog;
import org.crier.gateway.http.limits.TokenRevocationService;
import org.crier.model.InvalidInput;
import org.crier.runtime.access.Tokens;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

@Path("/api/tokens/revoke")
@Produces(MediaType.APPLICATION_JSON)
public class TokensResource {
    public record Revocation(@Nullable String token) {}

    public record Revoked(boolean success, String id, String subject, Instant expiresAt) {}

    private final TokenRevocationService revocations;
    private final AuditLog audit;
    private final ApiCaller caller;

    TokensResource(TokenRevocationService revocations, AuditLog audit, ApiCaller caller) {
        this.revocations = revocations;
        this.audit = audit;
        this.caller = caller;
    }

    @POST
    @RolesAllowed(Tokens.ADMIN)
    @Operation(summary = "Revoke a token for good")
    public Revoked revoke(Revocation wish) {
        TokenRevocationService.Token token = revocations.revoke(
                InvalidInput.required(InvalidInput.required(wish, "token").token(), "token"));
        audit.record(token.id(), caller.actor(), "revoked", "the token " + token.id() + " of " + token.subject());
        return new Revoked(true, token.id(), token.subject(), token.expiresAt());
    }
}
