package org.crier.ingest.mail;

import jakarta.mail.MessagingException;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.time.Instant;
import java.util.Comparator;
import java.util.Date;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.crier.ingest.mail.content.MailContent;
import org.crier.model.Ids;
import org.crier.model.ingest.IngestApi;
import org.crier.model.notice.RawNotice;
import org.jspecify.annotations.Nullable;

/**
 * A mail that was read.
 *
 * @param id the same when the mail comes again under another UID, and different for any imitation of it
 * @param sender empty unless the mail names exactly one
 * @param genuine the provider vouches for the sender
 * @param fault why only its subject could be read
 */
record ReceivedMail(
        String id,
        String sender,
        boolean genuine,
        Instant sentAt,
        MailContent letter,
        @Nullable String fault) {

    static ReceivedMail of(
            MimeMessage message, MailContent letter, @Nullable String fault, @Nullable String authServer, Instant now)
            throws MessagingException {
        String sender = sender(message);
        String verdict = Objects.requireNonNullElse(message.getHeader("Authentication-Results", null), "");
        boolean genuine = !sender.isEmpty()
                && (authServer == null || AuthenticationResults.vouchesFor(verdict, authServer, sender));
        Instant sentAt = Stream.of(message.getSentDate(), message.getReceivedDate())
                .filter(Objects::nonNull)
                .map(Date::toInstant)
                .min(Comparator.naturalOrder())
                .orElse(now);
        String id = Ids.of(
                sender,
                String.valueOf(genuine),
                String.valueOf(message.getMessageID()),
                String.valueOf(message.getHeader("Date", null)),
                letter.title(),
                letter.content());
        return new ReceivedMail(id, sender, genuine, sentAt, letter, fault);
    }

    RawNotice notice(boolean silent) {
        return new RawNotice(
                id, IngestApi.EMAIL, letter.title(), letter.content(), letter.author(), sentAt, null, null, silent);
    }

    private static String sender(MimeMessage message) throws MessagingException {
        try {
            InternetAddress[] from =
                    InternetAddress.parseHeader(Objects.requireNonNullElse(message.getHeader("From", ","), ""), false);
            boolean one = from.length == 1 && from[0].getAddress().matches("[^@\\s:;,\"<>]{1,64}@[\\w.-]{1,190}");
            return one ? from[0].getAddress().toLowerCase(Locale.ROOT) : "";
        } catch (AddressException e) {
            return "";
        }
    }
}
