package org.crier.formatter.dates;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.crier.formatter.markup.Sentences;

/** Reads when a test, an interview or an event takes place. */
public record ScheduleReader(DateMentionFinder moments) {
    private static final Pattern LABELLED = Pattern.compile(
            "(?i)\\W{0,4}(?:(?:new|revised|reporting|test|event|webinar|session|interview|start|exam) )?(?:dates?|day|time|timings?|when|schedule)(?: ?(?:&|and|/) ?(?:date|time))? ?[:·–-].*");
    private static final Pattern EVENT = Pattern.compile(
            "(?i)\\b(tests?|assessments?|exam|interviews?|session|webinar|workshop|seminar|talk|ppt|drive|process|meeting|round|held|scheduled?|rescheduled|report|takes? place|join us)\\b");
    private static final Pattern CALLED_OFF = Pattern.compile(
            "(?i)\\b(postponed|cancell?ed|called off|on hold|deferred)\\b(?!.{0,60}\\b((?<!due |owing )to(?! a later)|now|(till|until)(?! further))\\b)");

    /** @param lines the title, then the body */
    public Optional<DateMention> find(List<String> lines) {
        // A time on the line below a last date belongs to that.
        Optional<DateMention> labelled = IntStream.range(0, lines.size())
                .filter(at -> LABELLED.matcher(lines.get(at)).matches())
                .filter(at -> at == 0
                        || moments.in(lines.get(at)).stream().anyMatch(moment -> moment.day() != null)
                        || new DeadlineFinder(moments)
                                .in(lines.get(at - 1)).stream()
                                        .noneMatch(found -> found.moment().time() == null))
                .mapToObj(lines::get)
                .flatMap(line -> in(line).stream())
                .reduce((first, next) ->
                        first.day() != null && next.day() != null && !next.day().equals(first.day())
                                ? first
                                : first.with(next));
        if (labelled.filter(moment -> moment.day() != null).isPresent()) {
            return labelled;
        }
        List<DateMention> mentioned = lines.stream()
                .filter(line -> EVENT.matcher(line).find() && !line.contains(" · "))
                .flatMap(line -> in(line).stream())
                .toList();
        // Under a title that names the day, as that of a day's schedule does, an hour alone is of that day.
        boolean titleHasDay = in(lines.get(0)).stream().anyMatch(moment -> moment.day() != null);
        return mentioned.stream()
                .filter(moment -> moment.day() != null)
                .findFirst()
                .map(first -> mentioned.stream()
                        .filter(other -> other.time() != null
                                && (other.day() == null
                                        ? titleHasDay
                                        : other.day().equals(first.day())))
                        .reduce((one, next) -> titleHasDay && beginsEarlier(next, one) ? next : one)
                        .map(timed -> timed.with(first))
                        .orElse(first))
                .map(found -> labelled.map(time -> time.with(found)).orElse(found));
    }

    /** The small hours end a day's schedule. */
    private static boolean beginsEarlier(DateMention one, DateMention other) {
        LocalTime time = Objects.requireNonNull(one.time());
        return time.getHour() >= 5 && time.isBefore(Objects.requireNonNull(other.time()));
    }

    private List<DateMention> in(String line) {
        return Sentences.of(line).stream()
                .flatMap(sentence -> inSentence(sentence).stream())
                .toList();
    }

    private List<DateMention> inSentence(String line) {
        if (CALLED_OFF.matcher(line).find()) {
            return List.of();
        }
        List<DateMention> deadlines = new DeadlineFinder(moments)
                .in(line).stream().map(DeadlineFinder.Found::moment).toList();
        List<DateMention> all = moments.in(line);
        boolean moves = line.matches("(?i).*\\b(rescheduled|p(ost|re)poned|moved|shifted|changed|revised|now)\\b.*");
        List<DateMention> found = new ArrayList<>();
        for (int at = 0; at < all.size(); at++) {
            DateMention moment = all.get(at);
            LocalDate day = moment.day();
            boolean replaced = moves
                    && at + 1 < all.size()
                    && DeadlineFinder.movedTo(
                            line.substring(moment.end(), all.get(at + 1).start()));
            boolean aside = line.substring(Math.max(0, moment.start() - 30), moment.start())
                    .matches(
                            "(?i).*\\b((shared|sent|announced|declared) (by|on)|instead of|was|(earlier|original(ly)?|previous(ly)?)( \\w+){0,2}:?|(?<!be |being )held( on)?) ?");
            // In "the test on 22 Dec is postponed to a day next month", the only date is the old one.
            aside |= line.substring(moment.end())
                            .matches(
                                    "(?i).{0,40}\\b(is|are|been|stands?) (rescheduled|p(ost|re)poned|deferred|moved)\\b(?!.*\\bvenue\\b).*")
                    && at + 1 == all.size();
            // A day that is already over is a typing error, or refers to an earlier event.
            boolean past = day != null && day.isBefore(moments.written().toLocalDate());
            if (!replaced
                    && !aside
                    && !past
                    && deadlines.stream()
                            .noneMatch(
                                    deadline -> deadline.start() < moment.end() && moment.start() < deadline.end())) {
                found.add(moment);
            }
        }
        return found;
    }
}
