package org.crier.gateway.http.web.admin;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.gateway.admin.people.PeopleService;
import org.crier.gateway.college.profile.ProfileField;
import org.crier.gateway.http.api.Paged;
import org.crier.gateway.http.api.PagingParams;
import org.crier.gateway.http.web.PageRenderer;
import org.crier.gateway.http.web.VisitorResolver;
import org.crier.gateway.http.web.parts.DateLabels;
import org.crier.gateway.http.web.parts.FactList;
import org.crier.gateway.http.web.parts.PageAddress;
import org.crier.gateway.http.web.parts.PageLinks;
import org.crier.gateway.http.web.parts.Tag;
import org.crier.gateway.people.Access;
import org.crier.gateway.people.UserSearchRepository;
import org.crier.kit.rest.ApiException;
import org.crier.kit.store.RecordRepository;
import org.crier.model.delivery.DispatcherApi;
import org.crier.model.delivery.Outcome;
import org.crier.model.message.Channel;
import org.crier.model.message.ChannelId;
import org.crier.model.notice.Category;
import org.crier.model.notice.Detail;
import org.crier.model.people.Preferences;
import org.crier.model.people.User;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** "Why did she not get it?" */
@Path("/admin/people")
public class PeoplePage {
    public record PersonRow(long chatId, String name, Tag state, String line) {}

    public record PeopleList(String words, long active, List<PersonRow> people, PageLinks pager) {}

    public record MessageRow(String href, String title, String when, Tag outcome, String reason) {}

    public record PersonView(PersonRow person, List<Detail> facts, List<MessageRow> messages) {}

    private final PeopleService people;
    private final UserSearchRepository users;
    private final VisitorResolver visitors;
    private final PageRenderer pages;
    private final DateLabels dates;

    PeoplePage(
            PeopleService people,
            UserSearchRepository users,
            VisitorResolver visitors,
            PageRenderer pages,
            DateLabels dates) {
        this.people = people;
        this.users = users;
        this.visitors = visitors;
        this.pages = pages;
        this.dates = dates;
    }

    @GET
    public Response list(@RestQuery @Nullable String q, @BeanParam PagingParams paging) {
        visitors.signedIn(Access.ADMIN);
        String words = Objects.toString(q, "");
        RecordRepository.Slice<PeopleService.Summary> found = people.search(words, paging.offset(), paging.size());
        Paged<PersonRow> page =
                paging.of(found.items().stream().map(PeoplePage::row).toList(), found.total());
        return pages.show(
                "admin/people",
                new PeopleList(
                        words,
                        users.countActive(),
                        page.items(),
                        PageLinks.of(page, PageAddress.of("/admin/people").with("q", q))));
    }

    @GET
    @Path("{id}")
    public Response person(@RestPath String id) {
        visitors.signedIn(Access.ADMIN);
        PeopleService.Details details = people.get(id).orElseThrow(() -> ApiException.notFound("person"));
        User user = details.user();
        Preferences wishes = user.preferences();
        FactList facts = new FactList()
                .add("Last active", details.person().lastActiveAt(), dates)
                .add("Subscribed since", user.subscribedAt(), dates)
                .add("Messages received", String.valueOf(details.history().received()))
                .add("Waits for the number", user.claimedNumber());
        Stream.of(ProfileField.values())
                .forEach(field ->
                        facts.add(field.label(), field.shown(user.profile()).orElse(null)));
        facts.add(
                        "Only wants",
                        FactList.line(
                                wishes.onlyMyShortlists() ? "own shortlists" : null,
                                wishes.onlyEligibleJobs() ? "eligible jobs" : null))
                .add(
                        "Categories off",
                        wishes.mutedCategories().stream()
                                .sorted()
                                .map(Category::label)
                                .collect(Collectors.joining(", ")))
                .add("Companies muted", String.join(", ", wishes.mutedCompanies()))
                .add(
                        "Channels off",
                        wishes.mutedChannels().stream()
                                .sorted()
                                .map(Channel::label)
                                .collect(Collectors.joining(", ")));
        return pages.show(
                "admin/person",
                new PersonView(
                        row(details.person()),
                        facts.list(),
                        details.history().recent().stream().map(this::row).toList()));
    }

    private static PersonRow row(PeopleService.Summary person) {
        return new PersonRow(
                person.chatId(),
                person.name(),
                new Tag(person.state(), person.active() ? Tag.Tone.GOOD : Tag.Tone.WARN),
                FactList.line(
                        person.enrollment(),
                        person.username() == null ? null : "@" + person.username(),
                        "chat " + person.chatId()));
    }

    private MessageRow row(DispatcherApi.HistoryEntry entry) {
        Outcome outcome = entry.outcome();
        ChannelId channel = entry.channel();
        return new MessageRow(
                "/admin/reports/" + PageAddress.segment(entry.messageId()),
                entry.title(),
                dates.ago(entry.at()),
                outcome == null ? new Tag("left out", Tag.Tone.PLAIN) : Tag.of(outcome),
                FactList.line(
                        channel == null || channel.equals(ChannelId.TELEGRAM) ? null : channel.label(),
                        entry.reason()));
    }
}
