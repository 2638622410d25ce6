package org.crier.ingest.mail.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes out the mail that a reply quotes, also within a forward. Answers between quoted lines stay. */
final class QuoteRemover {
    private static final Pattern WROTE = Pattern.compile("(?is)-*\\s*(?:on .*\\d.*|.*@.*)\\bwrote\\s*(?::|-+)");
    /** The same line in any language has an address and a time, and ends with a colon. */
    private static final Pattern INTRODUCES = Pattern.compile("(?s)(?=.*@)(?=.*\\d:\\d\\d).*:");

    private static final Pattern LABELLED = Pattern.compile("\\*?[\\p{L}\\p{M} ]{1,15}\\*?\\h?[:：]\\*?\\h*(.*)");
    private static final Pattern COMPARISON = Pattern.compile("(?:= ?)?\\d{1,2}(?:\\.\\d+)?(?![\\d.)]).{0,80}");
    private static final int LONGEST_INTRODUCTION = 300;
    private static final int HEADER_LINES = 7;

    private final List<MailLine> lines;
    private final List<MailLine> kept = new ArrayList<>();
    private MailSubject subject;
    /** How many times the present writer's own lines are quoted. */
    private int level;

    private boolean replying;
    private boolean forwardToCome;
    private boolean quoting;

    private QuoteRemover(List<MailLine> lines, MailSubject subject, boolean replying) {
        this.lines = lines;
        this.subject = subject;
        this.replying = replying;
        this.forwardToCome = subject.forward();
    }

    static List<MailLine> of(List<MailLine> lines, MailSubject subject, boolean replying) {
        QuoteRemover remover = new QuoteRemover(lines, subject, replying);
        for (int at = 0; at < lines.size(); ) {
            at = remover.take(at);
        }
        return remover.kept;
    }

    /** @return the index of the next line to look at */
    private int take(int at) {
        MailLine line = lines.get(at);
        boolean quoted = line.depth() > level && (replying || quoting);
        if (quoted && (quoting || !isComparison(line))) {
            quoting = true;
            return at + 1;
        }
        Optional<ForwardHeaders> headers = ForwardHeaders.at(lines, at);
        if (headers.isPresent()) {
            return replying && !headers.get().saysForwarded() ? endOfMail(at) : forwarded(at, headers.get());
        }
        if (replying && foreignHeaders(at)) {
            return endOfMail(at);
        }
        int introduction = introductionEnd(at);
        if (introduction > at) {
            return introduced(at, introduction);
        }
        quoting &= line.gap();
        kept.add(line.within(level));
        return at + 1;
    }

    private int forwarded(int at, ForwardHeaders headers) {
        kept.addAll(lines.subList(at, headers.end()));
        level = lines.get(headers.end() - 1).depth();
        subject = new MailSubject(headers.subject());
        replying = subject.reply();
        forwardToCome = subject.forward() || headers.end() == at + 1;
        quoting = false;
        return headers.end();
    }

    private int introduced(int at, int end) {
        int depth = depthAfter(end);
        if (forwardToCome) {
            level = depth;
            forwardToCome = false;
            return end;
        }
        quoting = true;
        return depth > level ? end : endOfMail(at);
    }

    /** "On Monday, somebody wrote:", which may be wrapped over three lines. */
    private int introductionEnd(int at) {
        String words = "";
        for (int end = at + 1;
                end <= Math.min(at + 3, lines.size())
                        && !lines.get(end - 1).text().isEmpty();
                end++) {
            words = (words + " " + lines.get(end - 1).text()).strip();
            boolean wrapped = end > at + 1;
            if (words.length() > LONGEST_INTRODUCTION || (wrapped && (!opens(at) || opens(end - 1)))) {
                break;
            }
            boolean marked = depthAfter(end) > level;
            if (WROTE.matcher(words).matches()
                    ? marked || replying || words.contains("@")
                    : marked && INTRODUCES.matcher(words).matches()) {
                return end;
            }
        }
        return at;
    }

    private boolean opens(int at) {
        return lines.get(at).text().matches("(?is)-*\\s*on .*\\d{4}.*");
    }

    /** A block of headers in another language is known by an address in its first line, and the subject in a later one. */
    private boolean foreignHeaders(int at) {
        List<String> values = lines.subList(at, Math.min(at + HEADER_LINES, lines.size())).stream()
                .map(line -> LABELLED.matcher(line.text()))
                .takeWhile(Matcher::matches)
                .map(header -> header.group(1))
                .toList();
        return values.size() > 2
                && values.get(0).contains("@")
                && values.stream()
                        .anyMatch(value -> new MailSubject(value).original().equalsIgnoreCase(subject.original()));
    }

    private boolean isComparison(MailLine line) {
        return (line.kind() == MailLine.Kind.TYPED || line.kind() == MailLine.Kind.SIGNED)
                && line.depth() == level + 1
                && COMPARISON.matcher(line.text()).matches();
    }

    private int depthAfter(int end) {
        for (MailLine line : lines.subList(end, lines.size())) {
            if (!line.gap()) {
                return line.depth();
            }
        }
        return level;
    }

    /** Without marks, a quotation runs to the end. Outlook rules it off. */
    private int endOfMail(int at) {
        while (!kept.isEmpty()
                && kept.get(kept.size() - 1).kind() != MailLine.Kind.PICTURE
                && !kept.get(kept.size() - 1).table()
                && kept.get(kept.size() - 1).text().matches("[_-]*")) {
            kept.remove(kept.size() - 1);
        }
        int next = at + 1;
        while (next < lines.size() && lines.get(next).kind() != MailLine.Kind.ATTACHED_MAIL) {
            next++;
        }
        return next;
    }
}
