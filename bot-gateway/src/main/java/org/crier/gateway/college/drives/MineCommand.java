package org.crier.gateway.college.drives;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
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
import org.crier.telegram.text.Html;

/** /mine: the drives that a student is in, their stage, and what comes next. */
@Singleton
public class MineCommand implements BotFeature {
    private static final String NAME = "mine";
    private static final int IN_SUMMARY = 3;

    private final OwnDriveRepository drives;
    private final StudentService students;
    private final Times times;
    private final Clock clock;

    public MineCommand(OwnDriveRepository drives, StudentService students, Times times, Clock clock) {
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
        List<OwnDrive> mine = drives.of(new Viewer(Viewer.of(request.standing()).kind(), enrollment));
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
        List<OwnDrive> mine = drives.of(Viewer.of(request.standing())).stream()
                .sorted(Comparator.comparing(drive ->
                        drive.next(now).map(OwnDrive.Appointment::startsAt).orElse(Instant.MAX)))
                .toList();
        if (mine.isEmpty()) {
            request.reply("No list has " + Html.code(enrollment)
                    + " so far. When one does, you hear first. /jobs shows what is open.");
            return;
        }
        new ListScreen<OwnDrive>(
                        "🎯 Your drives",
                        drive -> entry(drive, now),
                        drive -> NoticeButton.opening(drive.noticeToOpen(now)),
                        page -> NAME + ":" + page)
                .of(Page.of(mine, ButtonArguments.of(request).page(), ListScreen.PAGE_SIZE))
                .showTo(request);
    }

    private String entry(OwnDrive drive, Instant now) {
        return Html.bold(Html.shorten(drive.name(), 120)) + "\n"
                + Html.escape(Html.shorten(new StandingText(drive, times, now).whole(), 600));
    }
}
