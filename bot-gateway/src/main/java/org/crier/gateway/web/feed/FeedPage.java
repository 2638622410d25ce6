package org.crier.gateway.web.feed;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.crier.gateway.api.NoticeFilter;
import org.crier.gateway.api.Paged;
import org.crier.gateway.api.Paging;
import org.crier.gateway.bot.Access;
import org.crier.gateway.lookup.NoticeQuery;
import org.crier.gateway.lookup.NoticeSearch;
import org.crier.gateway.lookup.NoticeSummary;
import org.crier.gateway.lookup.Page;
import org.crier.gateway.web.Pages;
import org.crier.gateway.web.Visitor;
import org.crier.gateway.web.Visits;
import org.crier.gateway.web.parts.Address;
import org.crier.gateway.web.parts.Dates;
import org.crier.gateway.web.parts.Option;
import org.crier.gateway.web.parts.Pager;
import org.crier.kit.rest.ApiException;
import org.crier.model.notice.Category;
import org.crier.model.notice.Notice;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The notices as a list, and one of them in full. */
@Path("/")
public class FeedPage {
    /** What the Python bot answered at the root. */
    public record Status(String status, String version) {}

    public record Feed(
            String words,
            String category,
            List<Option> categories,
            List<Option> companies,
            boolean filtered,
            String count,
            List<Entry> entries,
            Pager pager) {}

    private final NoticeSearch notices;
    private final Visits visits;
    private final Pages pages;
    private final Dates dates;
    private final String version;

    FeedPage(
            NoticeSearch notices,
            Visits visits,
            Pages pages,
            Dates dates,
            @ConfigProperty(name = "quarkus.application.version") String version) {
        this.notices = notices;
        this.visits = visits;
        this.pages = pages;
        this.dates = dates;
        this.version = version;
    }

    @GET
    public Response feed(
            @HeaderParam("Accept") @Nullable String accept, @BeanParam NoticeFilter filter, @BeanParam Paging paging) {
        if (accept != null && accept.contains(MediaType.APPLICATION_JSON) && !accept.contains(MediaType.TEXT_HTML)) {
            return Response.ok(new Status("ok", version), MediaType.APPLICATION_JSON)
                    .build();
        }
        Visitor visitor = visits.viewing(Access.ANYONE);
        if (!visitor.student()) {
            return Pages.goTo(visitor.signedIn() ? "/settings" : "/sign-in");
        }
        NoticeQuery query = filter.query();
        Page<NoticeSummary> found = visitor.signedIn()
                ? notices.search(query, paging.page(), paging.size())
                : notices.searchPublic(query, paging.page(), paging.size());
        Paged<NoticeSummary> page = paging.of(found.items(), found.total());
        String category = query.category() == null ? "" : query.category().wireName();
        Address here = Address.of("/")
                .with("q", query.words())
                .with("category", category)
                .with("company", query.company());
        List<String> companies = notices.companies();
        return pages.show(
                "feed",
                new Feed(
                        query.words(),
                        category,
                        categories(here, category),
                        Option.among(
                                companies,
                                query.company() == null ? List.of() : NoticeSearch.meaning(query.company(), companies)),
                        !query.equals(NoticeQuery.ALL),
                        found.total() + (found.total() == 1 ? " notice" : " notices"),
                        entries(page.items(), visitor),
                        Pager.of(page, here)));
    }

    @GET
    @Path("notices/{id}")
    public Response notice(@RestPath String id) {
        Visitor visitor = visits.viewing(Access.STUDENT);
        Notice notice = notices.findByIdOptional(id).orElseThrow(() -> ApiException.notFound("notice"));
        List<NoticeSummary> related = notices.relatedTo(notice);
        String newer = related.stream()
                .filter(other -> notice.superseded() && other.threadId().equals(notice.threadId()))
                .map(NoticeSummary::id)
                .findFirst()
                .orElse(null);
        return pages.show("notice", NoticeView.of(notice, visitor, newer, entries(related, visitor), dates));
    }

    private List<Entry> entries(List<NoticeSummary> summaries, Visitor visitor) {
        String enrollment = visitor.profile().enrollment();
        Set<String> naming = enrollment == null
                ? Set.of()
                : notices.listing(
                        enrollment, summaries.stream().map(NoticeSummary::id).toList());
        return summaries.stream()
                .map(notice -> Entry.of(notice, naming.contains(notice.id()), dates))
                .toList();
    }

    private static List<Option> categories(Address here, String chosen) {
        return Stream.concat(
                        Stream.of(new Option(here.with("category", null).href(), "All", chosen.isEmpty())),
                        Stream.of(Category.values())
                                .map(category -> new Option(
                                        here.with("category", category.wireName())
                                                .href(),
                                        category.label(),
                                        category.wireName().equals(chosen))))
                .toList();
    }
}
