package org.crier.ingest.mail;

import io.quarkus.mongodb.panache.common.MongoEntity;
import jakarta.annotation.Priority;
import jakarta.inject.Singleton;
import jakarta.mail.MessagingException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import org.crier.ingest.mail.content.WaitingFiles;
import org.crier.ingest.polling.LoginGuard;
import org.crier.ingest.polling.PollTally;
import org.crier.ingest.polling.Source;
import org.crier.model.ingest.IngestApi;
import org.jspecify.annotations.Nullable;

/** The placement mailbox. */
@Singleton
@Priority(2)
public class MailSource implements Source {
    private static final int RESCANNED_MAILS = 1000;
    /** A mail may arrive well after the date that it carries. */
    private static final Duration LATE_ARRIVAL = Duration.ofDays(1);

    private static final int TRIES_FOR_A_MAIL = 5;

    @MongoEntity(collection = "SeenMail")
    record Seen(String id, @Nullable String messageId) {}

    private final MailCursorRepository cursors;
    private final SeenMailRepository seen;
    private final MailSettings settings;
    private final LoginGuard lockouts;
    private final MailReviewService review;
    private final Clock clock;
    private long lastTried;
    private int tries;

    MailSource(
            MailSettings settings,
            MailCursorRepository cursors,
            SeenMailRepository seen,
            LoginGuard lockouts,
            MailReviewService review,
            Clock clock) {
        this.cursors = cursors;
        this.seen = seen;
        this.settings = settings;
        this.lockouts = lockouts;
        this.review = review;
        this.clock = clock;
    }

    @Override
    public String name() {
        return IngestApi.EMAIL;
    }

    @Override
    public boolean configured() {
        return !settings.address().isEmpty();
    }

    @Override
    public Instant nextRun(Instant last, boolean failed) {
        return last.plus(settings.interval());
    }

    @Override
    public void poll(PollTally tally) {
        try (MailboxConnection inbox = lockouts.logIn(
                name(), settings.address(), settings.password(), () -> MailboxConnection.open(settings))) {
            Instant now = clock.instant();
            MailCursor cursor = cursor(inbox, now);
            for (long uid : inbox.uidsAfter(cursor.lastUid())) {
                take(inbox, uid, cursor, now, tally);
                cursor = cursor.at(uid);
                cursors.persistOrUpdate(cursor);
            }
            if (cursor.backlogPending()) {
                review.askAboutBacklog();
            }
            cursors.persistOrUpdate(cursor.finished(now));
            review.dropExpired();
        } catch (MessagingException e) {
            throw MailboxConnection.failure(settings, e);
        }
    }

    private void take(MailboxConnection inbox, long uid, MailCursor cursor, Instant now, PollTally tally)
            throws MessagingException {
        try (WaitingFiles files = new WaitingFiles()) {
            Optional<ReceivedMail> mail = read(inbox, uid, now, files);
            files.requireAllWritten();
            // A mail that is moved back into the folder comes again under a new UID.
            if (mail.isPresent() && seen.findByIdOptional(mail.get().id()).isEmpty()) {
                review.admit(mail.get(), files, cursor.isBacklog(uid, mail.get()), tally);
                seen.persistOrUpdate(new Seen(
                        mail.get().id(),
                        Optional.ofNullable(mail.get().thread())
                                .map(MailThread::messageId)
                                .orElse(null)));
            }
        }
    }

    /** A mail on which the connection breaks again and again is read without its body. */
    private Optional<ReceivedMail> read(MailboxConnection inbox, long uid, Instant now, WaitingFiles files)
            throws MessagingException {
        tries = uid == lastTried ? tries + 1 : 1;
        lastTried = uid;
        Optional<ReceivedMail> mail = inbox.read(uid, tries <= TRIES_FOR_A_MAIL, now.atZone(clock.getZone()), files);
        tries = 0;
        return mail;
    }

    private MailCursor cursor(MailboxConnection inbox, Instant now) throws MessagingException {
        String id = settings.address().toLowerCase(Locale.ROOT) + "/" + settings.folder();
        MailCursor stored = cursors.findByIdOptional(id).orElse(null);
        if (stored != null && stored.uidValidity() == inbox.uidValidity()) {
            return stored;
        }
        boolean first = stored == null || stored.backlogPending();
        MailCursor fresh = new MailCursor(
                id,
                inbox.uidValidity(),
                inbox.uidBeforeNewest(first ? settings.backlog() : RESCANNED_MAILS),
                stored == null ? now : stored.readAt(),
                inbox.uidBeforeNewest(0),
                stored == null || first ? null : stored.readAt().minus(LATE_ARRIVAL),
                first);
        cursors.persistOrUpdate(fresh);
        return fresh;
    }
}
