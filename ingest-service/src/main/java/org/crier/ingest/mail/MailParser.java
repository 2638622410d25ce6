package org.crier.ingest.mail;

import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneId;
import org.crier.ingest.mail.content.GestureMail;
import org.crier.ingest.mail.content.MailContent;
import org.crier.ingest.mail.content.WaitingFiles;
import org.crier.ingest.remote.RemoteFailure;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Reads a message as far as it can be read. Whatever is wrong with it costs no other mail. */
record MailParser(@Nullable String authServer, ZoneId zone) {
    private static final Logger LOG = Logger.getLogger(MailParser.class);
    private static final int MAX_COPIED_BYTES = 16 * 1024 * 1024;

    /** A mail whose body cannot be read has its subject and the fault. */
    ReceivedMail read(MimeMessage message, Instant arrived, WaitingFiles files) throws MessagingException {
        Instant sentAt = ReceivedMail.sentAt(message, arrived);
        try {
            return withBody(message, sentAt, files);
        } catch (MessagingException | IOException | RuntimeException | StackOverflowError e) {
            LOG.warnf(
                    "Only the subject of a mail could be read: %s", e.getClass().getSimpleName());
            return headers(message, RemoteFailure.rootCause(e), arrived);
        }
    }

    ReceivedMail headers(MimeMessage message, String fault, Instant arrived) throws MessagingException {
        return ReceivedMail.of(
                message,
                MailContent.subjectOnly(message),
                false,
                fault,
                authServer,
                ReceivedMail.sentAt(message, arrived));
    }

    /** Part by part, so that a file past the limit is never fetched; whole, where the server cannot describe the parts. */
    private ReceivedMail withBody(MimeMessage message, Instant sentAt, WaitingFiles files)
            throws MessagingException, IOException {
        try {
            return parsed(message, sentAt, files);
        } catch (MessagingException | IOException e) {
            if (message.getSize() > MAX_COPIED_BYTES) {
                throw e;
            }
            return parsed(new MimeMessage(message), sentAt, files);
        }
    }

    private ReceivedMail parsed(MimeMessage message, Instant sentAt, WaitingFiles files)
            throws MessagingException, IOException {
        MailContent letter = MailContent.read(message, sentAt.atZone(zone), files);
        return ReceivedMail.of(message, letter, GestureMail.is(message, letter), null, authServer, sentAt);
    }
}
