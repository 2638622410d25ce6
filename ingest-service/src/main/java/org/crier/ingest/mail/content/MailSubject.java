package org.crier.ingest.mail.content;

import java.util.regex.Pattern;

/** A subject, and what the prefixes of mail programs say about its mail. */
public record MailSubject(String text) {
    private static final String TAG = "(?:\\[(?!fwd?:)[^\\]]{1,40}]\\s*){0,3}";
    private static final String ANSWER = "(?:re|aw|sv|antw|odp)(?:\\[\\d+])?\\s*:";
    private static final Pattern FORWARD_PREFIX = Pattern.compile("(?i)^(\\s*\\[?(fwd?|fw)\\s*(:|])){1,20}\\s*");
    private static final Pattern FORWARD = Pattern.compile("(?i)\\s*" + TAG + "\\[?(?:fwd?|wg|tr)\\s*[:\\]]");
    private static final Pattern REPLY = Pattern.compile("(?i)\\s*" + TAG + ANSWER);
    private static final Pattern PREFIXES =
            Pattern.compile("(?i)^(?:\\s*(?:" + ANSWER + "|(?:fwd?|recall)\\s*:)){1,20}\\s*");

    boolean forward() {
        return FORWARD.matcher(text).lookingAt();
    }

    boolean reply() {
        return REPLY.matcher(text).lookingAt();
    }

    String withoutForwarding() {
        return FORWARD_PREFIX.matcher(text).replaceFirst("");
    }

    /** The subject of the mail that began the thread. */
    public String original() {
        return PREFIXES.matcher(text).replaceFirst("");
    }
}
