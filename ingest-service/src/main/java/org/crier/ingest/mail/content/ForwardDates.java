package org.crier.ingest.mail.content;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The date in a forwarded mail's header, and the words that count days from it. */
final class ForwardDates {
    private static final String MONTHS = "janfebmaraprmayjunjulaugsepoctnovdec";
    private static final String MONTH = "(?<month>jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\\.?";
    private static final List<Pattern> NAMED = Stream.of(
                    "(?<day>\\d{1,2})[ -]" + MONTH + "[ ,-]+(?<year>\\d{4})",
                    MONTH + " (?<day>\\d{1,2}),? (?<year>\\d{4})")
            .map(form -> Pattern.compile("(?i)\\b" + form))
            .toList();
    private static final Pattern NUMERIC = Pattern.compile("\\b(\\d{1,4})[./-](\\d{1,2})[./-](\\d{1,4})\\b");
    private static final Pattern TIME = Pattern.compile(
            "(?i)\\b([01]?\\d|2[0-3]):([0-5]\\d)(?::\\d\\d)?\\h*([ap](?=\\.?m))?(?:\\.?m\\.?)?\\h*(?:gmt|utc)?([+-](?:0\\d|1[0-4]):?[0-5]\\d)?");
    private static final Pattern RELATIVE = Pattern.compile(
            "(?i)\\b(?:today|tonight|tomorrow|tmrw|eod|(?:this|next) \\w+|\\w+ (?:hours|days)|(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?)\\b");
    private static final Pattern NEAR_DAY =
            Pattern.compile("(?i)\\b(?:(day after )?(tomorrow)|today|tonight)\\b(?![^<>]*>)");
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM yyyy", Locale.ENGLISH);

    private ForwardDates() {}

    /** Where day and month could be either way round, the latest reading that is not after the forwarding counts. */
    static Optional<ZonedDateTime> parse(String header, ZonedDateTime forwarded) {
        Stream<Optional<LocalDate>> named = NAMED.stream()
                .map(form -> form.matcher(header))
                .filter(Matcher::find)
                .map(found -> day(
                        found.group("year"),
                        String.valueOf(MONTHS.indexOf(found.group("month").toLowerCase(Locale.ROOT)) / 3 + 1),
                        found.group("day")));
        Stream<Optional<LocalDate>> numeric = NUMERIC.matcher(header)
                .results()
                .flatMap(found -> found.group(1).length() == 4
                        ? Stream.of(day(found.group(1), found.group(2), found.group(3)))
                        : Stream.of(
                                day(found.group(3), found.group(2), found.group(1)),
                                day(found.group(3), found.group(1), found.group(2))));
        return Stream.concat(named, numeric)
                .flatMap(Optional::stream)
                .filter(day -> day.getYear() >= 2000
                        && !day.isAfter(forwarded.toLocalDate().plusDays(1)))
                .max(Comparator.naturalOrder())
                .map(day -> at(day, header, forwarded.getZone()));
    }

    static boolean countsDays(MailLine line) {
        return RELATIVE.matcher(line.table() ? line.html() : line.text()).find();
    }

    /** A forwarder's own "tomorrow" is another day than the original's, so it becomes a date. */
    static MailLine spelledOut(MailLine note, LocalDate today) {
        UnaryOperator<String> dated = text -> NEAR_DAY.matcher(text)
                .replaceAll(
                        word -> DAY.format(today.plusDays(word.group(1) != null ? 2 : word.group(2) != null ? 1 : 0)));
        return new MailLine(dated.apply(note.text()), dated.apply(note.html()), note.kind(), note.depth());
    }

    private static ZonedDateTime at(LocalDate day, String header, ZoneId zone) {
        Matcher time = TIME.matcher(header);
        if (!time.find()) {
            return day.atStartOfDay(zone);
        }
        int hour = Integer.parseInt(time.group(1));
        return day.atTime(
                        time.group(3) == null
                                ? hour
                                : hour % 12 + (time.group(3).equalsIgnoreCase("p") ? 12 : 0),
                        Integer.parseInt(time.group(2)))
                .atZone(time.group(4) == null ? zone : ZoneOffset.of(time.group(4)))
                .withZoneSameInstant(zone);
    }

    private static Optional<LocalDate> day(String year, String month, String day) {
        try {
            return Optional.of(LocalDate.of(
                    Integer.parseInt(year) + (year.length() <= 2 ? 2000 : 0),
                    Integer.parseInt(month),
                    Integer.parseInt(day)));
        } catch (DateTimeException impossible) {
            return Optional.empty();
        }
    }
}
