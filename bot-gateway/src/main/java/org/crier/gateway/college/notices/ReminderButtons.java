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
import org.eclipse.microprofile.rest.client.inject.RestClient;

/** "Remind me" and "Applied". Each is confirmed only once the dispatcher has it. */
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
        return List.of(
                Button.action("⏰ Remind me", Button.REMIND_ME, threadId),
                Button.action("✅ Applied", Button.APPLIED, threadId));
    }

    @Override
    public void register(Routes routes) {
        routes.action(Button.REMIND_ME, Access.STUDENT, this::remind);
        routes.action(Button.APPLIED, Access.STUDENT, this::applied);
    }

    private void remind(Request request) {
        if (!students.known(request).active()) {
            request.toast("You have stopped all messages. Send /start, then press this again.");
            return;
        }
        request.toast(wish(request, true)
                .map(this::promise)
                .orElse("I have no current deadline for this posting, so I cannot remind you."));
    }

    private void applied(Request request) {
        students.known(request);
        wish(request, false);
        request.toast("✅ Marked as applied: no more reminders for this one. Good luck!");
    }

    private Optional<DispatcherApi.ReminderPlan> wish(Request request, boolean remind) {
        String threadId = request.argument();
        InvalidInput.unless(threadId.matches("[\\w-]{1,56}"), ButtonArguments.STALE);
        Optional<DispatcherApi.ReminderPlan> plan =
                dispatcher.remind(new DispatcherApi.ReminderWish(request.chatId(), threadId, remind));
        marks.mark(request.chatId(), threadId, !remind);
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
