package org.crier.ingest.mail.content;

import jakarta.mail.MessagingException;
import jakarta.mail.Part;
import java.util.regex.Pattern;

/** Knows the mail that a program sent in answer to another: absence notes, bounces and receipts. */
public final class AutomaticMail {
    private static final Pattern SUBJECT = Pattern.compile(
            "(?i)\\s*(?:(?:automatic reply|auto[- ]?(?:reply|response)|out of (?:the )?office(?: auto[- ]?reply| re)?|undeliverable)\\s*:|delivery status notification|undelivered mail returned|mail delivery failed).*");

    private AutomaticMail() {}

    /** {@code Auto-Submitted: auto-generated} is not among them: an office's own systems send notices with it. */
    public static boolean is(Part mail) throws MessagingException {
        return has(mail, "Auto-Submitted", "auto-replied.*")
                || has(mail, "Precedence", "auto[_-]reply")
                || has(mail, "X-Autoreply", "(?!no).+")
                || has(mail, "X-Autorespond", ".+")
                || has(mail, "X-Failed-Recipients", ".+")
                || has(mail, "Content-Type", "multipart/report.*")
                || has(mail, "Return-Path", "<>")
                || has(mail, "From", "(?:.*[< ])?mailer-daemon@.*")
                || SUBJECT.matcher(MimePartReader.header(mail, "Subject")).matches();
    }

    private static boolean has(Part mail, String header, String value) throws MessagingException {
        return MimePartReader.header(mail, header).matches("(?is)" + value);
    }
}
