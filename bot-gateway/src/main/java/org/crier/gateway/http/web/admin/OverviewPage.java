package org.crier.gateway.http.web.admin;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.crier.clients.IngestRestClient;
import org.crier.clients.ServiceClients;
import org.crier.gateway.admin.writing.GroupAnswerService;
import org.crier.gateway.college.notices.DoubtfulNoticeRepository;
import org.crier.gateway.http.api.ReportEndpointService;
import org.crier.gateway.http.web.PageRenderer;
import org.crier.gateway.http.web.VisitorResolver;
import org.crier.gateway.http.web.parts.DateLabels;
import org.crier.gateway.http.web.parts.FactList;
import org.crier.gateway.http.web.parts.Tag;
import org.crier.gateway.http.web.parts.ViewOption;
import org.crier.gateway.http.web.writing.GroupCard;
import org.crier.gateway.http.web.writing.PartCard;
import org.crier.gateway.people.Access;
import org.crier.kit.Outages;
import org.crier.kit.problems.OpenProblems;
import org.crier.kit.text.GroupQuestion;
import org.crier.model.delivery.Problem;
import org.crier.model.ingest.IngestApi;
import org.crier.model.notice.Detail;
import org.crier.model.notice.HeldPart;
import org.crier.runtime.settings.Env;
import org.crier.runtime.settings.Institution;
import org.crier.runtime.settings.Service;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jspecify.annotations.Nullable;

/** Whether all is well. It is most needed when a service is away, so it shows whatever the others can tell. */
@Path("/admin")
public class OverviewPage {
    public record SourceCard(
            String name,
            Tag state,
            List<Detail> facts,
            @Nullable String error,
            String hint) {}

    public record ProblemCard(Problem problem, List<Detail> facts) {}

    /** @param away the services that do not answer */
    public record Overview(
            String away,
            List<GroupCard> questions,
            List<PartCard> parts,
            List<ViewOption> statusWords,
            List<SetupChecklist.Step> steps,
            List<DoubtfulNoticeRepository.Doubtful> doubtful,
            List<IngestApi.Held> heldMail,
            List<ProblemCard> problems,
            List<SourceCard> sources,
            List<DeliveryProgress> messages,
            int pause) {}

    private static final int LATEST = 5;
    private static final Duration QUESTIONS_SHOWN_FOR = Duration.ofDays(30);
    private static final Duration DOUBTS_SHOWN_FOR = Duration.ofDays(7);

    private final ServiceClients clients;
    private final IngestRestClient ingest;
    private final ReportEndpointService broadcasts;
    private final VisitorResolver visitors;
    private final PageRenderer pages;
    private final DateLabels dates;
    private final OpenProblems problems;
    private final SetupChecklist checklist;
    private final DoubtfulNoticeRepository doubts;
    private final GroupAnswerService answers;
    private final boolean school;
    private final Clock clock;

    OverviewPage(
            ServiceClients clients,
            @RestClient IngestRestClient ingest,
            ReportEndpointService broadcasts,
            VisitorResolver visitors,
            PageRenderer pages,
            DateLabels dates,
            OpenProblems problems,
            SetupChecklist checklist,
            DoubtfulNoticeRepository doubts,
            GroupAnswerService answers,
            Env env,
            Clock clock) {
        this.checklist = checklist;
        this.doubts = doubts;
        this.answers = answers;
        this.school = Institution.from(env) == Institution.SCHOOL;
        this.clock = clock;
        this.problems = problems;
        this.clients = clients;
        this.ingest = ingest;
        this.broadcasts = broadcasts;
        this.visitors = visitors;
        this.pages = pages;
        this.dates = dates;
    }

