package org.crier.gateway.school.roster.file;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.crier.gateway.school.roster.NameMatcher;
import org.crier.gateway.school.roster.file.ColumnHeading.Field;
import org.crier.runtime.files.Spreadsheet.Row;
import org.crier.telegram.text.Html;

/** Reads what a row says against writing to one of its parents. What is unclear holds the parent back, for an admin to decide. */
record ContactRestrictions(Row header, Row row) {
    private static final Pattern YES = Pattern.compile("y|yes|t|true|1|x|✓|✔");
    private static final Pattern NO = Pattern.compile("n|no|f|false|0|none|nil|na|n a");
    private static final Pattern SHARED =
            Pattern.compile("(?:both|joint|shared|full|sole|legal|primary)(?: parents| custody)?");
    private static final Pattern RESTRICTS = Pattern.compile(
            "\\b(?:(?<!no )(?:court|restraining|protection|protective|non molestation) order|injunction|(?:no|without|lost) (?:legal )?(?:custody|access|parental responsibility)|non ?custodial|no contact(?! (?:number|no|details|phone))"
                    + "|(?:do not|dont|not to|must not|never) (?:be )?(?:contact|message|release|inform)\\w*|(?:sole|full) custody)\\b");
    private static final Pattern FAMILY = Pattern.compile(
            ".*(?:mother|father|parent|guardian|carer|mum|mom|dad|custod|foster).*|primary|secondary|family|contact|");
    private static final List<Pattern> KIN =
            List.of(Pattern.compile("\\b(?:mother|mum|mom)s?\\b"), Pattern.compile("\\b(?:father|dad)s?\\b"));

    /** The heading and the value that forbid it. */
    Optional<String> against(PersonColumns slot, String name, List<PersonColumns> everyone) {
        String self = NameMatcher.key(slot.lead().owner().replaceAll("\\d", "") + " "
                + String.join(" ", slot.cells(row, Field.RELATIONSHIP)));
        for (int column = 0; column < row.cells().size(); column++) {
            int at = column;
            String value = NameMatcher.key(row.cell(column));
            Optional<Field> own = slot.columns().stream()
                    .filter(heading -> heading.column() == at)
                    .map(ColumnHeading::field)
                    .findFirst();
            boolean anothers = own.isEmpty()
                    && (everyone.stream()
                                    .flatMap(other -> other.columns().stream())
                                    .anyMatch(heading -> heading.column() == at)
                            || ofOther(NameMatcher.key(header.cell(column)), self));
            if (!value.isEmpty()
                    && !value.equals("-")
                    && !anothers
                    && forbids(own.orElse(Field.NAME), value, self, name)) {
                return Optional.of(Html.shorten(header.cell(column) + ": " + row.cell(column), 80));
            }
        }
        return Optional.empty();
    }

    /** What they are, if that is an emergency contact, a doctor or anything else but a parent or guardian. */
    Optional<String> otherRelationship(PersonColumns slot) {
        List<String> said = slot.cells(row, Field.RELATIONSHIP);
        boolean answerable = slot.cells(row, Field.CUSTODY).stream()
                .anyMatch(value -> YES.matcher(NameMatcher.key(value)).matches());
        Predicate<String> family =
                value -> FAMILY.matcher(NameMatcher.key(value)).matches()
                        && !NameMatcher.key(value).matches("(?:grand|god).*");
        return answerable || said.stream().anyMatch(family)
                ? Optional.empty()
                : said.stream().findFirst();
    }

    private static boolean forbids(Field field, String value, String self, String name) {
        boolean named = NameMatcher.within(NameMatcher.key(name).split(" ", 2)[0], value)
                || KIN.stream()
                        .anyMatch(kin ->
                                kin.matcher(value).find() && kin.matcher(self).find());
        boolean exclusive = value.matches(".*\\b(?:sole|full) custody\\b.*");
        return switch (field) {
            case CUSTODY ->
                !YES.matcher(value).matches()
                        && !SHARED.matcher(value).matches()
                        && !(named && !value.matches(".*\\b(?:no|not|non|without)\\b.*"));
            case RESTRICTION -> !NO.matcher(value).matches() && (exclusive ? !named : named || !ofOther(value, self));
            default -> RESTRICTS.matcher(value).find() && (exclusive ? !named : named || !ofOther(value, self));
        };
    }

    /** The words speak of the mother, and this is the father, or the other way round. */
    private static boolean ofOther(String words, String self) {
        return KIN.stream()
                        .anyMatch(kin ->
                                kin.matcher(self).find() && !kin.matcher(words).find())
                && KIN.stream().anyMatch(kin -> kin.matcher(words).find());
    }
}
