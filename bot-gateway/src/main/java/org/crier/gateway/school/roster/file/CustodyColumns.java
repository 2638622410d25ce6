package org.crier.gateway.school.roster.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crier.gateway.school.roster.NameMatcher;
import org.crier.gateway.school.roster.file.ColumnHeading.Field;
import org.crier.gateway.school.roster.file.CustodyRemark.Reach;
import org.crier.runtime.files.Spreadsheet.Row;
import org.crier.runtime.files.Spreadsheet.Sheet;
import org.jspecify.annotations.Nullable;

/** Finds the cells of a sheet that touch on custody. Only a plain yes or no is understood; any words go to an admin. */
final class CustodyColumns {
    private static final Pattern NO_NOTE = Pattern.compile(
            ".*\\b(?:address\\w*|residence|street|town|city|house|occupation|profession|job|employer|work ?place|school|\\w*name|e ?mail|bus|stop)\\b.*");
    private static final Pattern OF_NOTES = Pattern.compile(".*\\b(?:note|comment|remark)s?\\b.*");
    private static final Pattern WORD = Pattern.compile("\\p{Lu}[\\p{L}\\p{M}]{2,}");
    private static final Set<String> ALSO_A_VERB = Set.of("may", "will", "can", "don", "not");
    private static final Pattern NAMES_KIN = Pattern.compile("(?:mother|father|mum|mom|dad)\\d*");

    /** @param contact the columns of the one contact whom the cell is about, if there is such a one */
    record Found(int column, CustodyRemark remark, @Nullable PersonColumns contact) {}

    /** What a plain "Yes" means in a column. */
    private enum Meaning {
        HAS_CUSTODY,
        IS_BARRED,
        HAS_ORDER,
        /** A parent may be in touch, as under "Father allowed contact". */
        IS_PERMITTED,
        /** "Custody: Yes" may mean that a parent has it, or that there is a dispute about it. */
        UNCLEAR,
        /** The column is not one of custody, and holds free text. */
        NOTE,
        /** The column is not one of custody, and holds names, addresses or the like. */
        DETAIL
    }

    private record Column(Meaning meaning, @Nullable PersonColumns contact) {}

    private final Sheet sheet;
    private final SheetLayout layout;
    private final RowComments comments;
    private final List<Column> columns;
    private final boolean listsRestrictions;

    CustodyColumns(Sheet sheet, SheetLayout layout, RowComments comments) {
        this.comments = comments;
        this.sheet = sheet;
        this.layout = layout;
        this.columns = IntStream.range(0, layout.header().cells().size())
                .mapToObj(this::classify)
                .toList();
        this.listsRestrictions = CustodyWording.isTopic(sheet.name()) && !any();
    }

    boolean has(int column) {
        return column < columns.size()
                && !Set.of(Meaning.NOTE, Meaning.DETAIL)
                        .contains(columns.get(column).meaning());
    }

    boolean any() {
        return IntStream.range(0, columns.size()).anyMatch(this::has);
    }

    /** The columns with a yes or no whose meaning an admin could settle by saying what the column holds. */
    List<Integer> unclear() {
        return IntStream.range(0, columns.size())
                .filter(column -> columns.get(column).meaning() == Meaning.UNCLEAR
                        && sheet.rows().stream()
                                .map(row -> PlainAnswer.of(row.cell(column)))
                                .anyMatch(answer -> answer == PlainAnswer.YES || answer == PlainAnswer.NO))
                .boxed()
                .toList();
    }

    List<Found> read(Row row) {
        List<Found> found = new ArrayList<>();
        for (int at = 0; at < row.cells().size(); at++) {
            if (!row.cell(at).isEmpty()) {
                (has(at) ? Optional.of(answer(row, at)) : note(row, at)).ifPresent(found::add);
            }
        }
        comments.take(sheet.name(), row.number())
                .filter(comment -> CustodyWording.mentioned(withParentsUnnamed(row, comment), true))
                .ifPresent(comment ->
                        found.add(new Found(-1, CustodyRemark.of("Comment", comment, Reach.EVERY_CONTACT), null)));
        if (listsRestrictions) {
            List<String> words = row.cells().stream()
                    .filter(cell -> !cell.contains("@") && cell.codePoints().anyMatch(Character::isLetter))
                    .toList();
            found.add(new Found(
                    -1,
                    CustodyRemark.of("Sheet " + sheet.name(), String.join(", ", words), Reach.EVERY_CONTACT),
                    null));
        }
        return found;
    }

    private Found answer(Row row, int at) {
        Column column = columns.get(at);
        PersonColumns contact = column.contact();
        PlainAnswer answer = PlainAnswer.of(row.cell(at));
        Reach reach = switch (answer) {
            case FILLER -> Reach.NOBODY;
            case WORDS -> Reach.EVERY_CONTACT;
            case NONE ->
                switch (column.meaning()) {
                    case HAS_CUSTODY -> contact == null ? Reach.NOBODY : Reach.OWN_CONTACT;
                    case IS_PERMITTED -> Reach.EVERY_CONTACT;
                    default -> Reach.NOBODY;
                };
            case NO ->
                switch (column.meaning()) {
                    case HAS_CUSTODY -> contact == null ? Reach.EVERY_CONTACT : Reach.OWN_CONTACT;
                    case UNCLEAR, IS_PERMITTED -> Reach.EVERY_CONTACT;
                    default -> Reach.NOBODY;
                };
            case YES -> {
                if (column.meaning() == Meaning.HAS_CUSTODY || column.meaning() == Meaning.IS_PERMITTED) {
                    yield Reach.NOBODY;
                }
                if (contact == null || contact.names(row).isEmpty()) {
                    yield Reach.EVERY_CONTACT;
                }
                yield column.meaning() == Meaning.IS_BARRED ? Reach.OWN_CONTACT : Reach.UNANSWERED_CONTACTS;
            }
        };
        return new Found(
                at, CustodyRemark.of(heading(at), row.cell(at), reach), answer == PlainAnswer.FILLER ? null : contact);
    }

