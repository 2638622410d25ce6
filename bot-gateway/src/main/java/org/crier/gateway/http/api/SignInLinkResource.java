package org.crier.gateway.http.api;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.crier.gateway.people.signin.SessionService;
import org.crier.model.InvalidInput;
import org.crier.runtime.access.Tokens;
import org.jspecify.annotations.Nullable;

/** Gives the launcher the link that it prints for the first admin. */
@Path("/internal/web/sign-in")
@Produces(MediaType.APPLICATION_JSON)
public class SignInLinkResource {
    public record Wish(@Nullable Long chatId) {}

    public record Link(String url) {}

    private final SessionService sessions;

    SignInLinkResource(SessionService sessions) {
        this.sessions = sessions;
    }

    @POST
    @RolesAllowed(Tokens.SERVICE)
    public Link create(Wish wish) {
        Long chatId = InvalidInput.required(wish, "a body").chatId();
        return new Link(sessions.newLink(InvalidInput.required(chatId, "chatId")));
    }
}
