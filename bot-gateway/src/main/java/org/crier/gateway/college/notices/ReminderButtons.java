package org.crier.gateway.college.notices;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.crier.clients.DispatcherRestClient;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.bot.screens.ButtonArguments;
import org.crier.gateway.college.profile.StudentService;
import org.crier.gateway.people.Access;
import org.crier.model.InvalidInput;
import org.crier.model.Times;
import org.crier.model.delivery.DispatcherApi;
import org.crier.model.message.Button;
import org.crier.model.people.JobMarks;
import org.eclipse.microprofile.rest.client.inject.RestClient;

/** "Remind me", "Applied" and "Not for me". Each is confirmed only once the dispatcher has it. */
@Singleton
public class ReminderButtons implements BotFeature {
    private final DispatcherRestClient dispatcher;
    private final StudentService students;
    private final JobMarkRepository marks;
    private final Times times;
    private final Clock clock;

    public ReminderButtons(
            @RestClient DispatcherRestClient dispatcher,
            StudentService students,
            JobMarkRepository marks,
            Times times,
            Clock clock) {
        this.dispatcher = dispatcher;
        this.students = students;
        this.marks = marks;
        this.times = times;
        this.clock = clock;
    }

    public static List<Button> row(String threadId) {
        return Button.underPosting(threadId, true);
    }

    @Override
    public void register(Routes routes) {
        routes.action(Button.REMIND_ME, Access.STUDENT, this::remind);
        routes.action(Button.APPLIED, Access.STUDENT, this::applied);
        routes.action(Button.NOT_FOR_ME, Access.STUDENT, this::dismiss);
    }

    private void remind(Request request) {
        if (!students.known(request).active()) {
            request.toast("You have stopped all messages. Send /start, then press this again.");
            return;
        }
        request.toast(wish(request, new JobMarks.Mark(request.argument(), false, false))
                .map(this::promise)
                .orElse("I have no current deadline for this posting, so I cannot remind you."));
    }

    private void applied(Request request) {
        students.known(request);
        wish(request, new JobMarks.Mark(request.argument(), true, false));
        request.toast("✅ Marked as applied: no more reminders for this one. Good luck!");
    }

    private void dismiss(Request request) {
        students.known(request);
        wish(request, new JobMarks.Mark(request.argument(), false, true));
        request.toast("No more about this job, unless a list has your number. The buttons beside this one undo that.");
    }

    private Optional<DispatcherApi.ReminderPlan> wish(Request request, JobMarks.Mark mark) {
        String threadId = mark.threadId();
        boolean remind = !mark.applied() && !mark.dismissed();
        InvalidInput.unless(threadId.matches("[\\w-]{1,56}"), ButtonArguments.STALE);
        Optional<DispatcherApi.ReminderPlan> plan =
                dispatcher.remind(new DispatcherApi.ReminderWish(request.chatId(), threadId, remind));
        marks.mark(request.chatId(), mark);
        return plan.filter(known -> known.deadline() != null);
    }

    private String promise(DispatcherApi.ReminderPlan plan) {
        Instant deadline = Objects.requireNonNull(plan.deadline());
        if (!deadline.isAfter(clock.instant())) {
            return "This closed on " + times.deadline(deadline, plan.isDay()) + ".";
        }
        if (plan.times().isEmpty()) {
            return "This closes " + (plan.isDay() ? "today" : "at " + times.time(deadline))
                    + ", too soon for a reminder. Apply now!";
        }
        return plan.times().stream()
                .map(times::dayAndTime)
                .collect(Collectors.joining(" and ", "⏰ I will remind you on ", "."));
    }
}
