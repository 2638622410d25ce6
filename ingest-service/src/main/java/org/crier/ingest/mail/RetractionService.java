package org.crier.ingest.mail;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crier.ingest.mail.content.MailSubject;
import org.crier.kit.topics.Publisher;
import org.crier.model.Ids;
import org.crier.model.ingest.IngestApi;
import org.crier.model.message.Audience;
import org.crier.model.message.Button;
import org.crier.model.message.FormattedNotice;
import org.crier.model.notice.Notice;
import org.crier.telegram.text.Html;
import org.jsoup.Jsoup;

/** Asks the admins whether to recall a notice that a reply seems to take back. Nothing is recalled unasked. */
@Singleton
public class RetractionService {
    private static final Pattern RETRACTS = Pattern.compile(
            "(?i)\\b(?:(?<!not |n't )(?:ignore|disregard|discard)|by (?:mistake|error|accident|oversight)|in error|mistakenly|erroneous\\w*|inadvertent\\w*|accidentally|wrong(?:ly)?|incorrect|retract\\w*|recall\\w*|withdrawn?|null and void|invalid|not (?:valid|final|meant))\\b");

    private final SeenMailRepository seen;
    private final NoticeRepository notices;
    private final Publisher publisher;

    RetractionService(SeenMailRepository seen, NoticeRepository notices, Publisher publisher) {
        this.seen = seen;
        this.notices = notices;
        this.publisher = publisher;
    }

    void consider(ReceivedMail mail) {
        MailThread thread = mail.thread();
        String words = Jsoup.parse(mail.letter().content()).text();
        boolean answers =
                thread != null && (thread.reply() || mail.letter().title().matches("(?is)recall:.*"));
        if (thread == null || !answers || !RETRACTS.matcher(words).find()) {
            return;
        }
        Stream<Notice> byId = thread.answers().stream()
                .flatMap(id -> seen.withMessageId(id).stream())
                .flatMap(earlier -> notices.findByIdOptional(Ids.of(IngestApi.EMAIL, earlier.id())).stream());
        byId.findFirst()
                .or(() -> notices.mailsTitled(new MailSubject(mail.letter().title()).original()).stream()
                        .filter(notice -> !notice.sourceId().equals(mail.id()))
                        .findFirst())
                .ifPresent(notice -> publisher.send(FormattedNotice.of(
                                "retraction-" + mail.id(),
                                new Audience.Admins(),
                                "↩️ " + Html.bold("Recall “" + Html.shorten(notice.title(), 150) + "”?")
                                        + "\nA reply from " + Html.code(mail.sender())
                                        + " seems to take it back:\n<blockquote>"
                                        + Html.escape(Html.shorten(words, 300))
                                        + "</blockquote>\nThe reply goes out either way. A recall also takes the notice out of the feed and the statistics.")
                        .titled("A reply takes a notice back")
                        .withButtons(List.of(
                                List.of(Button.action("Recall the notice", IngestApi.RECALL_ACTION, notice.id()))))));
    }
}
