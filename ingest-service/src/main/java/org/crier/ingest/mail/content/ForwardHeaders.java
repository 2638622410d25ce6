package org.crier.ingest.mail.content;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The block that a mail program writes above a forwarded mail.
 *
 * @param end the index of the first line after it
 * @param saysForwarded without that, the same block stands above the mail that a reply quotes
 */
record ForwardHeaders(int end, MailAddress from, String subject, String date, boolean saysForwarded) {
    static final String MARKER = "---------- Forwarded message ----------";

    private static final Pattern MARKERS =
            Pattern.compile("(?i)[-_=\\s]*((begin )?(forwarded|original) (message|mail)):?[-_=\\s]*");
    private static final Pattern HEADER = Pattern.compile(
            "(?i)\\*?(from|sent|date|to|cc|bcc|reply-to|subject|importance|organization)\\*?\\s?:\\*?\\s*(.*)");

    /** The block that begins at this line, if one does. */
    static Optional<ForwardHeaders> at(List<MailLine> lines, int start) {
        boolean marked = MARKERS.matcher(lines.get(start).text()).matches();
        Map<String, String> headers = new HashMap<>();
        String last = "";
        int end = marked ? start + 1 : start;
        for (int i = end; i < lines.size(); i++) {
            MailLine line = lines.get(i);
            Optional<String> label = newLabel(line, headers);
            if (label.isPresent()) {
                last = label.get();
                headers.put(last, HEADER.matcher(line.text()).replaceFirst("$2"));
                end = i + 1;
            } else if (i == end && !last.isEmpty() && continues(lines, i, last, headers)) {
                headers.merge(last, line.text(), (first, rest) -> first + " " + rest);
                end = i + 1;
            } else if (!line.gap() || (headers.isEmpty() && !marked)) {
                break;
            }
        }
        // Without a marker, "From:" and "To:" may well be a notice's dates.
        boolean complete = headers.keySet().containsAll(Set.of("from", "subject"))
                && (headers.containsKey("sent")
                        || headers.getOrDefault("from", "").contains("@"));
        return marked || complete
                ? Optional.of(new ForwardHeaders(
                        end,
                        MailAddress.parse(headers.getOrDefault("from", "")),
                        headers.getOrDefault("subject", ""),
                        headers.getOrDefault("sent", headers.getOrDefault("date", "")),
                        marked
                                && lines.get(start)
                                        .text()
                                        .toLowerCase(Locale.ROOT)
                                        .contains("forwarded")))
                : Optional.empty();
    }

    /** A label that comes again, such as the date of a test, belongs to the mail itself. */
    private static Optional<String> newLabel(MailLine line, Map<String, String> headers) {
        Matcher header = HEADER.matcher(line.text());
        boolean dated = headers.containsKey("sent") || headers.containsKey("date");
        return Optional.of(header)
                .filter(Matcher::matches)
                .map(found -> found.group(1).toLowerCase(Locale.ROOT))
                .filter(label -> !headers.containsKey(label) && !(dated && label.equals("date")));
    }

    /** Long headers are wrapped. */
    private static boolean continues(List<MailLine> lines, int index, String label, Map<String, String> headers) {
        String text = lines.get(index).text();
        String before = headers.getOrDefault(label, "");
        boolean addresses =
                !label.equals("subject") && text.contains("@") && (text.contains(">") || before.endsWith(","));
        boolean between = index + 1 < lines.size()
                && newLabel(lines.get(index + 1), headers).isPresent();
        return !text.isEmpty() && (addresses || between);
    }
}
