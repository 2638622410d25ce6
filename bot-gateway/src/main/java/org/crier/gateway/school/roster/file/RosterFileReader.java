package org.crier.gateway.school.roster.file;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crier.gateway.school.roster.Child;
import org.crier.gateway.school.roster.ContactDigest;
import org.crier.gateway.school.roster.NameMatcher;
import org.crier.model.InvalidInput;
import org.crier.model.notice.Detail;
import org.crier.runtime.files.Spreadsheet;
import org.crier.runtime.files.Spreadsheet.Row;
import org.crier.runtime.files.Spreadsheet.Sheet;
import org.crier.telegram.text.Html;

/** Reads a roster from a spreadsheet, with a row for each student or for each parent. */
public final class RosterFileReader {
    private static final int MOST_NAMED = 30;
    private static final Pattern ASIDE = Pattern.compile("(?is)(#|```).*|(grand |sub ?)?totals?\\b.*");
    private static final Pattern SECTION =
            Pattern.compile("(?i)(?:class|grade|year|form|room|section|std)\\b[ :.-]*(.{1,40})");
    private static final Pattern NO_CLASS = Pattern.compile(
            "(?:sheet|table|tabelle|feuil|hoja|page|export|data|report|list|roster|students?|pupils?|children|parents?|contacts?|guardians?|families|mothers|fathers|staff|teachers|users)? ?\\d*(?<!^\\d{1,2})");
    /** Columns that differ between the rows of one child's parents. */
    private static final Pattern OF_ADULT = Pattern.compile(
            ".*\\b(?:parent\\w*|guardian|carer|caregiver|mother|father|contact|emergency|priority|relation\\w*|title|salutation|occupation|employer|phone|lives with|receives?|pick ?up)\\b.*");

    private final Map<String, ColumnMeaning> meanings;
    private final LocalDate today;
    private final ContactDigest digests;
    private final RowComments comments;
    private final LooseRemarks looseRemarks;
    private final List<PlacedRow> rows = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<UnreadColumn> unread = new ArrayList<>();
    private boolean givesGroups;

    private RosterFileReader(
            Map<String, ColumnMeaning> meanings, LocalDate today, ContactDigest digests, RowComments comments) {
        this.comments = comments;
        this.looseRemarks = new LooseRemarks(comments);
        this.meanings = meanings;
        this.today = today;
        this.digests = digests;
    }

    /**
     * @param meanings what admins have said of headings, by {@link NameMatcher#key}
     * @return a roster of nobody where no heading is understood
     * @throws InvalidInput with the row and the cause, for a file that could be read in two ways
     */
    public static ParsedRoster read(
            byte[] file, Map<String, ColumnMeaning> meanings, LocalDate today, ContactDigest digests) {
        Spreadsheet.WithAsides workbook = Spreadsheet.readWithAsides(file);
        RosterFileReader reader = new RosterFileReader(meanings, today, digests, new RowComments(workbook.comments()));
        List<Sheet> sheets = OneRosterSheets.converted(workbook.shown().sheets());
        sheets.forEach(sheet -> reader.read(sheet, sheets.size() > 1));
        workbook.hiddenSheets()
                .forEach(sheet -> reader.looseRemarks.addHiddenSheet(new SheetHeadings(sheet, meanings)));
        reader.looseRemarks.addLeftOverComments();
        List<String> leftOut = reader.rows.stream()
                .flatMap(row -> row.row().leftOut().stream())
                .distinct()
                .toList();
        if (!leftOut.isEmpty()) {
            reader.notes.add(
                    0,
                    "Left out, and given no link: "
                            + (leftOut.size() > MOST_NAMED ? leftOut.size() + " people, among them " : "")
                            + String.join("; ", leftOut.subList(0, Math.min(MOST_NAMED, leftOut.size())))
                            + ". /roster add puts in any who belong.");
        }
        return new PersonDeduplicator(reader.rows, digests)
                .roster(
                        reader.givesGroups,
                        reader.notes,
                        reader.unread.stream().distinct().toList(),
                        reader.looseRemarks.all());
    }

    private void read(Sheet sheet, boolean oneOfSeveral) {
        String where = oneOfSeveral ? " of sheet " + sheet.name() : "";
        SheetHeadings headings = new SheetHeadings(sheet, meanings);
        Optional<SheetLayout> found = headings.layout(where);
        if (found.isEmpty()) {
            notes.add("Sheet " + sheet.name() + " has no heading that I know, and was left out.");
            looseRemarks.addSheet(headings, headings.likeliestOrNone(), where);
            headings.likeliest().ifPresent(header -> {
                List<Optional<ColumnHeading>> read = headings.read(header);
                unread.addAll(headings.unread(
                        header,
                        IntStream.range(0, read.size())
                                .filter(column -> read.get(column)
                                        .filter(known -> !known.names())
                                        .isEmpty())
                                .boxed()
                                .toList()));
            });
            return;
        }
        SheetLayout layout = found.get();
        CustodyColumns custody = new CustodyColumns(sheet, layout, comments);
        if (oneOfSeveral && onlyAnnotates(sheet, layout, custody)) {
            looseRemarks.addSheet(headings, layout.header(), where);
            return;
        }
        givesGroups |= layout.children().stream().anyMatch(slot -> slot.has(ColumnHeading.Field.GROUPS));
        List<UnreadColumn> columns = headings.unread(
                layout.header(),
                layout.unread().stream().filter(column -> !custody.has(column)).toList());
        unread.addAll(columns);
        for (UnreadColumn unclear : headings.unread(layout.header(), custody.unclear())) {
            unread.add(unclear);
            notes.add(
                    "A yes or no under “" + unclear.heading()
                            + "” can be read in two ways, so both hold the child's contacts back. Say whether that column holds “Has custody” or “Court order”.");
        }
        if (!columns.isEmpty()) {
            notes.add("Columns left out" + where + ": "
                    + Html.shorten(columns.stream().map(UnreadColumn::heading).collect(Collectors.joining(", ")), 200)
                    + ".");
        }
        readRows(
                sheet,
                layout,
                custody,
                where,
                oneOfSeveral && !NO_CLASS.matcher(NameMatcher.key(sheet.name())).matches() ? sheet.name() : "");
    }

