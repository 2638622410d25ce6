package org.crier.gateway.http.web.placements;

import io.quarkus.qute.RawString;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.crier.clients.IngestRestClient;
import org.crier.gateway.college.notices.JobMarkRepository;
import org.crier.gateway.college.notices.JobRepository;
import org.crier.gateway.college.notices.Opening;
import org.crier.gateway.college.notices.OpeningFinder;
import org.crier.gateway.college.notices.Viewer;
import org.crier.gateway.http.api.Paged;
import org.crier.gateway.http.api.PagingParams;
import org.crier.gateway.http.api.SearchWords;
import org.crier.gateway.http.web.PageRenderer;
import org.crier.gateway.http.web.Visitor;
import org.crier.gateway.http.web.VisitorResolver;
import org.crier.gateway.http.web.parts.DateLabels;
import org.crier.gateway.http.web.parts.FactList;
import org.crier.gateway.http.web.parts.HtmlSanitizer;
import org.crier.gateway.http.web.parts.PageAddress;
import org.crier.gateway.http.web.parts.PageLinks;
import org.crier.gateway.http.web.parts.Tag;
import org.crier.gateway.http.web.parts.ViewOption;
import org.crier.gateway.people.Access;
import org.crier.kit.rest.ApiException;
import org.crier.kit.rest.ErrorCode;
import org.crier.model.ingest.IngestApi;
import org.crier.model.notice.Detail;
import org.crier.model.people.JobMarks;
import org.crier.model.people.Profile;
import org.crier.model.placement.Job;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Open jobs, the nearest deadline first. */
@Path("/jobs")
public class JobsPage {
    public record JobLine(String id, String name, String line, List<Tag> tags) {}

    public record JobList(String words, List<JobLine> jobs, PageLinks pager) {}

    /** @param description the portal's own words, which are for subscribers, as are the documents */
    public record JobView(
            JobLine job,
            List<Detail> facts,
            List<Detail> criteria,
            List<String> steps,
            @Nullable String link,
            @Nullable String noticeId,
            @Nullable RawString description,
            List<ViewOption> documents) {}

    private final IngestRestClient ingest;
    private final JobRepository jobs;
    private final OpeningFinder openings;
    private final JobMarkRepository marks;
    private final VisitorResolver visitors;
    private final PageRenderer pages;
    private final DateLabels dates;
    private final Clock clock;

    JobsPage(
            OpeningFinder openings,
            JobRepository jobs,
            JobMarkRepository marks,
            @RestClient IngestRestClient ingest,
            VisitorResolver visitors,
            PageRenderer pages,
            DateLabels dates,
            Clock clock) {
        this.clock = clock;
        this.ingest = ingest;
        this.jobs = jobs;
        this.openings = openings;
        this.marks = marks;
        this.visitors = visitors;
        this.pages = pages;
        this.dates = dates;
    }

    @GET
    public Response list(@RestQuery @Nullable String q, @BeanParam PagingParams paging) {
        Visitor visitor = visitors.viewing(Access.STUDENT);
        SearchWords words = SearchWords.of(q);
        Paged<Opening> page = paging.cut(openings.open(visitor.viewer()).stream()
                .filter(job -> words.foundIn(job.name(), job.location()))
                .toList());
        return pages.show(
                "jobs",
                new JobList(
                        Objects.toString(q, ""),
                        lines(page.items(), visitor),
                        PageLinks.of(page, PageAddress.of("/jobs").with("q", q))));
    }

    @GET
    @Path("{id}")
    public Response job(@RestPath String id) {
        Visitor visitor = visitors.viewing(Access.STUDENT);
        Opening job = opening(id, visitor);
        Optional<Job> portal = Optional.ofNullable(visitor.viewer().stranger() ? null : job.jobId())
                .flatMap(jobs::findByIdOptional);
        return pages.show(
                "job",
                new JobView(
                        lines(List.of(job), visitor).get(0),
                        Stream.concat(
                                        new FactList()
                                                        .add("Deadline", due(job))
                                                        .add("Pay", job.pay())
                                                        .add("Location", job.location())
                                                        .add("Posted", job.postedAt(), dates)
                                                        .list()
                                                        .stream(),
                                        portal.stream().flatMap(found -> found.details().stream()))
                                .toList(),
                        job.eligibility() == null ? List.of() : EligibilityFacts.of(job.eligibility()),
                        job.hiringFlow(),
                        job.openAt(clock.instant()) || (job.deadline() == null && job.halt() == null)
                                ? HtmlSanitizer.link(job.link())
                                : null,
                        job.noticeId(),
                        portal.map(found -> Objects.toString(found.description(), "")
                                        + Objects.toString(found.payDetails(), ""))
                                .filter(html -> !html.isBlank())
                                .map(HtmlSanitizer::html)
                                .orElse(null),
                        portal.stream()
                                .flatMap(found -> found.documents().stream())
                                .map(document -> new ViewOption(
                                        PageAddress.of("/jobs/" + id + "/document")
                                                .with("id", document.id())
                                                .href(),
                                        document.name(),
                                        false))
                                .toList()));
    }

    /** The portal's links expire, so one is fetched for each visit. */
    @GET
    @Path("{id}/document")
    public Response document(@RestPath String id, @RestQuery("id") @Nullable String documentId) {
        Visitor visitor = visitors.signedIn(Access.STUDENT);
        if (visitor.viewer().stranger()) {
            throw new ApiException(ErrorCode.FORBIDDEN, Viewer.SUBSCRIBE);
        }
        Opening job = opening(id, visitor);
        return job.documents().stream()
                .filter(document -> document.id().equals(documentId))
                .findFirst()
                .flatMap(document ->
                        ingest.documentLink(new IngestApi.DocumentRef(String.valueOf(job.jobId()), document.id())))
                .map(link -> HtmlSanitizer.link(link.url()))
                .map(PageRenderer::goTo)
                .orElseThrow(() -> ApiException.notFound("document"));
    }

    private Opening opening(String id, Visitor visitor) {
        return openings.get(id, visitor.viewer()).orElseThrow(() -> ApiException.notFound("job"));
    }

    private List<JobLine> lines(List<Opening> list, Visitor visitor) {
        JobMarks own = visitor.signedIn() ? marks.of(visitor.chatId()) : new JobMarks(0, List.of());
        return list.stream()
                .map(job -> line(job, visitor.profile(), own.applied(job.threadId())))
                .toList();
    }

    private JobLine line(Opening job, Profile profile, boolean applied) {
        List<Tag> tags = new ArrayList<>();
        if (job.halt() != null) {
            tags.add(Tag.of(job.halt()));
        } else if (job.deadline() != null) {
            tags.add(dates.deadline(job.deadline(), job.deadlineIsDay()));
        } else if (job.deadlineWords() == null) {
            tags.add(new Tag("No deadline given", Tag.Tone.PLAIN));
        }
        (applied ? Optional.of(new Tag("Applied", Tag.Tone.INFO)) : Tag.of(job.verdict(profile))).ifPresent(tags::add);
        String until = due(job) == null ? null : "by " + due(job);
        return new JobLine(job.id(), job.name(), FactList.line(job.pay(), job.location(), until), tags);
    }

    private @Nullable String due(Opening job) {
        return job.halt() != null
                ? null
                : job.deadline() == null ? job.deadlineWords() : dates.due(job.deadline(), job.deadlineIsDay());
    }
}
