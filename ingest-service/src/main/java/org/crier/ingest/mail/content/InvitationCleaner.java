package org.crier.ingest.mail.content;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crier.telegram.text.Html;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** Leaves of a calendar invitation what is meant for all: neither its guests, nor what answers or acts for the mailbox. */
final class InvitationCleaner {
    private static final String REST = "[^\\s<>\"]*";
    private static final String GOOGLE = "https?://(?:calendar\\.google\\.com|www\\.google\\.com/calendar)/";
    /** An invitation that is passed on without its calendar part is still known by these. */
    private static final Pattern PERSONAL =
            Pattern.compile("(?i)" + GOOGLE + "[^\\s<>\"]{0,1000}[?&;](?:tok=|action=RESPOND)");

    /** Google's id of an event holds the mailbox's address. */
    private static final String ACTING = "(?:" + GOOGLE + "(?=[^\\s<>\"]{0,1000}(?:\\beid=|settings))"
            + "|https?://(?=[^\\s<>\"]{0,1000}(?:[?&;](?:tok=|action=(?:respond|accept|decline|tentative))|/meetingOptions|/usp/pstnconferencing)))"
            + REST;

    private static final Pattern ACTING_LINK =
            Pattern.compile("(?i)<a href=\"" + ACTING + "\"[^<>]*>.*?</a>|(?:&lt;)?" + ACTING);
    /** The words that a calendar writes around those links. */
    private static final Pattern PROMPT =
            Pattern.compile("(?i)(?:reply|rsvp) for(?: \\S+@.*)?|going \\(\\S*\\)\\?.*|going\\?.{0,40}"
                    + "|(?:(?:yes|no|maybe|more options)\\b\\W*){3,4}");

    private static final Pattern LABEL =
            Pattern.compile("(?i)(?:(?:view all guest info|yes|no|maybe|more options|(?:event|more) details"
                    + "|for organi[sz]ers|meeting options|reset (?:dial-in )?pin)?[^\\p{L}\\p{N}]*+){1,6}");
    private static final Pattern FOOTER = Pattern.compile("(?i)~~//~~|invitation from google calendar.*");
    private static final Pattern FOOTER_GOES_ON =
            Pattern.compile("(?i)(?:you are receiving|to stop receiving|forwarding this|learn more).*");

    private InvitationCleaner() {}

    static List<MailLine> of(List<MailLine> lines, List<CalendarPart> calendars) {
        if (calendars.isEmpty()
                && lines.stream()
                        .noneMatch(line -> PERSONAL.matcher(line.html()).find())) {
            return lines;
        }
        List<MailLine> own = withoutFooter(
                lines.stream().flatMap(InvitationCleaner::unframed).toList());
        return GuestListRemover.of(own, calendars).stream()
                .filter(line -> !PROMPT.matcher(line.text()).matches()
                        && !GuestListRemover.END.matcher(line.text()).matches())
                .flatMap(InvitationCleaner::withoutActingLinks)
                .toList();
    }

    /** It ends at the first paragraph that is not Google's, as another forwarded mail may follow. */
    private static List<MailLine> withoutFooter(List<MailLine> lines) {
        List<MailLine> kept = new ArrayList<>();
        boolean footer = false;
        MailLine before = MailLine.GAP;
        for (MailLine line : lines) {
            boolean goesOn =
                    !before.gap() || FOOTER_GOES_ON.matcher(line.text()).matches();
            footer = FOOTER.matcher(line.text()).matches() || (footer && (line.gap() || goesOn));
            kept.add(footer ? MailLine.GAP : line);
            before = line;
        }
        return kept;
    }

    /** A table with a row for the guests only lays the invitation out. A first row may name columns instead. */
    private static Stream<MailLine> unframed(MailLine line) {
        if (!line.table()) {
            return Stream.of(line);
        }
        Element table = Jsoup.parse(line.html()).body();
        boolean frame = table.select("tr:is(:gt(0), :contains(@)) > :first-child").stream()
                .anyMatch(cell -> GuestListRemover.HEADING.matcher(cell.text()).matches());
        return frame
                ? table.select("tr:not([hidden]) > :not([hidden])").stream()
                        .flatMap(cell -> HtmlLineReader.of(cell.html()).stream())
                : Stream.of(line);
    }

    private static Stream<MailLine> withoutActingLinks(MailLine line) {
        Matcher links = ACTING_LINK.matcher(line.html());
        if (!links.find()) {
            return Stream.of(line);
        }
        String html = links.replaceAll("").strip();
        String text = line.table() ? "" : Html.visible(html).strip();
        return !line.table() && LABEL.matcher(text).matches()
                ? Stream.of()
                : Stream.of(new MailLine(text, html, line.kind(), line.depth()));
    }
}