    /** Whether the sheet only says something about the custody of children whom another sheet lists. */
    private boolean onlyAnnotates(Sheet sheet, SheetLayout layout, CustodyColumns custody) {
        boolean listedBefore = rows.stream()
                .flatMap(row -> row.row().children().stream())
                .anyMatch(child -> !child.name().isEmpty());
        return layout.adults().isEmpty()
                && (CustodyWording.isTopic(sheet.name())
                        || (listedBefore && layout.classColumns().isEmpty() && custody.any()));
    }

    private void readRows(Sheet sheet, SheetLayout layout, CustodyColumns custody, String where, String sheetClass) {
        List<Integer> telling = tellingColumns(sheet, layout).stream()
                .filter(column -> !custody.has(column))
                .toList();
        String section = sheetClass;
        for (int at = 0; at < sheet.rows().size(); at++) {
            Row row = sheet.rows().get(at);
            boolean aboveHeadings = at + 1 < sheet.rows().size()
                    && sheet.rows().get(at + 1).cells().equals(layout.header().cells())
                    && row.number() > layout.header().number();
            Matcher heading = SECTION.matcher(row.cell(0));
            if (row.cells().size() == 1 && (heading.matches() || aboveHeadings)) {
                section = heading.matches() ? heading.group(1) : Html.shorten(row.cell(0), 40);
            } else if (row.number() > layout.header().number()
                    && !row.cells().equals(layout.header().cells())) {
                add(
                        row,
                        layout,
                        new Place("row " + row.number() + where, sheet.name() + "/" + section, section),
                        telling,
                        custody);
            } else if (row.number() < layout.header().number() && row.cells().size() == 1) {
                looseRemarks.addUnheaded(row, "");
            }
        }
    }

    private record Place(String words, String part, String section) {}

    private void add(Row row, SheetLayout layout, Place place, List<Integer> telling, CustodyColumns custody) {
        if (ASIDE.matcher(row.cell(0)).matches()) {
            notes.add("R" + place.words().substring(1) + " is a total or a comment, and was left out.");
            looseRemarks.addUnheaded(row, place.words());
            return;
        }
        try {
            List<CustodyColumns.Found> remarks = custody.read(row);
            List<Detail> others = telling.stream()
                    .filter(column -> !row.cell(column).isEmpty()
                            && remarks.stream().noneMatch(found -> found.column() == column))
                    .map(column -> new Detail(
                            layout.header().cell(column).isEmpty()
                                    ? String.valueOf(column + 1)
                                    : layout.header().cell(column),
                            NameMatcher.key(row.cell(column))))
                    .toList();
            RosterRow people = RosterRow.read(row, layout, place.section(), today, digests);
            if (people.children().isEmpty()
                    && people.adults().isEmpty()
                    && people.leftOut().isEmpty()) {
                looseRemarks.add(row, place.words(), remarks, namesAbove(place));
            }
            rows.add(new PlacedRow(people, place.words(), place.part(), layout.wide(), others, remarks));
        } catch (InvalidInput invalid) {
            throw PlacedRow.refusal(place.words(), invalid.reason());
        }
    }

    private List<String> namesAbove(Place place) {
        return rows.isEmpty() || !rows.get(rows.size() - 1).sheet().equals(place.part())
                ? List.of()
                : rows.get(rows.size() - 1).row().children().stream()
                        .map(Child::name)
                        .toList();
    }

    /** The columns that may tell two children of one name apart. One that only counts the rows does not. */
    private static List<Integer> tellingColumns(Sheet sheet, SheetLayout layout) {
        List<Row> data = sheet.rows().stream()
                .filter(row -> row.number() > layout.header().number()
                        && !ASIDE.matcher(row.cell(0)).matches())
                .toList();
        Stream<Integer> ofChild = layout.children().stream()
                .flatMap(slot -> slot.columns().stream())
                .filter(heading -> Set.of(
                                ColumnHeading.Field.YEAR, ColumnHeading.Field.CONTACT, ColumnHeading.Field.MIDDLE_NAME)
                        .contains(heading.field()))
                .map(ColumnHeading::column);
        return Stream.concat(
                        ofChild,
                        layout.unread().stream()
                                .filter(column -> !OF_ADULT.matcher(
                                                NameMatcher.key(layout.header().cell(column)))
                                        .matches())
                                .filter(column ->
                                        !NameMatcher.key(layout.header().cell(column))
                                                        .matches("|#|no|(?:s|sl|sr|serial|row)(?: ?no| number)?")
                                                || !IntStream.range(0, data.size())
                                                        .allMatch(at -> data.get(at)
                                                                .cell(column)
                                                                .matches((at + 1) + "\\.?"))))
                .toList();
    }
}
