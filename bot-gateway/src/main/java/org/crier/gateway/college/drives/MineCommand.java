package org.crier.gateway.college.drives;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.bot.screens.ButtonArguments;
import org.crier.gateway.bot.screens.ListScreen;
import org.crier.gateway.bot.screens.Page;
import org.crier.gateway.college.notices.NoticeButton;
import org.crier.gateway.college.notices.Viewer;
import org.crier.gateway.college.profile.StudentService;
import org.crier.gateway.people.Access;
import org.crier.model.InvalidInput;
import org.crier.model.Times;
import org.crier.model.notice.OfferState;
import org.crier.telegram.text.Html;
import org.jspecify.annotations.Nullable;

/** /mine: the drives that a student is in, their stage, and what comes next. */
@Singleton
public class MineCommand implements BotFeature {
    private static final String NAME = "mine";
    private static final int IN_SUMMARY = 3;

    private final DriveFinder drives;
    private final StudentService students;
    private final Times times;
    private final Clock clock;

    public MineCommand(DriveFinder drives, StudentService students, Times times, Clock clock) {
        this.students = students;
        this.drives = drives;
        this.times = times;
        this.clock = clock;
    }

    @Override
    public void register(Routes routes) {
        routes.command(NAME, "Your shortlists, and what comes next", Access.STUDENT, this::list);
        routes.action(NAME, Access.STUDENT, this::list);
    }

    /** What is theirs already, for somebody who has just given their number, in Telegram HTML; empty if nothing is. */
    public String summary(Request request, String enrollment) {
        List<Drive> mine = Viewer.of(request.standing()).stranger() ? List.of() : drives.of(enrollment);
        return mine.isEmpty()
                ? ""
                : "🎯 " + Html.bold("Already yours") + "\n"
                        + mine.stream()
                                .limit(IN_SUMMARY)
                                .map(drive -> entry(drive, clock.instant()))
                                .collect(Collectors.joining("\n\n"))
                        + (mine.size() > IN_SUMMARY ? "\n\n/mine has all " + mine.size() + "." : "");
    }

    private void list(Request request) {
        String enrollment = StudentService.profile(request).enrollment();
        InvalidInput.unless(enrollment == null || !Viewer.of(request.standing()).stranger(), Viewer.SUBSCRIBE);
        if (enrollment == null) {
            request.reply(students.pendingClaim(request)
                    .map(Html::escape)
                    .orElse("I find your shortlists by your enrollment number. Send it like this: "
                            + Html.code("/me 22104518")));
            return;
        }
        Instant now = clock.instant();
        List<Drive> mine = drives.of(enrollment).stream()
                .sorted(Comparator.comparing(drive ->
                        drive.next(now).map(next -> next.facts().startsAt()).orElse(Instant.MAX)))
                .toList();
        if (mine.isEmpty()) {
            request.reply("No list has " + Html.code(enrollment)
                    + " so far. When one does, you hear first. /jobs shows what is open.");
            return;
        }
        new ListScreen<Drive>(
                        "🎯 Your drives",
                        drive -> entry(drive, now),
                        drive -> NoticeButton.opening(
                                drive.next(now).orElse(drive.latest()).summary().id()),
                        page -> NAME + ":" + page)
                .of(Page.of(mine, ButtonArguments.of(request).page(), ListScreen.PAGE_SIZE))
                .showTo(request);
    }

    private String entry(Drive drive, Instant now) {
        return Html.bold(Html.shorten(drive.name(), 120)) + "\n" + Html.escape(Html.shorten(stage(drive), 400))
                + next(drive, now)
                        .map(next -> "\n" + Html.escape(Html.shorten(next, 300)))
                        .orElse("");
    }

