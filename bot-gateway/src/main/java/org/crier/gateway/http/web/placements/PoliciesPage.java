package org.crier.gateway.http.web.placements;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.crier.gateway.college.policies.PolicyRepository;
import org.crier.gateway.http.web.PageRenderer;
import org.crier.gateway.http.web.Visitor;
import org.crier.gateway.http.web.VisitorResolver;
import org.crier.gateway.http.web.parts.DateLabels;
import org.crier.gateway.http.web.parts.HtmlSanitizer;
import org.crier.gateway.http.web.parts.ViewOption;
import org.crier.gateway.people.Access;
import org.crier.kit.rest.ApiException;
import org.crier.model.placement.Policy;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The policy of the year that is asked for, else of the visitor's own batch, else the latest. */
@Path("/policies")
public class PoliciesPage {
    public record PolicyView(List<ViewOption> years, String title, String updated, HtmlSanitizer.Article article) {}

    private final PolicyRepository policies;
    private final VisitorResolver visitors;
    private final PageRenderer pages;
    private final DateLabels dates;

    PoliciesPage(PolicyRepository policies, VisitorResolver visitors, PageRenderer pages, DateLabels dates) {
        this.policies = policies;
        this.visitors = visitors;
        this.pages = pages;
        this.dates = dates;
    }

    @GET
    public Response show(@RestQuery @Nullable String year) {
        Visitor visitor = visitors.viewing(Access.STUDENT);
        List<Policy> all = policies.latestFirst();
        if (all.isEmpty()) {
            return pages.show("policies", new PolicyView(List.of(), "", "", HtmlSanitizer.markdown("")));
        }
        String wanted = year == null ? String.valueOf(visitor.profile().batch()) : year;
        Policy policy = all.stream()
                .filter(each -> String.valueOf(each.id()).equals(wanted))
                .findFirst()
                .or(() -> year == null ? Optional.of(all.get(0)) : Optional.empty())
                .orElseThrow(() -> ApiException.notFound("policy"));
        List<ViewOption> years = all.stream()
                .map(each -> new ViewOption(
                        "/policies?year=" + each.id(), "Batch of " + each.id(), each.id() == policy.id()))
                .toList();
        return pages.show(
                "policies",
                new PolicyView(
                        years,
                        policy.title(),
                        dates.exact(policy.updatedAt()),
                        HtmlSanitizer.markdown(policy.content())));
    }
}
