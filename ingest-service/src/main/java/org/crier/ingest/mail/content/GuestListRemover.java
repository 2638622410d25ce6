package org.crier.ingest.mail.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.telegram.text.Html;

/** Takes the guests out of an invitation. A heading alone proves nothing: "Who: all students" is its description. */
final class GuestListRemover {
    static final Pattern HEADING = Pattern.compile(
            "(?i)\\*?(?:(?:required |optional )?(?:guests|attendees|invitees|participants)|guest list|who|required|optional|to|cc|calendar)"
                    + "(?: ?\\(\\d+\\))?\\*?(?: ?:\\*?|$| (?=[^\\s@]+@\\S+$))(.*)");
    static final Pattern END = Pattern.compile("(?i)view all guest info.*");
    private static final Pattern MAIL_LINK = Pattern.compile("<a href=\"mailto:[^\"]*\"[^<>]*>.{0,200}?</a>");
    /** An address with or without a name, a name with its role, or the note that stands for a list. */
    private static final Pattern GUEST = Pattern.compile("(?:.{0,60}[<(\\[])?[^\\s@]+@\\S+|\\(?guest list .*"
            + "|(?:.{0,60}[-–(] ?)?(?:organi[sz]er|creator|optional)\\)?");

    private static final Pattern BULLET = Pattern.compile("^[•*·\\s-]+");
    private static final int LONGEST_ENTRY = 200;

    private final List<MailLine> lines;
    private final Set<String> names;

    private GuestListRemover(List<MailLine> lines, List<CalendarPart> calendars) {
        this.lines = lines;
        this.names = calendars.stream()
                .flatMap(calendar -> calendar.guests().stream())
                .flatMap(GuestListRemover::entries)
                .collect(Collectors.toSet());
    }

    static List<MailLine> of(List<MailLine> lines, List<CalendarPart> calendars) {
        GuestListRemover remover = new GuestListRemover(lines, calendars);
        List<MailLine> kept = new ArrayList<>();
        for (int at = 0; at < lines.size(); ) {
            int end = remover.listEnd(at);
            kept.add(end > at ? MailLine.GAP : lines.get(at));
            at = Math.max(end, at + 1);
        }
        return kept;
    }

    /** @return the index after the list that begins at this line, or the line's own if none does */
    private int listEnd(int at) {
        Matcher heading = HEADING.matcher(lines.get(at).text());
        if (!heading.matches()) {
            return at;
        }
        boolean bare = heading.group(1).isBlank();
        if (!bare && !areGuests(lines.get(at), heading.start(1))) {
            return at;
        }
        // Google closes its list, so there a name needs no other proof.
        for (int next = at + 1;
                next < lines.size() && !HEADING.matcher(lines.get(next).text()).matches();
                next++) {
            if (bare && END.matcher(lines.get(next).text()).matches()) {
                return next;
            }
        }
        int end = bare ? at : at + 1;
        for (int next = at + 1; next < lines.size(); next++) {
            MailLine line = lines.get(next);
            if (line.gap()) {
                continue;
            }
            boolean nextBullet = end == next && BULLET.matcher(line.text()).find();
            if (!nextBullet && !areGuests(line, 0)) {
                break;
            }
            end = next + 1;
        }
        return end;
    }

    /** @param start where its text goes on after a heading */
    private boolean areGuests(MailLine line, int start) {
        String text =
                Html.visible(MAIL_LINK.matcher(line.html()).replaceAll(",").replace("</td>", ","));
        List<String> entries =
                entries(text.substring(Math.min(start, text.length()))).toList();
        return (!entries.isEmpty() || line.html().contains("mailto:"))
                && entries.stream()
                        .allMatch(entry -> entry.length() <= LONGEST_ENTRY
                                && (names.contains(entry)
                                        || GUEST.matcher(entry).matches()));
    }

    private static Stream<String> entries(String text) {
        return Stream.of(text.split("[,;]"))
                .map(entry -> BULLET.matcher(entry).replaceFirst("").strip().toLowerCase(Locale.ROOT))
                .filter(entry -> entry.codePoints().anyMatch(Character::isLetter));
    }
}
