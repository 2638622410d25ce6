package org.crier.ingest.mail.content;

import jakarta.mail.MessagingException;
import jakarta.mail.Part;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.crier.runtime.files.Decoding;

/**
 * What an iCalendar part says about its mail.
 *
 * @param answers it answers an invitation
 * @param guests their names
 */
record CalendarPart(boolean answers, List<String> guests) {
    private static final int MOST_BYTES = 256 * 1024;
    private static final String ANSWERS = "(?:reply|counter|refresh|declinecounter)\\b";
    private static final Pattern METHOD = Pattern.compile("(?im)^METHOD(?:;[^:\\n]*)?:\\h*" + ANSWERS);
    private static final Pattern DECLARED_METHOD = Pattern.compile("(?i)\\bmethod\\s*=\\s*\"?" + ANSWERS);
    private static final Pattern GUEST =
            Pattern.compile("(?im)^(?:ATTENDEE|ORGANIZER)\\b.*?;CN=(?:\"([^\"\\n]+)|([^;:\\n]+))");

    static Optional<CalendarPart> of(Part part) throws MessagingException, IOException {
        if (!part.isMimeType("text/calendar")
                && !part.isMimeType("application/ics")
                && !MimePartReader.fileName(part).toLowerCase(Locale.ROOT).endsWith(".ics")) {
            return Optional.empty();
        }
        String text = Decoding.text(MimePartReader.bytes(part, MOST_BYTES)).replaceAll("\\r?\\n[ \\t]", "");
        return Optional.of(new CalendarPart(
                METHOD.matcher(text).find()
                        || DECLARED_METHOD.matcher(part.getContentType()).find(),
                GUEST.matcher(text)
                        .results()
                        .map(name -> name.group(name.group(1) != null ? 1 : 2))
                        .toList()));
    }
}
