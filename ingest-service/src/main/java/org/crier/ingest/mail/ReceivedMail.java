package org.crier.ingest.mail;

import jakarta.mail.MessagingException;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MailDateFormat;
import jakarta.mail.internet.MimeMessage;
import java.text.ParsePosition;
import java.time.Instant;
import java.util.Date;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.crier.ingest.mail.content.MailContent;
import org.crier.model.Ids;
import org.crier.model.Json;
import org.crier.model.ingest.IngestApi;
import org.crier.model.notice.RawFile;
import org.crier.model.notice.RawNotice;
import org.jspecify.annotations.Nullable;

/**
 * A mail that was read.
 *
 * @param id the same when the mail comes again under another UID, and different for any imitation of it
 * @param sender empty unless the mail names exactly one
 * @param genuine the provider vouches for the sender
 * @param fault why only its subject could be read
 * @param thread null where it is not known
 */
record ReceivedMail(
        String id,
        String sender,
        boolean genuine,
        Instant sentAt,
        MailContent letter,
        @Nullable String fault,
        @Nullable MailThread thread) {

    /** Only headers are asked of the message: the server's summary of a mail with a malformed address cannot be parsed. */
    static ReceivedMail of(
            MimeMessage message,
            MailContent letter,
            boolean gesture,
            @Nullable String fault,
            @Nullable String authServer,
            Instant sentAt)
            throws MessagingException {
        String sender = sender(message);
        String verdict = Objects.requireNonNullElse(message.getHeader("Authentication-Results", null), "");
        boolean genuine = !sender.isEmpty()
                && (authServer == null || AuthenticationResults.vouchesFor(verdict, authServer, sender));
        MailThread thread = MailThread.of(message, gesture);
        String files = letter.files().isEmpty() ? "" : Json.text(letter.files());
        String id = Ids.of(
                sender,
                String.valueOf(genuine),
                String.valueOf(thread.messageId()),
                String.valueOf(message.getHeader("Date", null)),
                letter.title(),
                letter.content() + files);
        return new ReceivedMail(id, sender, genuine, sentAt, letter, fault, thread);
    }

    /** For a mail of which not even the headers can be read. */
    static ReceivedMail unreadable(String place, String fault, Instant now) {
        return new ReceivedMail(Ids.of(place), "", false, now, MailContent.titled("Mail " + place), fault, null);
    }

    /** The date that it carries, unless that is unreadable, absurdly old, or after its arrival. */
    static Instant sentAt(MimeMessage message, Instant arrived) throws MessagingException {
        return Optional.ofNullable(message.getHeader("Date", null))
                .map(date -> new MailDateFormat().parse(date, new ParsePosition(0)))
                .map(Date::toInstant)
                .filter(sent -> sent.isAfter(Instant.EPOCH) && sent.isBefore(arrived))
                .orElse(arrived);
    }

    ReceivedMail with(MailContent other, @Nullable String otherFault) {
        return new ReceivedMail(id, sender, genuine, sentAt, other, otherFault, thread);
    }

    RawNotice notice(boolean silent) {
        return new RawNotice(
                id,
                IngestApi.EMAIL,
                letter.title(),
                letter.content(),
                letter.author(),
                sentAt,
                null,
                null,
                silent,
                RawFile.unvouched(letter.files()),
                letter.writtenAt());
    }

    /** It quotes another mail, and adds nothing. */
    boolean emptyReply() {
        return thread != null
                && thread.reply()
                && fault == null
                && letter.content().isEmpty()
                && letter.files().isEmpty();
    }

    private static String sender(MimeMessage message) throws MessagingException {
        try {
            InternetAddress[] from =
                    InternetAddress.parseHeader(Objects.requireNonNullElse(message.getHeader("From", ","), ""), false);
            boolean one = from.length == 1
                    && String.valueOf(from[0].getAddress()).matches("[^@\\s:;,\"<>]{1,64}@[\\w.-]{1,190}");
            return one ? from[0].getAddress().toLowerCase(Locale.ROOT) : "";
        } catch (AddressException e) {
            return "";
        }
    }
}
