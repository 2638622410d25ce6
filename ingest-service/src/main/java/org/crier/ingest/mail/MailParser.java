package org.crier.ingest.mail;

import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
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
            return ReceivedMail.of(message, letter(message, sentAt.atZone(zone), files), null, authServer, sentAt);
        } catch (MessagingException | IOException | RuntimeException | StackOverflowError e) {
            LOG.warnf(
                    "Only the subject of a mail could be read: %s", e.getClass().getSimpleName());
            return headers(message, RemoteFailure.rootCause(e), arrived);
        }
    }

    ReceivedMail headers(MimeMessage message, String fault, Instant arrived) throws MessagingException {
        return ReceivedMail.of(
                message, MailContent.subjectOnly(message), fault, authServer, ReceivedMail.sentAt(message, arrived));
    }

    /** Part by part, so that a file past the limit is never fetched; whole, where the server cannot describe the parts. */
    private static MailContent letter(MimeMessage message, ZonedDateTime sent, WaitingFiles files)
            throws MessagingException, IOException {
        try {
            return MailContent.read(message, sent, files);
        } catch (MessagingException | IOException e) {
            if (message.getSize() > MAX_COPIED_BYTES) {
                throw e;
            }
            return MailContent.read(new MimeMessage(message), sent, files);
        }
    }
}
