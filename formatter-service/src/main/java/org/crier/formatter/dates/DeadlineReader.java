package org.crier.formatter.dates;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads the deadline from ordinary wording. A time to report at, or by which a link will come, is none. */
public record DeadlineReader(DateMentionFinder moments) {
    private static final String FILLER =
            "(?:[\\s:,(–—-]|\\b(?:the|is|on|at|this|(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?)\\b){0,12}$";
    private static final String SAME_SENTENCE = "(?:(?!\\. \\p{Lu})[^!?]){0,160}?";
    private static final Pattern ACT_BY = Pattern.compile(
            "\\b(?i:apply|applications?|regist\\w+|submi(?:t|tted|ssions?)|consent|confirm|fill(?:ed)?|complete|enroll?|upload|respond|revert|reply|sign up|nominat\\w+|pay|return|accept|volunteer|send|update|choose)\\b"
                    + SAME_SENTENCE + "\\b(?i:by|before|till|until|up ?to|later than)(?i:" + FILLER + ")");
    private static final Pattern NAMED =
            Pattern.compile("(?i)\\b(?:(?:deadline|last da(?:te|y)|closing date|due date)\\b[^.!?\\d]{0,60}$"
                    + "|(?:regist\\w+|applications?|form|link|portal|window|entries)\\b[^.!?]{0,40}\\b(?:close[sd]?|ends?|expires?)(?: by)?"
                    + FILLER
                    + "|due(?: by)?" + FILLER + "|(?:register|apply)" + FILLER + ")");
    private static final Pattern SOMETHING_ELSE = Pattern.compile(
            "(?i)\\b(?:report|reach|be (?:ready|present|seated)|arrive|join|log ?in|will (?:be )?(?:shared?|sen[td]|announced?|declared?|published?))\\b(?:(?!regist|apply|submit|fill)[^.]){0,50}$");
    private static final int LEAD_IN = 220;

    /** The first one stated, which is the title's if it has one. A later mention may add the time to its day. */
    public Optional<Instant> find(List<String> lines) {
        List<DateMention> stated = new ArrayList<>();
        for (int at = 0; at < lines.size(); at++) {
            boolean labelAbove = at > 0
                    && lines.get(at - 1).matches("(?i).{0,40}(deadline|last date)[^.\\d]{0,40}|.*\\b(by|before):?");
            stated.addAll(in(labelAbove ? lines.get(at - 1) + " " + lines.get(at) : lines.get(at)));
        }
        Optional<DateMention> dated =
                stated.stream().filter(moment -> moment.day() != null).findFirst();
        if (dated.isEmpty()) {
            return stated.stream().findFirst().flatMap(this::laterToday);
        }
        return stated.stream()
                .filter(moment -> Objects.equals(moment.day(), dated.get().day()) && moment.time() != null)
                .findFirst()
                .or(() -> dated)
                .flatMap(DateMention::asDeadline);
    }

    List<DateMention> in(String line) {
        List<DateMention> all = moments.in(line);
        List<DateMention> stated = new ArrayList<>();
        for (int at = 0; at < all.size(); at++) {
            DateMention moment = all.get(at);
            String before = line.substring(Math.max(0, moment.start() - LEAD_IN), moment.start());
            if ((ACT_BY.matcher(before).find() || NAMED.matcher(before).find())
                    && !SOMETHING_ELSE.matcher(before).find()) {
                boolean moved = at + 1 < all.size()
                        && movedTo(line.substring(moment.end(), all.get(at + 1).start()));
                stated.add(
                        moved
                                ? all.get(at + 1)
                                        .with(new DateMention(
                                                moment.day(), null, null, moment.zone(), moment.start(), moment.end()))
                                : moment);
            }
        }
        return stated;
    }

    /** Whether these words between two moments make the second replace the first. */
    static boolean movedTo(String between) {
        return between.matches(
                "(?i)[ ,]*(to|till|until)[ a-z,]{0,12}|.{0,40}\\b(extended|moved|changed|revised|rescheduled|p(ost|re)poned|shifted|now)\\b.{0,25}");
    }

    private Optional<Instant> laterToday(DateMention time) {
        return time.with(new DateMention(moments.written().toLocalDate(), null, null, time.zone(), 0, 0))
                .instant()
                .filter(moments.written().toInstant()::isBefore);
    }
}
