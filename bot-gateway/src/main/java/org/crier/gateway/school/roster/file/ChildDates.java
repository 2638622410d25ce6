package org.crier.gateway.school.roster.file;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.crier.gateway.school.roster.ContactDigest;
import org.crier.gateway.school.roster.NameMatcher;
import org.crier.gateway.school.roster.file.ColumnHeading.Field;
import org.crier.runtime.files.Spreadsheet.Row;
import org.jspecify.annotations.Nullable;

/** Reads a child's date of birth, and whether they have left. */
record ChildDates(Row row, PersonColumns slot) {
    private static final Pattern LEFT = Pattern.compile(
            ".*\\b(?:withdrawn?|withdrew|left|leavers?|inactive|transferred|graduated|alumn\\w+|former|exited|dropped|dropout|expelled|deceased|archived|to ?be ?deleted|deleted|cancell?ed|discontinued|unenrolled|off roll|not (?:active|enrolled)|tc)\\b(?! in\\b).*");
    private static final Pattern NUMBER = Pattern.compile("\\d+|(?i:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)");
    private static final String MONTHS = "janfebmaraprmayjunjulaugsepoctnovdec";

    @Nullable
    String birth(ContactDigest digests) {
        return slot.cells(row, Field.BIRTH).stream()
                .map(ChildDates::numbers)
                .filter(numbers -> numbers.size() == 3)
                .findFirst()
                .map(digests::ofBirth)
                .orElse(null);
    }

    boolean hasLeft(Row header, LocalDate today) {
        return slot.headings(Field.STATUS).stream()
                        .anyMatch(heading ->
                                statusLeft(NameMatcher.key(header.cell(heading.column())), row.cell(heading.column())))
                || slot.cells(row, Field.LEAVING).stream()
                        .anyMatch(value -> value.matches("(?i)y|yes|t|true|1") || past(numbers(value), today));
    }

    /** PowerSchool counts an enrolled student as 0, and one who has left as 1 to 4. */
    private static boolean statusLeft(String heading, String value) {
        String key = NameMatcher.key(value);
        return LEFT.matcher(key).matches()
                || (heading.contains("status")
                        ? heading.contains("enroll") && value.matches("[1-4]")
                        : key.matches("n|no|f|false|0"));
    }

    /** Only if it is past whether the day or the month is written first. */
    private static boolean past(List<Integer> numbers, LocalDate today) {
        if (numbers.size() != 3) {
            return false;
        }
        boolean yearFirst = numbers.get(0) > 31;
        int year = numbers.get(yearFirst ? 0 : 2);
        int one = numbers.get(yearFirst ? 1 : 0);
        int other = numbers.get(yearFirst ? 2 : 1);
        int latest = yearFirst
                ? one * 100 + other
                : Math.max(one > 12 ? 0 : one * 100 + other, other > 12 ? 0 : other * 100 + one);
        int fullYear = year < 100 ? year + 2000 : year;
        return fullYear > 2000
                && fullYear * 10_000 + latest
                        < today.getYear() * 10_000 + today.getMonthValue() * 100 + today.getDayOfMonth();
    }

    private static List<Integer> numbers(String date) {
        return NUMBER.matcher(date)
                .results()
                .map(MatchResult::group)
                .filter(part -> part.length() <= 4)
                .limit(3)
                .map(part -> Character.isDigit(part.charAt(0))
                        ? Integer.parseInt(part)
                        : MONTHS.indexOf(part.toLowerCase(Locale.ROOT)) / 3 + 1)
                .toList();
    }
}
