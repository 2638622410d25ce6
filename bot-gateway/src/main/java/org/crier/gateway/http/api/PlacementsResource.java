package org.crier.gateway.http.api;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import org.crier.gateway.college.policies.PolicyRepository;
import org.crier.gateway.college.statistics.OfferRepository;
import org.crier.gateway.college.statistics.OfficialSnapshotRepository;
import org.crier.kit.rest.ApiException;
import org.crier.kit.store.RecordRepository;
import org.crier.model.placement.Offer;
import org.crier.model.placement.OfficialSnapshot;
import org.crier.model.placement.Policy;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Offers, policies and the institution's own figures. */
@Path("/api")
@Produces(MediaType.APPLICATION_JSON)
public class PlacementsResource {
    /** @param students for an admin only */
    public record ListedOffer(
            String id,
            String company,
            List<Offer.Position> roles,
            List<String> locations,
            @Nullable String joiningDate,
            Instant updatedAt,
            int studentCount,
            @Nullable List<Offer.Placed> students) {}

    private final OfferRepository offers;
    private final PolicyRepository policies;
    private final OfficialSnapshotRepository snapshots;
    private final ApiCaller caller;

    PlacementsResource(
            OfferRepository offers, PolicyRepository policies, OfficialSnapshotRepository snapshots, ApiCaller caller) {
        this.offers = offers;
        this.policies = policies;
        this.snapshots = snapshots;
        this.caller = caller;
    }

    @GET
    @Path("offers")
    @Operation(summary = "Offers by company, latest first; the students are listed for an admin only")
    public Paged<ListedOffer> offers(
            @RestQuery @Nullable String company,
            @RestQuery @Nullable String role,
            @RestQuery @Nullable String location,
            @BeanParam PagingParams paging) {
        caller.requireReader();
        boolean admin = caller.admin();
        return page(
                offers.search(company, role, location, paging.offset(), paging.size()),
                paging,
                offer -> new ListedOffer(
                        offer.id(),
                        offer.company(),
                        offer.roles(),
                        offer.locations(),
                        offer.joiningDate(),
                        offer.updatedAt(),
                        offer.students().size(),
                        admin ? offer.students() : null));
    }

    @GET
    @Path("policies")
    @Operation(summary = "Placement policies, latest graduating year first")
    public Paged<Policy> policies(@RestQuery @Nullable String q, @BeanParam PagingParams paging) {
        caller.requireReader();
        return page(policies.search(q, paging.offset(), paging.size()), paging, policy -> policy);
    }

    @GET
    @Path("policies/{year:\\d{4}}")
    @Operation(summary = "The policy of one graduating year")
    public Policy policy(@RestPath int year) {
        caller.requireReader();
        return policies.findByIdOptional(year).orElseThrow(() -> ApiException.notFound("policy"));
    }

    @GET
    @Path("official")
    @Operation(summary = "Each version of the institution's own placement page, newest first")
    public Paged<OfficialSnapshot> official(@RestQuery @Nullable String batch, @BeanParam PagingParams paging) {
        caller.requireReader();
        return page(snapshots.search(batch, paging.offset(), paging.size()), paging, snapshot -> snapshot);
    }

    private static <T, R> Paged<R> page(RecordRepository.Slice<T> found, PagingParams paging, Function<T, R> shown) {
        return paging.of(found.items().stream().map(shown).toList(), found.total());
    }
}
