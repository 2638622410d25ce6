package org.crier.ingest.mail;

import jakarta.mail.AuthenticationFailedException;
import jakarta.mail.Folder;
import jakarta.mail.FolderNotFoundException;
import jakarta.mail.Message;
import jakarta.mail.MessageRemovedException;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Store;
import jakarta.mail.UIDFolder;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Pattern;
import org.crier.ingest.mail.content.MailContent;
import org.crier.ingest.polling.LoginGuard;
import org.crier.ingest.remote.RemoteFailure;
import org.eclipse.angus.mail.imap.IMAPFolder;
import org.eclipse.angus.mail.imap.IMAPStore;
import org.jboss.logging.Logger;

/** One connection to the mail folder. It is opened read-only, so mail stays unread. */
final class MailboxConnection implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(MailboxConnection.class);
    private static final int MAX_COPIED_BYTES = 8 * 1024 * 1024;
    /** Servers use the same answer for a wrong password and for being busy. */
    private static final Pattern BUSY =
            Pattern.compile("(?i)unavailable|too many|try again|temporar|bandwidth|\\bBYE\\b");

    private final MailSettings settings;
    private final Store store;
    private final IMAPFolder folder;

    private MailboxConnection(MailSettings settings, Store store) throws MessagingException {
        this.settings = settings;
        this.store = store;
        this.folder = (IMAPFolder) store.getFolder(settings.folder());
        folder.open(Folder.READ_ONLY);
    }

    static MailboxConnection open(MailSettings settings) {
        Store store = new IMAPStore(Session.getInstance(properties(settings)), null);
        try {
            store.connect(settings.host(), settings.port(), settings.address(), settings.password());
            return new MailboxConnection(settings, store);
        } catch (MessagingException e) {
            disconnect(store);
            if (e instanceof AuthenticationFailedException
                    && !BUSY.matcher(String.valueOf(e.getMessage())).find()) {
                throw new LoginGuard.Refused(settings.host() + " refused the login of " + settings.address()
                        + ". Make a new app password and put it in PLACEMENT_APP_PASSWORD");
            }
            throw failure(settings, e);
        }
    }

    static RemoteFailure failure(MailSettings settings, MessagingException cause) {
        String reason = cause instanceof FolderNotFoundException
                ? "it has no folder " + settings.folder() + "; check IMAP_FOLDER"
                : RemoteFailure.rootCause(cause);
        return new RemoteFailure(RemoteFailure.NO_ANSWER, settings.host() + ": " + reason);
    }

    long uidValidity() throws MessagingException {
        return folder.getUIDValidity();
    }

    /** The UID of the mail that has this many newer ones, or 0 if there is none. */
    long uidBeforeNewest(int count) throws MessagingException {
        int number = folder.getMessageCount() - count;
        return number < 1 ? 0 : folder.getUID(folder.getMessage(number));
    }

    List<Long> uidsAfter(long last) throws MessagingException {
        List<Long> uids = new ArrayList<>();
        for (Message message : folder.getMessagesByUID(last + 1, UIDFolder.MAXUID)) {
            if (message != null && !message.isExpunged()) {
                uids.add(folder.getUID(message));
            }
        }
        return uids.stream().filter(uid -> uid > last).sorted().toList();
    }

    /** @return empty if it was deleted meanwhile */
    Optional<ReceivedMail> read(long uid, Instant now) throws MessagingException {
        if (!(folder.getMessageByUID(uid) instanceof org.eclipse.angus.mail.imap.IMAPMessage message)) {
            return Optional.empty();
        }
        try {
            message.getAllHeaders(); // One round trip, where each header would take its own.
            return Optional.of(mail(message, now));
        } catch (MessageRemovedException e) {
            return Optional.empty();
        } finally {
            message.invalidateHeaders(); // The folder keeps every message that it has handed out.
        }
    }

    private ReceivedMail mail(MimeMessage message, Instant now) throws MessagingException {
        try {
            return ReceivedMail.of(message, letter(message), null, settings.authServer(), now);
        } catch (MessagingException | IOException | RuntimeException e) {
            if (!folder.isOpen() || message.isExpunged()) {
                throw message.isExpunged()
                        ? new MessageRemovedException()
                        : new MessagingException("the connection was lost", e);
            }
            LOG.warn("Only the subject of a mail could be read", e);
            return ReceivedMail.of(
                    message, MailContent.subjectOnly(message), RemoteFailure.rootCause(e), settings.authServer(), now);
        }
    }

    /** Part by part, so that a large attachment is never fetched; whole, where the server cannot describe the parts. */
    private static MailContent letter(MimeMessage message) throws MessagingException, IOException {
        try {
            return MailContent.read(message);
        } catch (MessagingException | IOException e) {
            if (message.getSize() > MAX_COPIED_BYTES) {
                throw e;
            }
            return MailContent.read(new MimeMessage(message));
        }
    }

    @Override
    public void close() {
        disconnect(store);
    }

    private static void disconnect(Store store) {
        try {
            store.close();
        } catch (MessagingException e) {
            LOG.debug("The mail server had already gone", e);
        }
    }

    private static Properties properties(MailSettings settings) {
        Properties properties = new Properties();
        properties.setProperty(
                "mail.imap.ssl.enable", String.valueOf(settings.protection() == MailSettings.Protection.TLS));
        properties.setProperty(
                "mail.imap.starttls.required",
                String.valueOf(settings.protection() == MailSettings.Protection.STARTTLS));
        properties.setProperty("mail.imap.connectiontimeout", "15000");
        properties.setProperty("mail.imap.timeout", "60000");
        properties.setProperty("mail.imap.writetimeout", "60000");
        properties.setProperty("mail.imap.peek", "true");
        properties.setProperty("mail.imap.fetchsize", "524288");
        return properties;
    }
}
