package org.crier.gateway.http.web.admin;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.crier.gateway.http.api.Paged;
import org.crier.gateway.http.api.PagingParams;
import org.crier.gateway.http.api.SearchWords;
import org.crier.gateway.http.web.PageRenderer;
import org.crier.gateway.http.web.VisitorResolver;
import org.crier.gateway.http.web.parts.ChartBar;
import org.crier.gateway.http.web.parts.DateLabels;
import org.crier.gateway.http.web.parts.FactList;
import org.crier.gateway.http.web.parts.PageAddress;
import org.crier.gateway.http.web.parts.PageLinks;
import org.crier.gateway.http.web.parts.Tag;
import org.crier.gateway.http.web.parts.ViewOption;
import org.crier.gateway.people.Access;
import org.crier.gateway.school.roster.MembershipService;
import org.crier.gateway.school.roster.RosterMember;
import org.crier.model.InvalidInput;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The parents and staff of the roster, and who of them has joined. */
@Path("/admin/roster")
public class RosterPage {
    public record MemberRow(String name, String about, Tag state) {}

    public record RosterView(
            String words,
            String show,
            boolean imported,
            long joined,
            int everyone,
            long percent,
            List<ViewOption> filters,
            List<MemberRow> members,
            PageLinks pager) {}

    private final MembershipService membership;
    private final VisitorResolver visitors;
    private final PageRenderer pages;
    private final DateLabels dates;

    RosterPage(MembershipService membership, VisitorResolver visitors, PageRenderer pages, DateLabels dates) {
        this.membership = membership;
        this.visitors = visitors;
        this.pages = pages;
        this.dates = dates;
    }

    @GET
    public Response show(
            @RestQuery @Nullable String q,
            @RestQuery @Nullable String show,
            @RestQuery boolean imported,
            @BeanParam PagingParams paging) {
        visitors.signedIn(Access.ADMIN);
        String wanted = Objects.toString(show, "");
        InvalidInput.unless(wanted.matches("(joined|waiting)?"), "show must be joined or waiting");
        SearchWords words = SearchWords.of(q);
        List<RosterMember> everyone = membership.members();
        long joined = everyone.stream().filter(RosterMember::joined).count();
        Paged<RosterMember> page = paging.cut(everyone.stream()
                .filter(member -> wanted.isEmpty() || member.joined() == wanted.equals("joined"))
                .filter(member -> words.foundIn(member.label(), member.classes()))
                .sorted(Comparator.comparing(member -> member.adult().name(), String.CASE_INSENSITIVE_ORDER))
                .toList());
        PageAddress here = PageAddress.of("/admin/roster").with("q", q);
        List<ViewOption> filters = Stream.of(
                        Map.entry("", "Everyone"), Map.entry("waiting", "Not joined"), Map.entry("joined", "Joined"))
                .map(filter -> new ViewOption(
                        here.with("show", filter.getKey()).href(),
                        filter.getValue(),
                        filter.getKey().equals(wanted)))
                .toList();
        return pages.show(
                "admin/roster",
                new RosterView(
                        Objects.toString(q, ""),
                        wanted,
                        imported,
                        joined,
                        everyone.size(),
                        ChartBar.share((double) joined, everyone.size()),
                        filters,
                        page.items().stream().map(this::row).toList(),
                        PageLinks.of(page, here.with("show", wanted))));
    }

    private MemberRow row(RosterMember member) {
        Instant since = member.inviteState().joinedAt();
        String role = member.adult().roleName()
                + (member.students().isEmpty() ? "" : " of " + String.join(", ", member.students()));
        return new MemberRow(
                member.adult().name(),
                FactList.line(
                        role,
                        String.join(", ", member.classes()),
                        member.joined() && since != null ? "joined " + dates.ago(since) : null),
                member.joined() ? new Tag("Joined", Tag.Tone.GOOD) : new Tag("Not joined", Tag.Tone.WARN));
    }
}
