package org.crier.ingest.mail;

import jakarta.mail.AuthenticationFailedException;
import jakarta.mail.FetchProfile;
import jakarta.mail.Folder;
import jakarta.mail.FolderNotFoundException;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Store;
import jakarta.mail.UIDFolder;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crier.ingest.mail.content.WaitingFiles;
import org.crier.ingest.polling.LoginGuard;
import org.crier.ingest.remote.RemoteFailure;
import org.eclipse.angus.mail.imap.IMAPFolder;
import org.eclipse.angus.mail.imap.IMAPMessage;
import org.eclipse.angus.mail.imap.IMAPStore;
import org.jboss.logging.Logger;

/** One connection to the mail folder. It is opened read-only, so mail stays unread. */
final class MailboxConnection implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(MailboxConnection.class);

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
                : RemoteFailure.rootCause(cause)
                        + (RemoteFailure.rootCause(cause).contains("certification path")
                                ? "; if a private authority signed its certificate, name that in IMAP_CA_FILE"
                                : "");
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

    /**
     * @param whole false to leave the body alone
     * @return empty if it was deleted meanwhile
     */
    Optional<ReceivedMail> read(long uid, boolean whole, ZonedDateTime now, WaitingFiles files)
            throws MessagingException {
        if (!(folder.getMessageByUID(uid) instanceof IMAPMessage message)) {
            return Optional.empty();
        }
        ReceivedMail mail;
        try {
            mail = parsed(message, whole, now, files);
        } catch (MessagingException | RuntimeException | StackOverflowError e) {
            mail = ReceivedMail.unreadable(
                    uid + " of " + settings.folder(), RemoteFailure.rootCause(e), now.toInstant());
        } finally {
            message.invalidateHeaders(); // The folder keeps every message that it has handed out.
        }
        if (mail.fault() != null && !folder.isOpen()) {
            throw new MessagingException("the connection was lost");
        }
        return Optional.of(mail).filter(unused -> !message.isExpunged());
    }

    private ReceivedMail parsed(IMAPMessage message, boolean whole, ZonedDateTime now, WaitingFiles files)
            throws MessagingException {
        FetchProfile wanted = new FetchProfile();
        Stream.of(IMAPFolder.FetchProfileItem.HEADERS, IMAPFolder.FetchProfileItem.INTERNALDATE, FetchProfile.Item.SIZE)
                .forEach(wanted::add);
        folder.fetch(new Message[] {message}, wanted);
        Instant arrived = Optional.ofNullable(message.getReceivedDate())
                .map(Date::toInstant)
                .orElse(now.toInstant());
        MailParser parser = new MailParser(settings.authServer(), now.getZone());
        return whole
                ? parser.read(message, arrived, files)
                : parser.headers(message, "the server hangs up whenever it is fetched", arrived);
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
        settings.authority().ifPresent(trusting -> {
            properties.put("mail.imap.ssl.socketFactory", trusting);
            properties.setProperty("mail.imap.socketFactory.fallback", "false");
        });
        properties.setProperty("mail.imap.connectiontimeout", "15000");
        properties.setProperty("mail.imap.timeout", "60000");
        properties.setProperty("mail.imap.writetimeout", "60000");
        properties.setProperty("mail.imap.peek", "true");
        properties.setProperty("mail.imap.fetchsize", "524288");
        return properties;
    }
}
