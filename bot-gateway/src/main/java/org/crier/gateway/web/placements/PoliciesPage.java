package org.crier.gateway.web.placements;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.crier.gateway.bot.Access;
import org.crier.gateway.policies.PolicyRepository;
import org.crier.gateway.web.Pages;
import org.crier.gateway.web.Visitor;
import org.crier.gateway.web.Visits;
import org.crier.gateway.web.parts.Dates;
import org.crier.gateway.web.parts.Markup;
import org.crier.gateway.web.parts.Option;
import org.crier.kit.rest.ApiException;
import org.crier.model.placement.Policy;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The policy of the year that is asked for, else of the visitor's own batch, else the latest. */
@Path("/policies")
public class PoliciesPage {
    public record PolicyView(List<Option> years, String title, String updated, Markup.Article article) {}

    private final PolicyRepository policies;
    private final Visits visits;
    private final Pages pages;
    private final Dates dates;

    PoliciesPage(PolicyRepository policies, Visits visits, Pages pages, Dates dates) {
        this.policies = policies;
        this.visits = visits;
        this.pages = pages;
        this.dates = dates;
    }

    @GET
    public Response show(@RestQuery @Nullable String year) {
        Visitor visitor = visits.viewing(Access.STUDENT);
        List<Policy> all = policies.latestFirst();
        if (all.isEmpty()) {
            return pages.show("policies", new PolicyView(List.of(), "", "", Markup.markdown("")));
        }
        String wanted = year == null ? String.valueOf(visitor.profile().batch()) : year;
        Policy policy = all.stream()
                .filter(each -> String.valueOf(each.id()).equals(wanted))
                .findFirst()
                .or(() -> year == null ? Optional.of(all.get(0)) : Optional.empty())
                .orElseThrow(() -> ApiException.notFound("policy"));
        List<Option> years = all.stream()
                .map(each ->
                        new Option("/policies?year=" + each.id(), "Batch of " + each.id(), each.id() == policy.id()))
                .toList();
        return pages.show(
                "policies",
                new PolicyView(
                        years, policy.title(), dates.exact(policy.updatedAt()), Markup.markdown(policy.content())));
    }
}
