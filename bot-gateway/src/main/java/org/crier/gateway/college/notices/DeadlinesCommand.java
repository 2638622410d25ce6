package org.crier.gateway.college.notices;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.bot.screens.ButtonArguments;
import org.crier.gateway.bot.screens.ListScreen;
import org.crier.gateway.bot.screens.Page;
import org.crier.gateway.people.Access;
import org.crier.model.Times;
import org.crier.model.people.JobMarks;
import org.crier.telegram.text.Html;

/** /deadlines: what closes today, by tomorrow or within a week. */
@Singleton
public class DeadlinesCommand implements BotFeature {
    private static final String NAME = "deadlines";

    private record Due(String title, Instant at, boolean isDay, String action) {}

    private final OpeningFinder openings;
    private final NoticeRepository notices;
    private final JobMarkRepository marks;
    private final Times times;
    private final Clock clock;

    public DeadlinesCommand(
            OpeningFinder openings, NoticeRepository notices, JobMarkRepository marks, Times times, Clock clock) {
        this.openings = openings;
        this.notices = notices;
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
                            each -> Html.bold(Html.shorten(each.title(), 160)) + "\n"
                                    + times.deadline(each.at(), each.isDay()),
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
                .filter(job -> job.deadline() != null && !job.deadline().isAfter(end) && !own.dismissed(job.threadId()))
                .map(job -> new Due(
                        (own.applied(job.threadId()) ? "✅ " : "") + job.name(),
                        Objects.requireNonNull(job.deadline()),
                        job.deadlineIsDay(),
                        JobsCommand.opening(job)));
        Stream<Due> others = notices.dueBetween(clock.instant(), end, viewer).stream()
                .map(notice -> new Due(
                        notice.headline(),
                        Objects.requireNonNull(notice.facts().deadline()),
                        notice.facts().deadlineIsDay(),
                        NoticeButton.opening(notice.id())));
        return Stream.concat(jobs, others).sorted(Comparator.comparing(Due::at)).toList();
    }
}
