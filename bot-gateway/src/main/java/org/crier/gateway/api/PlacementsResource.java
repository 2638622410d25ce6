package org.crier.gateway.api;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Sorts;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.bson.conversions.Bson;
import org.crier.gateway.lookup.NoticeQuery;
import org.crier.kit.rest.ApiException;
import org.crier.model.InvalidInput;
import org.crier.model.placement.Offer;
import org.crier.model.placement.OfficialSnapshot;
import org.crier.model.placement.Policy;
import org.crier.runtime.store.Database;
import org.crier.runtime.store.Store;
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

    private final Database database;
    private final Caller caller;

    PlacementsResource(Database database, Caller caller) {
        this.database = database;
        this.caller = caller;
    }

    @GET
    @Path("offers")
    @Operation(summary = "Offers by company, latest first; the students are listed for an admin only")
    public Paged<ListedOffer> offers(
            @RestQuery @Nullable String company,
            @RestQuery @Nullable String role,
            @RestQuery @Nullable String location,
            @BeanParam Paging paging) {
        caller.requireReader();
        boolean admin = caller.admin();
        Bson filter = Filters.and(
                containing("company", company), containing("roles.role", role), containing("locations", location));
        return page(
                database.offers(),
                filter,
                "updatedAt",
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
    public Paged<Policy> policies(@RestQuery @Nullable String q, @BeanParam Paging paging) {
        caller.requireReader();
        return page(
                database.policies(),
                Filters.or(containing("title", q), containing("content", q)),
                "_id",
                paging,
                policy -> policy);
    }

    @GET
    @Path("policies/{year:\\d{4}}")
    @Operation(summary = "The policy of one graduating year")
    public Policy policy(@RestPath int year) {
        caller.requireReader();
        return database.policies().get(year).orElseThrow(() -> ApiException.notFound("policy"));
    }

    @GET
    @Path("official")
    @Operation(summary = "Each version of the institution's own placement page, newest first")
    public Paged<OfficialSnapshot> official(@RestQuery @Nullable String batch, @BeanParam Paging paging) {
        caller.requireReader();
        return page(
                database.officialSnapshots(),
                containing("batches.name", batch),
                "seenAt",
                paging,
                snapshot -> snapshot);
    }

    private static <T, R> Paged<R> page(
            Store<T> store, Bson filter, String newest, Paging paging, Function<T, R> shown) {
        Bson order = newest.equals("_id") ? Sorts.descending(newest) : Sorts.descending(newest, "_id");
        return paging.of(
                store.find(filter, order, paging.offset(), paging.size()).stream()
                        .map(shown)
                        .toList(),
                store.count(filter));
    }

    private static Bson containing(String field, @Nullable String text) {
        if (text == null || text.isBlank()) {
            return Filters.exists("_id");
        }
        InvalidInput.unless(
                text.length() <= NoticeQuery.LONGEST, "A filter takes at most " + NoticeQuery.LONGEST + " characters");
        return Filters.regex(
                field, Pattern.quote(text.replaceAll("\\p{Cntrl}", " ").strip()), "i");
    }
}