    private Optional<Found> note(Row row, int at) {
        String value = row.cell(at);
        if (value.codePoints().noneMatch(Character::isLetter)) {
            return Optional.empty();
        }
        PlainAnswer answer = PlainAnswer.of(value);
        boolean freeText = at >= columns.size() || columns.get(at).meaning() == Meaning.NOTE;
        // The heading may begin the sentence, as in "Father: not allowed" or "Lives with: mother only".
        // "Parent comments" only says who wrote it.
        String heading = layout.header().cell(at).replaceFirst("(?i)parent\\S* (?=note|comment|remark)", "");
        String sentence = freeText ? heading + " " + withParentsUnnamed(row, value) : value;
        boolean mentioned =
                answer != PlainAnswer.FILLER && !answer.denies() && CustodyWording.mentioned(sentence, freeText);
        return mentioned || CustodyWording.resemblesMention(value)
                ? Optional.of(new Found(
                        at, CustodyRemark.of(heading(at), value, mentioned ? Reach.EVERY_CONTACT : Reach.NOBODY), null))
                : Optional.empty();
    }

    /** "Not to go home with Jon" is as much about a parent as "Not to go home with Dad". */
    private String withParentsUnnamed(Row row, String note) {
        Set<String> firstNames = layout.parents().stream()
                .flatMap(parent ->
                        Stream.of(Field.NAME, Field.FIRST_NAME).flatMap(field -> parent.cells(row, field).stream()))
                .map(name -> NameMatcher.wordsAfterTitle(name).get(0))
                .filter(name -> !ALSO_A_VERB.contains(name))
                .collect(Collectors.toSet());
        return WORD.matcher(note)
                .replaceAll(word -> firstNames.contains(NameMatcher.key(word.group())) ? "parent" : "$0");
    }

    private String heading(int column) {
        String heading = layout.header().cell(column);
        return heading.isEmpty() ? "Column " + (column + 1) : heading;
    }

    private Column classify(int column) {
        String text = layout.header().cell(column);
        List<PersonColumns> owners = layout.adults().stream()
                .filter(slot -> slot.columns().stream().anyMatch(heading -> heading.column() == column))
                .toList();
        Optional<ColumnHeading> known = layout.headings().stream()
                .filter(each -> each.column() == column)
                .findFirst();
        if (known.filter(ColumnHeading::ofCustody).isEmpty()) {
            boolean unread = layout.unread().contains(column);
            if (unread && CustodyWording.asksPermission(text)) {
                return new Column(Meaning.IS_PERMITTED, null);
            }
            if (unread && CustodyWording.isTopic(text)) {
                return new Column(CustodyWording.namesTrouble(text) ? Meaning.HAS_ORDER : Meaning.UNCLEAR, null);
            }
            String key = NameMatcher.key(text);
            boolean freeText = unread
                    && (OF_NOTES.matcher(key).matches() || !NO_NOTE.matcher(key).matches());
            return new Column(freeText ? Meaning.NOTE : Meaning.DETAIL, null);
        }
        ColumnHeading heading = known.orElseThrow();
        PersonColumns contact = owners.size() == 1 && belongsTo(heading, owners.get(0)) ? owners.get(0) : null;
        // With a row for each contact, only the values can show that a column is not the child's.
        boolean surelyTheirs = contact != null && layout.parents().size() > 1;
        return switch (heading.field()) {
            case HAS_CUSTODY -> new Column(Meaning.HAS_CUSTODY, contact);
            case BARRED -> new Column(Meaning.IS_BARRED, contact);
            case COURT_ORDER -> new Column(Meaning.HAS_ORDER, contact);
            default ->
                surelyTheirs || (contact != null && differsWithinFamily(column))
                        ? new Column(Meaning.HAS_CUSTODY, contact)
                        : new Column(Meaning.UNCLEAR, null);
        };
    }

    /** A column that merely stands next to one of several parents is not theirs, unless each has one like it. */
    private boolean belongsTo(ColumnHeading heading, PersonColumns slot) {
        if (heading.owner().equals(slot.lead().owner())) {
            return true;
        }
        if (heading.party() == ColumnHeading.Party.CHILD
                || NAMES_KIN.matcher(heading.owner()).matches()) {
            return false;
        }
        return (!heading.ordinal().isEmpty()
                        && heading.ordinal().equals(slot.lead().ordinal()))
                || layout.parents().stream().allMatch(parent -> parent.has(heading.field()));
    }

    /** Whether some child has a yes on one of their rows, and a no on another. */
    private boolean differsWithinFamily(int column) {
        Map<List<String>, Set<Boolean>> answers = new HashMap<>();
        for (Row row : sheet.rows()) {
            PlainAnswer answer = PlainAnswer.of(row.cell(column));
            if (answer == PlainAnswer.YES || answer.denies()) {
                List<String> child = layout.children().stream()
                        .flatMap(slot -> slot.columns().stream())
                        .filter(heading -> heading.field() != Field.CONTACT)
                        .map(heading -> row.cell(heading.column()))
                        .toList();
                answers.computeIfAbsent(child, none -> new HashSet<>()).add(answer.denies());
            }
        }
        return answers.values().stream().anyMatch(given -> given.size() > 1);
    }
}
