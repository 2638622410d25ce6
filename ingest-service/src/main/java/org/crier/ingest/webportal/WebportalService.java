package org.crier.ingest.webportal;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.crier.ingest.remote.RemoteCalls;
import org.crier.ingest.remote.RemoteFailure;
import org.crier.ingest.remote.RestClientFactory;
import org.crier.ingest.webportal.client.StudentPortal;
import org.crier.ingest.webportal.client.WebportalClient;
import org.crier.ingest.webportal.client.WebportalException;
import org.crier.ingest.webportal.client.WebportalException.SessionError;
import org.crier.ingest.webportal.client.WebportalException.Unreachable;
import org.crier.kit.topics.Publisher;
import org.crier.model.Ids;
import org.crier.model.InvalidInput;
import org.crier.model.Times;
import org.crier.model.ingest.WebportalApi;
import org.crier.model.ingest.WebportalApi.Account;
import org.crier.model.ingest.WebportalApi.Attendance;
import org.crier.model.ingest.WebportalApi.Captcha;
import org.crier.model.ingest.WebportalApi.Exam;
import org.crier.model.ingest.WebportalApi.Exams;
import org.crier.model.ingest.WebportalApi.Freshness;
import org.crier.model.ingest.WebportalApi.SignIn;
import org.crier.model.message.Audience;
import org.crier.model.message.FormattedNotice;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Links students' accounts, and reads their data: fresh where it can, else the last known with the reason. */
@Singleton
class WebportalService {
    private static final Logger LOG = Logger.getLogger(WebportalService.class);
    private static final int LONGEST_FIELD = 500;

    /** A slow portal must not take all of the service's threads. */
    private final Semaphore readers = new Semaphore(16);

    private final Optional<WebportalClient> client;
    private final LinkedAccountRepository accounts;
    private final Publisher publisher;
    private final Clock clock;
    private final AttemptLimiter captchas;
    private final AttemptLimiter logins;

    WebportalService(
            WebportalSettings settings,
            RestClientFactory clients,
            RemoteCalls calls,
            LinkedAccountRepository accounts,
            Publisher publisher,
            Clock clock) {
        this.client = Optional.ofNullable(settings.url())
                .map(url -> new WebportalClient(url, settings.protocol(), clients, calls, clock));
        this.accounts = accounts;
        this.publisher = publisher;
        this.clock = clock;
        this.captchas = new AttemptLimiter(30, clock);
        this.logins = new AttemptLimiter(6, clock);
    }

    Account account(long chatId) {
        Optional<LinkedAccount> linked = accounts.get(chatId);
        return new Account(
                client.isPresent(),
                linked.map(LinkedAccount::enrollment).orElse(null),
                linked.map(LinkedAccount::sessionUntil)
                        .filter(clock.instant()::isBefore)
                        .orElse(null));
    }

    Captcha captcha(long chatId) {
        captchas.take(chatId);
        return advising(client()::captcha);
    }

    Account link(SignIn form) {
        InvalidInput.unless(
                Stream.of(form.enrollment(), form.password(), form.captchaAnswer())
                        .allMatch(field -> field != null && !field.isBlank() && field.length() <= LONGEST_FIELD),
                "Fill in your enrollment number, your password and the captcha.");
        logins.take(form.chatId());
        accounts.link(
                form.chatId(),
                advising(() -> client().logIn(
                                form.enrollment().strip(),
                                form.password(),
                                form.captchaId(),
                                form.captchaAnswer().strip())));
        return account(form.chatId());
    }

    Optional<Attendance> attendance(long chatId) {
        return refresh(chatId, (account, portal) -> accounts.saveAttendance(account, AttendanceReader.read(portal)))
                .map(read -> new Attendance(
                        read.account().attendance(),
                        read.freshness(read.account().attendanceReadAt())));
    }

    Optional<Exams> exams(long chatId) {
        return refresh(chatId, this::readExams)
                .map(read -> new Exams(
                        read.account().exams(), read.freshness(read.account().examsReadAt())));
    }

    Optional<Exams> storedExams(long chatId) {
        return accounts.get(chatId)
                .map(account -> new Exams(
                        account.exams(), new Freshness(account.examsReadAt(), null, account.session() == null)));
    }

    private record Read(LinkedAccount account, @Nullable String problem, boolean signInNeeded) {
        Freshness freshness(@Nullable Instant readAt) {
            return new Freshness(readAt, problem, signInNeeded);
        }
    }

    private Optional<Read> refresh(long chatId, BiConsumer<LinkedAccount, StudentPortal> reading) {
        WebportalClient portal = client();
        return accounts.get(chatId).flatMap(account -> {
            if (!readers.tryAcquire()) {
                return Optional.of(new Read(
                        account, "Many students are asking the Webportal just now. Try again in a minute.", false));
            }
            try {
                reading.accept(account, portal.as(accounts.session(account).orElse(null)));
                return accounts.get(chatId).map(saved -> new Read(saved, null, false));
            } catch (SessionError ended) {
                accounts.endSession(account);
                return Optional.of(new Read(account, ended.advice(), true));
            } catch (WebportalException failure) {
                return Optional.of(new Read(account, advice(failure), false));
            } finally {
                readers.release();
            }
        });
    }

    /** The stored schedule is what marks a change as told, so it is saved only once the broker has the message. */
    private void readExams(LinkedAccount account, StudentPortal portal) {
        List<Exam> exams = ExamReader.read(portal, account.exams(), clock.instant());
        Optional<String> news =
                new ExamMessages(new Times(clock.getZone())).changes(account.exams(), exams, LocalDate.now(clock));
        if (news.isPresent() && accounts.markChecked(account)) {
            String id = "exams-" + Ids.of(account.link(), String.valueOf(account.changesTold()), news.get());
            publisher.send(FormattedNotice.of(id, Audience.person(account.id()), news.get())
                    .titled("Exam schedule"));
        }
        accounts.saveExams(account, exams, news.isPresent());
    }

    private WebportalClient client() {
        return client.orElseThrow(() -> new InvalidInput(WebportalApi.OFF));
    }

    private static <T> T advising(Supplier<T> call) {
        try {
            return call.get();
        } catch (WebportalException failure) {
            throw new InvalidInput(advice(failure));
        }
    }

    private static String advice(WebportalException failure) {
        if (failure instanceof Unreachable) {
            LOG.warnf("The Webportal is unreachable: %s", RemoteFailure.rootCause(failure));
        }
        return failure.advice();
    }
}
