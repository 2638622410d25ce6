package org.crier.ingest.webportal;

import io.quarkus.runtime.Startup;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import org.crier.ingest.polling.JobLock;
import org.crier.kit.Outages;
import org.crier.kit.topics.Publisher;
import org.crier.model.Ids;
import org.crier.model.Times;
import org.crier.model.ingest.WebportalApi.Exam;
import org.crier.model.message.Audience;
import org.crier.model.message.FormattedNotice;
import org.crier.runtime.store.Leases;

/** Looks for changed schedules while a session lasts, and reminds of exams whether it lasts or not. */
@Startup
@Singleton
class ExamCheckJob {
    private static final int STUDENTS_A_ROUND = 20;
    private static final Duration ATTENDANCE_KEPT = Duration.ofHours(6);

    private final WebportalSettings settings;
    private final WebportalService webportal;
    private final LinkedAccountRepository accounts;
    private final Publisher publisher;
    private final JobLock jobLock;
    private final Clock clock;

    ExamCheckJob(
            WebportalSettings settings,
            WebportalService webportal,
            LinkedAccountRepository accounts,
            Publisher publisher,
            Leases leases,
            Clock clock) {
        this.settings = settings;
        this.webportal = webportal;
        this.accounts = accounts;
        this.publisher = publisher;
        this.jobLock = new JobLock(leases, "webportal");
        this.clock = clock;
    }

    @Scheduled(every = "10s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void check() {
        if (settings.url() != null) {
            Outages.attempt(() -> jobLock.take(
                    Duration.ZERO,
                    () -> accounts.uncheckedFor(settings.interval(), STUDENTS_A_ROUND)
                            .forEach(this::check)));
        }
    }

    /** Replicas need no lease for this: they publish the same reminder under the same id. */
    @Scheduled(every = "60s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void tidyAndRemind() {
        Outages.attempt(() -> {
            accounts.dropExpiredSessions();
            if (settings.url() != null && !LocalTime.now(clock).isBefore(settings.reminderTime())) {
                LocalDate tomorrow = LocalDate.now(clock).plusDays(1);
                accounts.eachUnremindedOf(tomorrow, account -> remind(account, tomorrow));
            }
        });
    }

    private void check(LinkedAccount account) {
        accounts.markChecked(account);
        webportal.exams(account.id());
        // So that there is something recent to show once the session has ended.
        if (account.attendanceReadAt() == null
                || account.attendanceReadAt().plus(ATTENDANCE_KEPT).isBefore(clock.instant())) {
            webportal.attendance(account.id());
        }
    }

    private void remind(LinkedAccount account, LocalDate day) {
        Times times = new Times(clock.getZone());
        List<Exam> exams =
                account.exams().stream().filter(exam -> day.equals(exam.date())).toList();
        String caveat = account.session() != null || account.examsReadAt() == null
                ? ""
                : "\n\nAs read on " + times.day(account.examsReadAt()) + ". /exams lets you sign in and check.";
        publisher.send(FormattedNotice.of(
                        "exam-eve-" + Ids.of(account.link(), day.toString()),
                        Audience.person(account.id()),
                        new ExamMessages(times).reminder(exams) + caveat)
                .titled("Exam tomorrow")
                .expiring(day.atTime(LocalTime.NOON).atZone(clock.getZone()).toInstant()));
    }
}
