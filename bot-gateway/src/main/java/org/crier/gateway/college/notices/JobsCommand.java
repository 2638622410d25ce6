package org.crier.gateway.college.notices;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.crier.clients.IngestRestClient;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.bot.screens.ButtonArguments;
import org.crier.gateway.bot.screens.ListScreen;
import org.crier.gateway.bot.screens.Page;
import org.crier.gateway.college.profile.StudentService;
import org.crier.gateway.people.Access;
import org.crier.model.Ids;
import org.crier.model.InvalidInput;
import org.crier.model.Times;
import org.crier.model.ingest.IngestApi;
import org.crier.model.message.Button;
import org.crier.model.placement.Job;
import org.crier.telegram.text.Html;
import org.eclipse.microprofile.rest.client.inject.RestClient;

/** /jobs: what is open, by deadline, and each job with its documents. */
@Singleton
public class JobsCommand implements BotFeature {
    private static final String LIST = "jobs";
    private static final String ONE = "job";
    private static final String DESCRIPTION = "jobtext";
    private static final String DOCUMENT = "jobfile";
    private static final String GONE = "That job is no longer kept. /jobs shows what is open.";
    private static final int MOST_DOCUMENTS = 20;

    private final IngestRestClient ingest;
    private final JobRepository jobs;
    private final OpeningFinder openings;
    private final JobMarkRepository marks;
    private final Times times;
    private final Clock clock;

    public JobsCommand(
            OpeningFinder openings,
            JobRepository jobs,
            JobMarkRepository marks,
            @RestClient IngestRestClient ingest,
            Times times,
            Clock clock) {
        this.ingest = ingest;
        this.jobs = jobs;
        this.openings = openings;
        this.marks = marks;
        this.times = times;
        this.clock = clock;
    }

    @Override
    public void register(Routes routes) {
        routes.command(LIST, "Open jobs, by deadline", Access.STUDENT, this::list);
        routes.action(LIST, Access.STUDENT, this::list);
        routes.action(ONE, Access.STUDENT, this::details);
        routes.action(DESCRIPTION, Access.STUDENT, request -> request.reply(OpeningText.description(job(request))));
        routes.action(DOCUMENT, Access.STUDENT, this::document);
    }

    /** The action that shows this job. */
    static String opening(Opening job) {
        return ONE + ":1:" + job.id();
    }

    private void list(Request request) {
        Page<Opening> page = Page.of(
                openings.open(Viewer.of(request.standing())),
                ButtonArguments.of(request).page(),
                ListScreen.PAGE_SIZE);
        if (page.total() == 0) {
            request.show("No job is open just now. /recent shows the latest notices.", List.of());
            return;
        }
        new ListScreen<Opening>(
                        "💼 Open jobs",
                        text(request)::entry,
                        opening -> ONE + ":" + page.number() + ":" + opening.id(),
                        number -> LIST + ":" + number)
                .of(page)
                .noting(
                        StudentService.profile(request).lacksAcademics()
                                ? "Fill in /me, and I check each job's criteria against it."
                                : "")
                .showTo(request);
    }

    private void details(Request request) {
        ButtonArguments arguments = ButtonArguments.of(request);
        Opening opening = opening(request, arguments.part(1));
        List<List<Button>> rows = new ArrayList<>();
        if (opening.threadId() != null && opening.openAt(clock.instant())) {
            rows.add(ReminderButtons.row(opening.threadId()));
        }
        opening.documents().stream()
                .limit(MOST_DOCUMENTS)
                .forEach(document -> rows.add(List.of(Button.action(
                        "📎 " + Html.shorten(document.name(), 48),
                        DOCUMENT,
                        opening.id() + ":" + Ids.of(document.id())))));
        List<Button> last = new ArrayList<>(List.of(Button.action("‹ Back", LIST, arguments.page())));
        if (opening.jobId() != null) {
            last.add(Button.action("Description", DESCRIPTION, opening.id()));
        }
        if (opening.noticeId() != null) {
            last.add(Button.action("Full notice", Button.FULL_NOTICE, opening.noticeId()));
        }
        rows.add(last);
        request.show(text(request).details(opening), rows);
    }

    /** The portal's links expire, so one is fetched for each press and none is kept. */
    private void document(Request request) {
        Job job = job(request);
        String wanted = ButtonArguments.of(request).part(1);
        request.reply(job.documents().stream()
                .filter(document -> Ids.of(document.id()).equals(wanted))
                .findFirst()
                .flatMap(document -> ingest.documentLink(new IngestApi.DocumentRef(job.id(), document.id()))
                        .map(link -> "📎 " + Html.link(document.name(), link.url())
                                + "\nThis link expires soon. The button always brings a fresh one."))
                .orElse("The portal no longer has that document."));
    }

    private Job job(Request request) {
        InvalidInput.unless(!Viewer.of(request.standing()).stranger(), Viewer.SUBSCRIBE);
        return Optional.ofNullable(
                        opening(request, ButtonArguments.of(request).part(0)).jobId())
                .flatMap(jobs::findByIdOptional)
                .orElseThrow(() -> new InvalidInput(GONE));
    }

    private Opening opening(Request request, String id) {
        return openings.get(id, Viewer.of(request.standing())).orElseThrow(() -> new InvalidInput(GONE));
    }

    private OpeningText text(Request request) {
        return new OpeningText(StudentService.profile(request), marks.of(request.chatId()), times, clock.instant());
    }
}