    private String stage(Drive drive) {
        String stage = drive.listing().facts().stage();
        String day = " (" + times.day(drive.listing().summary().publishedAt()) + ")";
        String at = (stage == null ? "" : ": " + stage) + day;
        OfferState offer = drive.listing().facts().offer();
        String standing = switch (drive.state()) {
            case SHORTLISTED -> "Shortlisted" + at;
            case SELECTED -> (offer == OfferState.PENDING ? "Provisionally selected" : "🎉 Selected") + day;
            case WAITLISTED -> "On the waiting list" + day;
            case NAMED -> "On the list" + at;
            case NOT_ON_LATER_LIST ->
                (drive.listing().outcome().good() ? "Shortlisted" : "On the list") + at
                        + ". A later list does not have your number.";
            case NOT_ON_REVISED_LIST -> "On the list" + day + ", but not on its latest version.";
            case OUT -> (offer == OfferState.WITHDRAWN ? "Offer withdrawn" : "No longer in this drive") + day;
        };
        // A later notice that only names them may be the one that ends it, so its words are shown too.
        DriveNotice last = drive.theirs().stream()
                .filter(DriveNotice::namesThem)
                .reduce((earlier, later) -> later)
                .orElse(drive.listing());
        return last.outcome().good() || last.words().isEmpty()
                ? standing
                : standing + "\n“" + Html.shorten(last.words(), 160) + "”";
    }

    private String interruption(DriveNotice notice) {
        String round = Objects.requireNonNullElse(notice.facts().stage(), "The round");
        return "⚠️ "
                + switch (Objects.requireNonNull(notice.facts().change())) {
                    case CANCELLED -> "The drive is cancelled";
                    case POSTPONED -> "The drive is postponed, with no new date yet";
                    case ROUND_CANCELLED -> round + " is cancelled";
                    case ROUND_POSTPONED -> round + " is postponed, with no new date yet";
                    case RESCHEDULED, EXTENDED, CORRECTED -> round + " is rescheduled: see the notice";
                }
                + " (" + times.day(notice.summary().publishedAt()) + ")";
    }

    private Optional<String> next(Drive drive, Instant now) {
        Optional<String> appointment = drive.next(now)
                .map(next -> "Next: "
                        + parts(
                                next.facts().stage(),
                                times.dayAndTime(
                                        Objects.requireNonNull(next.facts().startsAt())),
                                next.facts().venue(),
                                drive.columnsAt(next)));
        Optional<String> due = drive.duties().stream()
                .filter(notice -> !notice.superseded())
                .map(DriveNotice::facts)
                .filter(facts -> Objects.requireNonNull(facts.deadline()).isAfter(now))
                .min(Comparator.comparing(facts -> Objects.requireNonNull(facts.deadline())))
                .map(facts -> "Next: respond by "
                        + times.deadline(Objects.requireNonNull(facts.deadline()), facts.deadlineIsDay()));
        Optional<String> interruption = drive.interruption().map(this::interruption);
        if (interruption.isPresent()) {
            return interruption.map(
                    news -> news + appointment.map(other -> "\n" + other).orElse(""));
        }
        return appointment
                .or(() -> due)
                .or(() -> drive.state() == Drive.State.SHORTLISTED ? Optional.of(waiting(drive)) : Optional.empty());
    }

    private static String waiting(Drive drive) {
        DriveNotice latest = drive.latest();
        DriveNotice listing = drive.listing();
        boolean over = listing.facts().startsAt() != null
                || drive.appointments().stream()
                        .anyMatch(notice -> notice.sameStageAs(listing)
                                || notice.summary()
                                        .publishedAt()
                                        .isAfter(listing.summary().publishedAt()));
        String next = over
                ? "Next: the result"
                : "Next: " + parts("no time announced yet", latest.facts().venue(), drive.columnsAt(latest));
        return drive.nextStage() == null ? next : next + "\nThen: " + drive.nextStage();
    }

    private static String parts(@Nullable String... parts) {
        return Stream.of(parts).filter(part -> part != null && !part.isEmpty()).collect(Collectors.joining(" · "));
    }
}
