package org.crier.gateway.college.webportal;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crier.clients.IngestRestClient;
import org.crier.gateway.college.calendar.CalendarEntry;
import org.crier.gateway.college.calendar.CalendarSource;
import org.crier.gateway.people.Erasure;
import org.crier.model.InvalidInput;
import org.crier.model.ingest.WebportalApi;
import org.crier.model.ingest.WebportalApi.Account;
import org.crier.model.ingest.WebportalApi.Attendance;
import org.crier.model.ingest.WebportalApi.Captcha;
import org.crier.model.ingest.WebportalApi.Exam;
import org.crier.model.ingest.WebportalApi.Exams;
import org.crier.model.ingest.WebportalApi.Person;
import org.crier.model.ingest.WebportalApi.SignIn;
import org.crier.model.people.User;
import org.crier.runtime.settings.Env;
import org.eclipse.microprofile.rest.client.inject.RestClient;

/** Students' Webportal accounts, which ingest-service keeps. */
@Singleton
public class WebportalAccounts implements Erasure, CalendarSource {
    /** Where the web app links an account. */
    public static final String PAGE = "/webportal";

    private final IngestRestClient ingest;
    private final boolean offered;

    WebportalAccounts(@RestClient IngestRestClient ingest, Env env) {
        this.ingest = ingest;
        this.offered = env.text("WEBPORTAL_URL").isPresent();
    }

    boolean offered() {
        return offered;
    }

    /** @throws InvalidInput while the Webportal is off */
    public Account account(long chatId) {
        Account account = ingest.webportalAccount(new Person(chatId));
        InvalidInput.unless(account.available(), WebportalApi.OFF);
        return account;
    }

    public Account link(SignIn form) {
        return ingest.linkWebportal(form);
    }

    public Captcha captcha(long chatId) {
        return ingest.webportalCaptcha(new Person(chatId));
    }

    /** Empty if they have not linked, like {@link #exams}. */
    Optional<Attendance> attendance(long chatId) {
        return ingest.attendance(new Person(chatId));
    }

    Optional<Exams> exams(long chatId) {
        return ingest.exams(new Person(chatId));
    }

    @Override
    public void erase(long chatId) {
        ingest.forgetWebportal(new Person(chatId));
    }

    @Override
    public List<CalendarEntry> entries(User user) {
        Optional<Exams> stored = offered ? ingest.storedExams(new Person(user.id())) : Optional.empty();
        return stored.stream()
                .flatMap(exams -> exams.exams().stream())
                .flatMap(WebportalAccounts::entry)
                .toList();
    }

    private static Stream<CalendarEntry> entry(Exam exam) {
        if (exam.date() == null) {
            return Stream.empty();
        }
        CalendarEntry.When when = exam.start() == null
                ? new CalendarEntry.AllDay(exam.date())
                : new CalendarEntry.At(exam.start(), exam.end());
        return Stream.of(new CalendarEntry(
                "exam-" + exam.id(),
                "Exam: " + exam.subject(),
                when,
                exam.where().isEmpty() ? null : exam.where(),
                exam.event()));
    }
}
