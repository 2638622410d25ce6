package org.crier.gateway.http.api;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.SecurityContext;
import java.util.List;
import java.util.UUID;
import org.crier.gateway.audit.Actor;
import org.crier.gateway.school.roster.edit.CustodyChoiceService;
import org.crier.kit.rest.ApiException;
import org.crier.kit.rest.ErrorCode;
import org.crier.model.InvalidInput;
import org.crier.runtime.access.Tokens;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

@Path("/api/roster/held")
@RolesAllowed(Tokens.ADMIN)
@Produces(MediaType.APPLICATION_JSON)
public class HeldContactsResource {
    /**
     * @param id changes with the words and with each choice, so that a choice counts only for what was read
     * @param state waiting, linked or barred
     * @param stillHearsAbout the other students to whom a contact is linked who is kept from this one
     */
    public record HeldContact(
            String id,
            String student,
            String contact,
            List<String> words,
            String state,
            List<String> stillHearsAbout) {}

    public record ContactChoice(String id, Boolean link) {
        public ContactChoice {
            InvalidInput.required(id, "id");
            InvalidInput.required(link, "link");
        }
    }

    private final CustodyChoiceService choices;

    HeldContactsResource(CustodyChoiceService choices) {
        this.choices = choices;
    }

    @GET
    @Operation(summary = "The contacts whom a roster file's words about custody have held back, with those words")
    public List<HeldContact> list() {
        return choices.families().stream()
                .flatMap(family -> family.contacts().stream()
                        .map(contact -> new HeldContact(
                                contact.key(),
                                family.child().label(),
                                contact.adult().name(),
                                family.words(),
                                contact.state(),
                                family.stillHeardAbout(contact))))
                .toList();
    }

    @POST
    @Operation(summary = "Link one such contact to the child, or bar them")
    public List<HeldContact> choose(@Nullable ContactChoice choice, @Context SecurityContext caller) {
        ContactChoice given = InvalidInput.required(choice, "an id and whether to link");
        Actor actor = Actor.client(caller.getUserPrincipal().getName());
        if (choices.choose(given.id(), given.link(), UUID.randomUUID().toString(), actor)
                .isEmpty()) {
            throw new ApiException(ErrorCode.CONFLICT, CustodyChoiceService.OUTDATED);
        }
        return list();
    }
}
