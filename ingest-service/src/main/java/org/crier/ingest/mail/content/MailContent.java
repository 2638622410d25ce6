package org.crier.ingest.mail.content;

import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crier.ingest.polling.NoticeTruncator;
import org.crier.telegram.text.Html;
import org.jspecify.annotations.Nullable;

/** What a mail says, fit to be a notice. */
public record MailContent(
        String title, String content, @Nullable String author) {
    private static final Pattern FORWARD_PREFIX = Pattern.compile("(?i)^(\\s*\\[?(fwd?|fw)\\s*(:|]))+\\s*");

    static {
        // Jakarta Mail takes these only as system properties.
        System.setProperty("mail.mime.multipart.allowempty", "true");
        System.setProperty("mail.mime.parameters.strict", "false");
        System.setProperty("mail.mime.decodetext.strict", "false");
        System.setProperty("mail.mime.base64.ignoreerrors", "true");
        System.setProperty("mail.mime.ignoreunknownencoding", "true");
    }

    public static MailContent read(MimeMessage mail) throws MessagingException, IOException {
        MimePartReader parts = new MimePartReader();
        parts.walk(mail, 0);
        String subject = MimePartReader.header(mail, "Subject");
        MailAddress sender = MailAddress.parse(MimePartReader.header(mail, "From"));
        ForwardedMail body = ForwardedMail.strip(
                parts.lines, sender, FORWARD_PREFIX.matcher(subject).find());
        Stream<String> openings = body.lines().stream().map(line -> Html.shorten(line.text(), 100));
        String title = Stream.of(Stream.of(subject, body.originalSubject()), openings, parts.attachments.stream())
                .flatMap(candidates -> candidates)
                .map(MailContent::unprefixed)
                .filter(candidate -> !candidate.isBlank())
                .findFirst()
                .orElse("");
        String attached = parts.attachments.isEmpty()
                ? ""
                : "<p>📎 Attached to the mail: " + Html.escape(String.join(", ", parts.attachments)) + "</p>";
        String content = MailLine.html(body.lines()) + attached + String.join("", parts.tables);
        return new MailContent(
                NoticeTruncator.title(title),
                NoticeTruncator.content(content),
                NoticeTruncator.author(body.author().name()));
    }

    /** For a mail whose body cannot be read. */
    public static MailContent subjectOnly(MimeMessage mail) throws MessagingException {
        return new MailContent(NoticeTruncator.title(unprefixed(MimePartReader.header(mail, "Subject"))), "", null);
    }

    private static String unprefixed(String subject) {
        return FORWARD_PREFIX.matcher(subject).replaceFirst("");
    }
}
