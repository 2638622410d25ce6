package org.crier.gateway.college.notices;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.college.profile.StudentService;
import org.crier.gateway.people.Access;
import org.crier.model.message.Button;
import org.crier.model.notice.Category;
import org.crier.model.notice.Notice;
import org.crier.model.notice.NoticeAttachment;
import org.crier.model.notice.Student;
import org.crier.telegram.text.Html;

/** Opens a notice from a list, as the one message that announced it, with the reader's own row. */
@Singleton
public class NoticeButton implements BotFeature {
    private static final String ACTION = "notice";

    private final NoticeRepository notices;
    private final Clock clock;

    public NoticeButton(NoticeRepository notices, Clock clock) {
        this.notices = notices;
        this.clock = clock;
    }

    public static String opening(String noticeId) {
        return ACTION + ":" + noticeId;
    }

    /** {@code Lab: CL2 · Slot: 3}, in plain text; empty where the list has names only. */
    public static String columns(Student row) {
        return row.columns().stream()
                .map(column -> column.label().isEmpty() ? column.value() : column.label() + ": " + column.value())
                .collect(Collectors.joining(" · "));
    }

    @Override
    public void register(Routes routes) {
        routes.action(
                ACTION,
                Access.STUDENT,
                request -> notices.get(request.argument(), Viewer.of(request.standing()))
                        .map(ShownNotice::notice)
                        .ifPresentOrElse(
                                notice -> open(request, notice),
                                () -> request.toast("That notice is no longer kept.")));
    }

    private void open(Request request, Notice notice) {
        List<List<Button>> buttons = new ArrayList<>();
        Instant deadline = notice.facts().deadline();
        if (notice.category() == Category.JOB_POSTING && deadline != null && deadline.isAfter(clock.instant())) {
            buttons.add(ReminderButtons.row(notice.threadId()));
        }
        buttons.addAll(NoticeAttachment.buttons(notice.id(), notice.files()));
        if (!notice.fullText().equals(notice.message())) {
            buttons.add(List.of(Button.action("Full notice", Button.FULL_NOTICE, notice.id())));
        }
        String enrollment = StudentService.profile(request).enrollment();
        String own = notice.students().stream()
                .filter(row -> enrollment != null && enrollment.equalsIgnoreCase(row.enrollment()))
                .findFirst()
                .map(row -> ((row.outcome().good() ? "🎯 " : "📋 ") + Html.bold("You are on this list.") + " "
                                        + Html.escape(columns(row)))
                                .strip()
                        + "\n\n")
                .orElse("");
        request.reply(own + notice.message(), buttons);
    }
}
