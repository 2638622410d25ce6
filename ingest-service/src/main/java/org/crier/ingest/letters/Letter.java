package org.crier.ingest.letters;

import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crier.ingest.polling.Fitting;
import org.crier.telegram.text.Html;
import org.jspecify.annotations.Nullable;

/** What a mail says, fit to be a notice. */
public record Letter(String title, String content, @Nullable String author) {
    private static final Pattern FORWARD_PREFIX = Pattern.compile("(?i)^(\\s*\\[?(fwd?|fw)\\s*(:|]))+\\s*");

    static {
        // Jakarta Mail takes these only as system properties.
        System.setProperty("mail.mime.multipart.allowempty", "true");
        System.setProperty("mail.mime.parameters.strict", "false");
        System.setProperty("mail.mime.decodetext.strict", "false");
        System.setProperty("mail.mime.base64.ignoreerrors", "true");
        System.setProperty("mail.mime.ignoreunknownencoding", "true");
    }

    public static Letter read(MimeMessage mail) throws MessagingException, IOException {
        MimeWalk parts = new MimeWalk();
        parts.walk(mail, 0);
        String subject = MimeWalk.header(mail, "Subject");
        Correspondent sender = Correspondent.parse(MimeWalk.header(mail, "From"));
        Forwarding body = Forwarding.strip(
                parts.lines, sender, FORWARD_PREFIX.matcher(subject).find());
        Stream<String> openings = body.lines().stream().map(line -> Html.shorten(line.text(), 100));
        String title = Stream.of(Stream.of(subject, body.originalSubject()), openings, parts.attachments.stream())
                .flatMap(candidates -> candidates)
                .map(Letter::unprefixed)
                .filter(candidate -> !candidate.isBlank())
                .findFirst()
                .orElse("");
        String attached = parts.attachments.isEmpty()
                ? ""
                : "<p>📎 Attached to the mail: " + Html.escape(String.join(", ", parts.attachments)) + "</p>";
        String content = Line.html(body.lines()) + attached + String.join("", parts.tables);
        return new Letter(
                Fitting.title(title),
                Fitting.content(content),
                Fitting.author(body.author().name()));
    }

    /** For a mail whose body cannot be read. */
    public static Letter subjectOnly(MimeMessage mail) throws MessagingException {
        return new Letter(Fitting.title(unprefixed(MimeWalk.header(mail, "Subject"))), "", null);
    }

    private static String unprefixed(String subject) {
        return FORWARD_PREFIX.matcher(subject).replaceFirst("");
    }
}
