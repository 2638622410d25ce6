package org.crier.gateway.school.roster.file;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crier.gateway.school.roster.NameMatcher;
import org.crier.gateway.school.roster.file.ColumnHeading.Field;
import org.crier.gateway.school.roster.file.ColumnHeading.Party;
import org.crier.model.InvalidInput;
import org.crier.runtime.files.Spreadsheet.Row;

/** The columns that describe one person of a row, such as {@code Parent 2} and {@code Parent 2 phone}. */
record PersonColumns(ColumnHeading lead, List<ColumnHeading> columns) {
    private static final Pattern NOTHING =
            Pattern.compile("(?i)[-–—?.\"*_/]*|n/a|n\\.a\\.?|#n/a|none|null|tbc|tbd|unknown");
    /** What offices write in place of an adult. */
    private static final Pattern NOBODY = Pattern.compile(
            "nil+|na|n a|no|x+|0|same(?: as .*)?|ditto|do|tba|(?:not|no) (?:available|applicable|known|given|provided|listed|stated|alive|recorded|father|mother|parent|guardian|name|data|details?|info\\w*|contact)"
                    + "|single (?:parent|mother|father)|(?:mr|mrs|ms|father|mother|parent|guardian)|divorced|separated|late|(?:the )?late .*|(?:.* )?(?:deceased|expired|passed away|died|dead|late)(?: \\d+)*");

    private static final Pattern FAMILY = Pattern.compile(
            "(?!grand|god).*(?:mother|father|parent|guardian|carer|mum|mom|dad|custod|foster).*|primary|secondary|family|contact|");

    Party party() {
        return lead.party();
    }

    boolean has(Field field) {
        return columns.stream().anyMatch(heading -> heading.field() == field);
    }

    List<ColumnHeading> headings(Field field) {
        return columns.stream().filter(heading -> heading.field() == field).toList();
    }

    /** The filled cells of this kind, from left to right. */
    List<String> cells(Row row, Field field) {
        return headings(field).stream()
                .map(heading -> row.cell(heading.column()))
                .filter(cell -> !NOTHING.matcher(cell).matches())
                .toList();
    }

    /** What they are, if that is an emergency contact, a doctor or anything else but a parent or guardian. */
    Optional<String> otherRelationship(Row row) {
        List<String> said = cells(row, Field.RELATIONSHIP);
        boolean answerable = Stream.of(Field.HAS_CUSTODY, Field.CUSTODY)
                .flatMap(field -> cells(row, field).stream())
                .anyMatch(value -> PlainAnswer.of(value) == PlainAnswer.YES);
        return answerable
                        || said.stream()
                                .anyMatch(value ->
                                        FAMILY.matcher(NameMatcher.key(value)).matches())
                ? Optional.empty()
                : said.stream().findFirst();
    }

    List<String> names(Row row) {
        List<String> whole = cells(row, Field.NAME);
        String cell = String.join(
                " ",
                whole.isEmpty()
                        ? Stream.of(Field.FIRST_NAME, Field.MIDDLE_NAME, Field.LAST_NAME)
                                .flatMap(field -> cells(row, field).stream())
                                .toList()
                        : whole);
        List<String> names = Stream.of(cell.split("[;|]", -1))
                .map(item -> item.replaceAll("\\s+", " "))
                .flatMap(item -> surnameFirst(item)
                        ? Stream.of(NameMatcher.tidy(NameMatcher.inOrder(item.strip())))
                        : split(item, lead.plural()).stream())
                .filter(name -> party() == Party.CHILD
                        || !NOBODY.matcher(NameMatcher.key(name)).matches())
                .toList();
        InvalidInput.unless(
                names.stream()
                        .allMatch(name -> name.codePoints().anyMatch(Character::isLetter)
                                && name.chars().filter(Character::isDigit).count() < 6),
                "column " + (lead.column() + 1) + " has something that is not a name");
        return names;
    }

    /** "Hart, Bo" is one person under any heading. "Ada Holt, Ben Holt" is two under a plural one. */
    private boolean surnameFirst(String item) {
        List<String> parts = split(item, true);
        return parts.size() == 2
                && (parts.stream().anyMatch(part -> !part.contains(" "))
                        || !lead.plural()
                        || parts.get(0).matches("(?i)(?:van|von|de|da|di|del|dos|la|le|al|el|st\\.?) .*"));
    }

    /** @param several commas and line breaks part the items too; otherwise they may belong to one */
    static List<String> split(String cell, boolean several) {
        return Stream.of(cell.split(several ? "[;|,\\n]" : "[;|]", -1))
                .map(NameMatcher::tidy)
                .filter(item -> !item.isEmpty())
                .toList();
    }
}
