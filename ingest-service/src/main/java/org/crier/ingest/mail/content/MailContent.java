package org.crier.ingest.mail.content;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.util.StreamProvider;
import java.io.IOException;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.crier.ingest.polling.NoticeTruncator;
import org.crier.model.notice.RawFile;
import org.crier.model.notice.RawNotice;
import org.crier.telegram.text.Html;
import org.eclipse.angus.mail.util.MailStreamProvider;
import org.jspecify.annotations.Nullable;

/**
 * What a mail says, fit to be a notice.
 *
 * @param writtenAt see {@link RawNotice}
 */
public record MailContent(
        String title,
        String content,
        @Nullable String author,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<RawFile> files,
        @Nullable Instant writtenAt) {
    static {
        // Jakarta Mail takes these only as system properties.
        System.setProperty("mail.mime.multipart.allowempty", "true");
        System.setProperty("mail.mime.parameters.strict", "false");
        System.setProperty("mail.mime.decodetext.strict", "false");
        System.setProperty("mail.mime.base64.ignoreerrors", "true");
        System.setProperty("mail.mime.ignoreunknownencoding", "true");
        // Unless it is named, the library searches every jar for this class at each part and each encoded word.
        System.setProperty(StreamProvider.class.getName(), MailStreamProvider.class.getName());
    }

    /**
     * @param sent in the installation's zone
     * @param waiting gets the bytes of its files
     */
    public static MailContent read(MimeMessage mail, ZonedDateTime sent, WaitingFiles waiting)
            throws MessagingException, IOException {
        MimePartReader parts = new MimePartReader(waiting);
        parts.walk(mail, 0);
        MailSubject subject = subject(mail);
        ForwardedMail body = ForwardedMail.strip(
                ListFooterRemover.of(QuoteRemover.of(parts.lines, subject, isReply(mail))),
                MailAddress.parse(MimePartReader.header(mail, "From")),
                subject.forward(),
                sent);
        List<MailLine> lines = InvitationCleaner.of(body.lines(), parts.calendars);
        List<RawFile> files = parts.files.belongingTo(parts.markup.toString(), lines);
        Stream<String> openings = lines.stream().map(line -> Html.shorten(line.text(), 100));
        String title = Stream.of(
                        Stream.of(subject.text(), body.originalSubject()),
                        openings,
                        files.stream().map(RawFile::name))
                .flatMap(candidates -> candidates)
                .map(candidate -> new MailSubject(candidate).withoutForwarding())
                .filter(candidate -> !candidate.isBlank())
                .findFirst()
                .orElse("");
        return new MailContent(
                NoticeTruncator.title(title),
                NoticeTruncator.content(MailLine.html(lines) + MailFiles.pastTheLimit(files)),
                NoticeTruncator.author(body.author().name()),
                files.stream().limit(RawNotice.MOST_FILES).toList(),
                body.writtenAt());
    }

    /** For a mail whose body cannot be read. */
    public static MailContent subjectOnly(MimeMessage mail) throws MessagingException {
        return titled(subject(mail).withoutForwarding());
    }

    public static MailContent titled(String title) {
        return new MailContent(NoticeTruncator.title(title), "", null, List.of(), null);
    }

    /** A forward names the mail that it passes on just as a reply does, so there only the subject tells. */
    public static boolean isReply(MimeMessage mail) throws MessagingException {
        MailSubject subject = subject(mail);
        return subject.reply() || (!subject.forward() && mail.getHeader("In-Reply-To") != null);
    }

    public MailContent with(List<RawFile> others) {
        return new MailContent(title, content, author, others, writtenAt);
    }

    private static MailSubject subject(MimeMessage mail) throws MessagingException {
        return new MailSubject(MimePartReader.header(mail, "Subject"));
    }
}
