package org.crier.gateway.college.notices;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.bot.screens.ButtonArguments;
import org.crier.gateway.bot.screens.ListScreen;
import org.crier.gateway.bot.screens.Page;
import org.crier.gateway.college.drives.OwnDriveRepository;
import org.crier.gateway.college.drives.StandingText;
import org.crier.gateway.people.Access;
import org.crier.model.Times;
import org.crier.model.people.JobMarks;
import org.crier.telegram.text.Html;

/** /deadlines: what closes today, by tomorrow or within a week. */
@Singleton
public class DeadlinesCommand implements BotFeature {
    private static final String NAME = "deadlines";

    private record Due(String title, Instant at, String when, String action) {}

    private final OpeningFinder openings;
    private final NoticeRepository notices;
    private final OwnDriveRepository drives;
    private final JobMarkRepository marks;
    private final Times times;
    private final Clock clock;

    public DeadlinesCommand(
            OpeningFinder openings,
            NoticeRepository notices,
            OwnDriveRepository drives,
            JobMarkRepository marks,
            Times times,
            Clock clock) {
        this.openings = openings;
        this.notices = notices;
        this.drives = drives;
        this.marks = marks;
        this.times = times;
        this.clock = clock;
    }

    @Override
    public void register(Routes routes) {
        routes.command(
                NAME,
                "What closes soon",
                Access.STUDENT,
                request -> show(request, request.argument().toLowerCase(Locale.ROOT), 1));
        routes.action(
                NAME,
                Access.STUDENT,
                request -> show(
                        request,
                        ButtonArguments.of(request).part(1),
                        ButtonArguments.of(request).page()));
    }

    private void show(Request request, String when, int page) {
        int days = switch (when) {
            case "today" -> 0;
            case "tomorrow" -> 1;
            default -> 7;
        };
        String span = days == 0 ? "today" : days == 1 ? "by tomorrow" : "within a week";
        List<Due> due = until(
                LocalDate.now(clock)
                        .plusDays(days)
                        .atTime(LocalTime.MAX)
                        .atZone(clock.getZone())
                        .toInstant(),
                request);
        if (due.isEmpty()) {
            request.show("Nothing closes " + span + ". /jobs shows all that is open.", List.of());
        } else {
            new ListScreen<Due>(
                            "⏰ Closing " + span,
                            each -> Html.bold(Html.shorten(each.title(), 160)) + "\n" + Html.escape(each.when()),
                            Due::action,
                            number -> NAME + ":" + number + ":" + (days > 1 ? "" : when))
                    .of(Page.of(due, page, ListScreen.PAGE_SIZE))
                    .showTo(request);
        }
    }

    private List<Due> until(Instant end, Request request) {
        Viewer viewer = Viewer.of(request.standing());
        JobMarks own = marks.of(request.chatId());
        Stream<Due> jobs = openings.open(viewer).stream()
                .filter(job -> job.deadline() != null
                        && !job.deadline().isAfter(end)
                        && !own.dismissed(job.threadId())
                        && job.halt() == null)
                .map(job -> new Due(
                        (own.applied(job.threadId()) ? "✅ " : "") + job.name(),
                        Objects.requireNonNull(job.deadline()),
                        times.deadline(Objects.requireNonNull(job.deadline()), job.deadlineIsDay()),
                        JobsCommand.opening(job)));
        Stream<Due> forAll = notices.dueBetween(clock.instant(), end, viewer).stream()
                .map(notice -> {
                    Instant at = Objects.requireNonNull(notice.facts().deadline());
                    return new Due(
                            notice.headline(),
                            at,
                            times.deadline(at, notice.facts().deadlineIsDay()),
                            NoticeButton.opening(notice.id()));
                });
        Stream<Due> duties = drives.of(viewer).stream()
                .flatMap(drive -> drive.duties().stream()
                        .filter(duty -> duty.deadline().isAfter(clock.instant())
                                && !duty.deadline().isAfter(end))
                        .map(duty -> new Due(
                                drive.name(),
                                duty.deadline(),
                                StringUtils.capitalize(StandingText.due(duty, times)),
                                NoticeButton.opening(duty.noticeId()))));
        Set<String> listed = new HashSet<>();
        return Stream.of(jobs, forAll, duties)
                .flatMap(some -> some)
                .filter(due -> listed.add(due.action()))
                .sorted(Comparator.comparing(Due::at))
                .toList();
    }
}
