package org.crier.gateway.http.api;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Objects;
import org.crier.gateway.admin.people.PeopleService;
import org.crier.kit.rest.ApiException;
import org.crier.kit.store.RecordRepository;
import org.crier.model.delivery.DispatcherApi;
import org.crier.runtime.access.Tokens;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/people")
@RolesAllowed(Tokens.ADMIN)
@Produces(MediaType.APPLICATION_JSON)
public class PeopleResource {
    public record PersonHistory(PeopleService.Summary person, long received, List<DispatcherApi.HistoryEntry> recent) {}

    private final PeopleService people;

    PeopleResource(PeopleService people) {
        this.people = people;
    }

    @GET
    @Operation(summary = "People, newest first; q is a name, a user name, an enrollment number or a chat id")
    public Paged<PeopleService.Summary> list(@RestQuery @Nullable String q, @BeanParam PagingParams paging) {
        RecordRepository.Slice<PeopleService.Summary> found =
                people.search(Objects.toString(q, ""), paging.offset(), paging.size());
        return paging.of(found.items(), found.total());
    }

    @GET
    @Path("{id}")
    @Operation(summary = "One person by their chat id, with what became of each recent message")
    public PersonHistory get(@RestPath String id) {
        PeopleService.Details details = people.get(id).orElseThrow(() -> ApiException.notFound("person"));
        return new PersonHistory(
                details.person(),
                details.history().received(),
                details.history().recent());
    }
}