    @GET
    public Response show() {
        visitors.signedIn(Access.ADMIN);
        Set<Service> away = EnumSet.noneOf(Service.class);
        away.addAll(clients.notReady());
        List<SourceCard> sources = from(Service.INGEST, away, this::sources);
        List<DeliveryProgress> messages = from(
                Service.DISPATCHER,
                away,
                () -> broadcasts.latest(LATEST).stream()
                        .map(report -> DeliveryProgress.of(report, dates))
                        .toList());
        List<IngestApi.Held> held =
                from(Service.INGEST, away, () -> ingest.mailbox().held());
        String names = away.stream().map(Service::module).collect(Collectors.joining(", "));
        List<ProblemCard> open = problems.all().stream()
                .map(problem -> new ProblemCard(
                        problem,
                        new FactList().add("Since", problem.since(), dates).list()))
                .toList();
        return pages.show(
                "admin/overview",
                new Overview(
                        names,
                        doubts.withUnsettledGroups(clock.instant().minus(QUESTIONS_SHOWN_FOR)).stream()
                                .flatMap(notice -> notice.groups().stream()
                                        .filter(GroupQuestion::isDue)
                                        .limit(LATEST)
                                        .map(group -> GroupCard.of(notice.id(), notice.headline(), group, null)))
                                .toList(),
                        doubts.withWaitingParts(clock.instant().minus(QUESTIONS_SHOWN_FOR)).stream()
                                .flatMap(notice -> notice.held().stream()
                                        .filter(HeldPart::waiting)
                                        .limit(LATEST)
                                        .map(part -> PartCard.of(notice.id(), notice.headline(), part)))
                                .toList(),
                        answers.remembered().stream()
                                .map(word -> new ViewOption(word.id(), GroupAnswerService.meaningOf(word), false))
                                .toList(),
                        checklist.steps(),
                        doubts.since(clock.instant().minus(DOUBTS_SHOWN_FOR)),
                        held,
                        open,
                        sources,
                        messages,
                        DeliveryProgress.pause(messages)));
    }

    private static <T> List<T> from(Service service, Set<Service> away, Supplier<List<T>> question) {
        Optional<List<T>> answer = away.contains(service) ? Optional.empty() : Outages.attemptToGet(question);
        if (answer.isEmpty()) {
            away.add(service);
        }
        return answer.orElse(List.of());
    }

    private List<SourceCard> sources() {
        IngestApi.Sources all = ingest.sources();
        return all.sources().stream()
                .filter(source ->
                        !school || source.configured() || source.source().equals(IngestApi.EMAIL))
                .map(source -> new SourceCard(
                        name(source.source()),
                        state(source, all.paused()),
                        new FactList()
                                .add("Last read", source.lastSuccess(), dates)
                                .add("Next", source.nextRun(), dates)
                                .list(),
                        source.failures() > 0 ? source.lastError() : null,
                        source.configured() ? "" : hint(source.source())))
                .toList();
    }

    private static String name(String source) {
        return switch (source) {
            case IngestApi.SUPERSET -> "SuperSet";
            case IngestApi.EMAIL -> "Mail";
            case IngestApi.OFFICIAL -> "Official page";
            default -> source;
        };
    }

    private static String hint(String source) {
        return switch (source) {
            case IngestApi.SUPERSET ->
                "If you use this portal, put a student's sign-in in SUPERSET_CREDENTIALS, and start Crier again.";
            case IngestApi.EMAIL ->
                "To publish what is mailed to an address, run ./crier setup, and start Crier again.";
            case IngestApi.OFFICIAL ->
                "To show your placement page's figures, put its address in OFFICIAL_PAGE_URL, and start Crier again.";
            default -> "";
        };
    }

    private static Tag state(IngestApi.SourceStatus source, boolean paused) {
        if (!source.configured()) {
            return new Tag("Not set up", Tag.Tone.PLAIN);
        }
        if (paused) {
            return new Tag("Paused", Tag.Tone.WARN);
        }
        if (source.failures() > 0) {
            return new Tag(
                    source.failures() == 1 ? "Failed once" : "Failed " + source.failures() + " times", Tag.Tone.BAD);
        }
        return source.lastSuccess() == null
                ? new Tag("Not read yet", Tag.Tone.PLAIN)
                : new Tag("Healthy", Tag.Tone.GOOD);
    }
}
