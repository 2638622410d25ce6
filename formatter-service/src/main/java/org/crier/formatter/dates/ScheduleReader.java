package org.crier.formatter.dates;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads when a test, an interview or an event takes place. */
public record ScheduleReader(DateMentionFinder moments) {
    private static final Pattern LABELLED = Pattern.compile(
            "(?i)\\W{0,4}(?:(?:new|revised|reporting|test|event|webinar|session|interview|start|exam) )?(?:dates?|day|time|timings?|when|schedule)(?: ?(?:&|and|/) ?(?:date|time))? ?[:·–-].*");
    private static final Pattern EVENT = Pattern.compile(
            "(?i)\\b(test|assessment|exam|interviews?|session|webinar|workshop|seminar|talk|ppt|drive|process|meeting|round|held|scheduled|rescheduled|report|takes? place|join us)\\b");
    private static final Pattern CALLED_OFF =
            Pattern.compile("(?i)\\b(postponed|cancell?ed|called off|on hold|deferred)\\b(?!.{0,30}\\b(to|now)\\b)");

    /** @param lines the title, then the body */
    public Optional<DateMention> find(List<String> lines) {
        Optional<DateMention> labelled = lines.stream()
                .filter(line -> LABELLED.matcher(line).matches())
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
                .filter(moment -> moment.day() != null)
                .toList();
        return mentioned.stream()
                .findFirst()
                .map(first -> mentioned.stream()
                        .filter(other -> other.time() != null && Objects.equals(other.day(), first.day()))
                        .findFirst()
                        .orElse(first))
                .map(found -> labelled.map(time -> time.with(found)).orElse(found));
    }

    private List<DateMention> in(String line) {
        if (CALLED_OFF.matcher(line).find()) {
            return List.of();
        }
        List<DateMention> deadlines = new DeadlineReader(moments).in(line);
        List<DateMention> all = moments.in(line);
        boolean moves = line.matches("(?i).*\\b(rescheduled|p(ost|re)poned|moved|shifted|changed|revised|now)\\b.*");
        List<DateMention> found = new ArrayList<>();
        for (int at = 0; at < all.size(); at++) {
            DateMention moment = all.get(at);
            LocalDate day = moment.day();
            boolean replaced = moves
                    && at + 1 < all.size()
                    && DeadlineReader.movedTo(
                            line.substring(moment.end(), all.get(at + 1).start()));
            boolean aside = line.substring(Math.max(0, moment.start() - 30), moment.start())
                    .matches("(?i).*\\b((shared|sent|announced|declared) (by|on)|instead of|was|earlier) ?");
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
