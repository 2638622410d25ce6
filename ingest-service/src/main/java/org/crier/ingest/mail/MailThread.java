package org.crier.ingest.mail;

import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.crier.ingest.mail.content.AutomaticMail;
import org.crier.ingest.mail.content.MailContent;
import org.crier.telegram.text.Html;
import org.jspecify.annotations.Nullable;

/**
 * Where a mail stands in its thread.
 *
 * @param answers the ids of the mails above it, the nearest first
 * @param automatic a program sent it in answer to another mail
 */
record MailThread(@Nullable String messageId, List<String> answers, boolean reply, boolean automatic) {
    private static final Pattern ID = Pattern.compile("<[^<>\\s]{1,250}>");
    private static final int MOST_ANSWERED = 10;

    /** @param gesture its body shows that a press of a button sent it */
    static MailThread of(MimeMessage message, boolean gesture) throws MessagingException {
        List<String> above = new ArrayList<>(
                ID.matcher(message.getHeader("References", " ") + " " + message.getHeader("In-Reply-To", " "))
                        .results()
                        .map(MatchResult::group)
                        .toList());
        Collections.reverse(above);
        String own = message.getHeader("Message-ID", null);
        return new MailThread(
                own == null ? null : Html.shorten(own.strip(), 250),
                above.stream().distinct().limit(MOST_ANSWERED).toList(),
                MailContent.isReply(message),
                gesture || AutomaticMail.is(message));
    }
}
