package org.crier.ingest.mail.content;

import jakarta.mail.MessagingException;
import jakarta.mail.Multipart;
import jakarta.mail.Part;
import java.io.IOException;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;

/** Knows the mail that a press of a button sent: an answer to an invitation, or a reaction with an emoji. */
public final class GestureMail {
    private static final Pattern REACTION =
            Pattern.compile("(?i).{0,100} reacted (?:to your message|via Gmail)(?:\\W*https://\\S+)?\\P{L}*");
    private static final int LONGEST_REACTION = 2000;

    private GestureMail() {}

    /** The subject tells nothing, as a notice's may begin with "Accepted:" too. */
    public static boolean is(Part mail, MailContent letter) throws MessagingException, IOException {
        return hasGesture(mail, 0)
                || (letter.content().length() <= LONGEST_REACTION
                        && REACTION.matcher(Jsoup.parse(letter.content()).text())
                                .matches());
    }

    /** Every alternative counts, but no attached mail does: somebody chose to pass that on. */
    private static boolean hasGesture(Part part, int depth) throws MessagingException, IOException {
        if (depth < MimePartReader.MAX_DEPTH
                && part.isMimeType("multipart/*")
                && part.getContent() instanceof Multipart children) {
            for (int i = 0; i < Math.min(children.getCount(), MimePartReader.MAX_PARTS); i++) {
                if (hasGesture(children.getBodyPart(i), depth + 1)) {
                    return true;
                }
            }
            return false;
        }
        return part.isMimeType("text/vnd.google.email-reaction+json")
                || CalendarPart.of(part).filter(CalendarPart::answers).isPresent();
    }
}
