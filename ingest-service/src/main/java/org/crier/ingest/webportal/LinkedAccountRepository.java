package org.crier.ingest.webportal;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Sorts;
import com.mongodb.client.model.Updates;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.bson.conversions.Bson;
import org.crier.ingest.webportal.client.PortalSession;
import org.crier.kit.store.RecordRepository;
import org.crier.model.ingest.WebportalApi.Exam;
import org.crier.model.ingest.WebportalApi.SubjectAttendance;
import org.crier.runtime.access.MasterSecret;
import org.crier.runtime.store.Documents;

/** Keeps the linked accounts. Only linking creates one, so a reading that ends after an erasure brings nothing back. */
@Singleton
class LinkedAccountRepository implements RecordRepository<LinkedAccount, Long> {
    private static final Bson END_SESSION = Updates.combine(Updates.unset("session"), Updates.unset("sessionUntil"));

    private final SessionCipher seal;
    private final Clock clock;

    LinkedAccountRepository(MasterSecret secret, Clock clock) {
        this.seal = new SessionCipher(secret);
        this.clock = clock;
    }

    @Override
    public void ensureIndexes() {
        store().indexed("sessionUntil").indexed("exams.date");
    }

    Optional<LinkedAccount> get(long chatId) {
        return findByIdOptional(chatId);
    }

    /** Signing in again keeps what is known; another enrollment number starts afresh. */
    void link(long chatId, PortalSession session) {
        String encrypted = seal.seal(chatId, session);
        Bson renewal = Updates.combine(
                Updates.set("session", encrypted),
                Updates.set("sessionUntil", session.expiresAt()),
                Updates.set("checkedAt", Instant.EPOCH));
        if (store().updateIf(
                        Filters.and(Filters.eq("_id", chatId), Filters.eq("enrollment", session.enrollment())), renewal)
                .isEmpty()) {
            persistOrUpdate(new LinkedAccount(
                    chatId,
                    UUID.randomUUID().toString(),
                    session.enrollment(),
                    encrypted,
                    session.expiresAt(),
                    Instant.EPOCH,
                    List.of(),
                    null,
                    List.of(),
                    null,
                    0,
                    null));
        }
    }

    boolean erase(long chatId) {
        return deleteById(chatId);
    }

    Optional<PortalSession> session(LinkedAccount account) {
        return Optional.ofNullable(account.session()).flatMap(encrypted -> seal.open(account.id(), encrypted));
    }

    /** Leaves a session alone that has replaced this one meanwhile. */
    void endSession(LinkedAccount account) {
        store().updateIf(
                        Filters.and(Filters.eq("_id", account.id()), Filters.eq("session", account.session())),
                        END_SESSION);
    }

    void dropExpiredSessions() {
        mongoCollection().updateMany(Filters.lte("sessionUntil", clock.instant()), END_SESSION);
    }

    /** Those with a session who have waited longest. */
    List<LinkedAccount> uncheckedFor(Duration interval, int limit) {
        Instant now = clock.instant();
        return listRange(
                Filters.and(Filters.gt("sessionUntil", now), Filters.lte("checkedAt", now.minus(interval))),
                Sorts.ascending("checkedAt"),
                0,
                limit);
    }

    void eachUnremindedOf(LocalDate day, Consumer<LinkedAccount> reminder) {
        Bson due = Filters.and(Filters.eq("exams.date", day.toString()), Filters.ne("remindedOf", day.toString()));
        store().inBatches(
                        due,
                        100,
                        batch -> batch.forEach(account -> {
                            reminder.accept(account);
                            change(account, Updates.set("remindedOf", day.toString()));
                        }));
    }

    /** @return false if it was unlinked meanwhile */
    boolean markChecked(LinkedAccount account) {
        return change(account, Updates.set("checkedAt", clock.instant()));
    }

    void saveAttendance(LinkedAccount account, List<SubjectAttendance> attendance) {
        change(
                account,
                Updates.set("attendance", Documents.value(attendance)),
                Updates.set("attendanceReadAt", clock.instant()));
    }

    void saveExams(LinkedAccount account, List<Exam> exams, boolean told) {
        change(
                account,
                Updates.set("exams", Documents.value(exams)),
                Updates.set("examsReadAt", clock.instant()),
                Updates.max("changesTold", account.changesTold() + (told ? 1 : 0)));
    }

    private boolean change(LinkedAccount account, Bson... updates) {
        return store().updateIf(
                        Filters.and(Filters.eq("_id", account.id()), Filters.eq("link", account.link())),
                        Updates.combine(updates))
                .isPresent();
    }
}
