package org.crier.ingest.mail.content;

import java.util.List;
import java.util.regex.Pattern;

/** Takes off what a mailing list adds below a mail. */
final class ListFooterRemover {
    private static final Pattern OPENING = Pattern.compile(
            "(?i)\\W*(?:you (?:have |are )?receiv(?:ed|ing) this (?:message|e-?mail|mail) because|to (?:unsubscribe|stop receiving|leave (?:this|the) (?:list|group))\\b"
                    + "|(?:click here to )?unsubscribe\\b|to view this discussion\\b|groups\\.io links|\\S+ mailing list(?: -- \\S+)?$)");
    private static final int MOST_LINES = 14;

    private ListFooterRemover() {}

    /** A footer begins a paragraph or follows a rule, near the end. Each list that the mail passed adds its own. */
    static List<MailLine> of(List<MailLine> lines) {
        int end = lines.size();
        int looked = 0;
        for (int at = lines.size() - 1;
                at > 0 && looked < MOST_LINES && !lines.get(at).table();
                at--) {
            looked += lines.get(at).gap() ? 0 : 1;
            if (parts(lines.get(at - 1))
                    && OPENING.matcher(lines.get(at).text()).lookingAt()) {
                end = at;
                looked = 0;
            }
        }
        while (end < lines.size()
                && end > 0
                && parts(lines.get(end - 1))
                && lines.get(end - 1).kind() != MailLine.Kind.PICTURE) {
            end--;
        }
        return lines.subList(0, end);
    }

    private static boolean parts(MailLine line) {
        return !line.table() && line.text().matches("[-_=*~ ]*");
    }
}
