package org.crier.gateway.web.admin;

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
import org.crier.gateway.api.Paged;
import org.crier.gateway.api.Paging;
import org.crier.gateway.api.SearchWords;
import org.crier.gateway.bot.Access;
import org.crier.gateway.roster.Member;
import org.crier.gateway.roster.Membership;
import org.crier.gateway.web.Pages;
import org.crier.gateway.web.Visits;
import org.crier.gateway.web.parts.Address;
import org.crier.gateway.web.parts.Bar;
import org.crier.gateway.web.parts.Dates;
import org.crier.gateway.web.parts.FactList;
import org.crier.gateway.web.parts.Option;
import org.crier.gateway.web.parts.Pager;
import org.crier.gateway.web.parts.Tag;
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
            long joined,
            int everyone,
            long percent,
            List<Option> filters,
            List<MemberRow> members,
            Pager pager) {}

    private final Membership membership;
    private final Visits visits;
    private final Pages pages;
    private final Dates dates;

    RosterPage(Membership membership, Visits visits, Pages pages, Dates dates) {
        this.membership = membership;
        this.visits = visits;
        this.pages = pages;
        this.dates = dates;
    }

    @GET
    public Response show(@RestQuery @Nullable String q, @RestQuery @Nullable String show, @BeanParam Paging paging) {
        visits.signedIn(Access.ADMIN);
        String wanted = Objects.toString(show, "");
        InvalidInput.unless(wanted.matches("(joined|waiting)?"), "show must be joined or waiting");
        SearchWords words = SearchWords.of(q);
        List<Member> everyone = membership.members();
        long joined = everyone.stream().filter(Member::joined).count();
        Paged<Member> page = paging.cut(everyone.stream()
                .filter(member -> wanted.isEmpty() || member.joined() == wanted.equals("joined"))
                .filter(member -> words.foundIn(member.label(), member.classes()))
                .sorted(Comparator.comparing(member -> member.adult().name(), String.CASE_INSENSITIVE_ORDER))
                .toList());
        Address here = Address.of("/admin/roster").with("q", q);
        List<Option> filters = Stream.of(
                        Map.entry("", "Everyone"), Map.entry("waiting", "Not joined"), Map.entry("joined", "Joined"))
                .map(filter -> new Option(
                        here.with("show", filter.getKey()).href(),
                        filter.getValue(),
                        filter.getKey().equals(wanted)))
                .toList();
        return pages.show(
                "admin/roster",
                new RosterView(
                        Objects.toString(q, ""),
                        wanted,
                        joined,
                        everyone.size(),
                        Bar.share((double) joined, everyone.size()),
                        filters,
                        page.items().stream().map(this::row).toList(),
                        Pager.of(page, here.with("show", wanted))));
    }

    private MemberRow row(Member member) {
        Instant since = member.seat().joinedAt();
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
