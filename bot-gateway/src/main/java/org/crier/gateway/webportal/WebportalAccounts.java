package org.crier.gateway.webportal;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crier.gateway.bot.Erasure;
import org.crier.gateway.calendar.CalendarEntry;
import org.crier.gateway.calendar.CalendarSource;
import org.crier.kit.peers.Peers;
import org.crier.model.InvalidInput;
import org.crier.model.ingest.WebportalApi;
import org.crier.model.ingest.WebportalApi.Account;
import org.crier.model.ingest.WebportalApi.Erased;
import org.crier.model.ingest.WebportalApi.Exam;
import org.crier.model.ingest.WebportalApi.Exams;
import org.crier.model.ingest.WebportalApi.Person;
import org.crier.model.ingest.WebportalApi.SignIn;
import org.crier.model.people.User;
import org.crier.runtime.settings.Env;
import org.crier.runtime.settings.Service;

/** Students' Webportal accounts, which ingest-service keeps. */
@Singleton
public class WebportalAccounts implements Erasure, CalendarSource {
    private final Peers peers;
    private final boolean offered;

    WebportalAccounts(Peers peers, Env env) {
        this.peers = peers;
        this.offered = env.text("WEBPORTAL_URL").isPresent();
    }

    boolean offered() {
        return offered;
    }

    /** @throws InvalidInput while the Webportal is off */
    Account account(long chatId) {
        Account account = ask(WebportalApi.ACCOUNT, chatId, Account.class).orElseThrow();
        InvalidInput.unless(account.available(), WebportalApi.OFF);
        return account;
    }

    Account link(SignIn form) {
        return peers.find(Service.INGEST, WebportalApi.LINK, form, Account.class, WebportalApi.TIMEOUT)
                .orElseThrow();
    }

    <T> Optional<T> ask(String path, long chatId, Class<T> answer) {
        return peers.find(Service.INGEST, path, new Person(chatId), answer, WebportalApi.TIMEOUT);
    }

    @Override
    public void erase(long chatId) {
        peers.ask(Service.INGEST, WebportalApi.FORGET, new Person(chatId), Erased.class);
    }

    @Override
    public List<CalendarEntry> entries(User user) {
        Optional<Exams> stored = offered
                ? peers.find(Service.INGEST, WebportalApi.STORED_EXAMS, new Person(user.id()), Exams.class)
                : Optional.empty();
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
