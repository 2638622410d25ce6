package org.crier.gateway.admin.students;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crier.gateway.college.profile.ProfileField;
import org.crier.gateway.school.roster.NameMatcher;
import org.crier.model.InvalidInput;
import org.crier.model.people.Profile;
import org.crier.runtime.files.Spreadsheet;
import org.crier.telegram.text.Html;

/** Reads the office's list: a number and a name for each student, and any of programme, branch, batch and marks. */
final class StudentListReader {
    private static final int MOST_NOTES = 20;
    private static final Pattern NAME = Pattern.compile(
            "(?:student |candidate )?(?:full |first |middle |last )?name(?: of (?:the )?(?:student|candidate))?|surname|student");
    private static final Map<ProfileField, Pattern> HEADINGS = Map.of(
            ProfileField.ENROLLMENT,
                    Pattern.compile(
                            "(?:university |student )?(?:enroll?ment|roll|reg|registration|register|admission|usn|prn|hall ticket)(?: ?(?:no|num|number|id))?|number|student (?:id|no|number)"),
            ProfileField.PROGRAMME, Pattern.compile("program(?:me)?|degree|course"),
            ProfileField.BRANCH, Pattern.compile("branch|dept|department|stream"),
            ProfileField.BATCH, Pattern.compile("batch|yop|year of (?:passing|graduation)|(?:passing|graduation) year"),
            ProfileField.CGPA, Pattern.compile("(?:current )?(?:c ?g ?p ?a|gpa|cpi)"),
            ProfileField.CLASS_X, Pattern.compile("(?:class )?(?:x|10|10th|ssc)(?: marks| percentage)?"),
            ProfileField.CLASS_XII, Pattern.compile("(?:class )?(?:xii|12|12th|hsc)(?: marks| percentage)?"));

    record Result(List<ListedStudent> students, List<String> notes) {}

    private final Map<String, ListedStudent> students = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();

    private StudentListReader() {}

    /** @throws InvalidInput with the row and the cause, where a number or a name is missing or in doubt */
    static Result read(Spreadsheet file) {
        StudentListReader reader = new StudentListReader();
        List<Spreadsheet.Sheet> sheets = file.sheets();
        sheets.forEach(sheet -> reader.read(sheet, sheets.size() > 1 ? " of sheet " + sheet.name() : ""));
        InvalidInput.unless(
                !reader.students.isEmpty(),
                "The file lists no students. It needs a column headed Enrollment or Roll no, and one headed Name.");
        List<String> notes = reader.notes;
        return new Result(
                List.copyOf(reader.students.values()),
                notes.size() <= MOST_NOTES
                        ? notes
                        : Stream.concat(
                                        notes.stream().limit(MOST_NOTES),
                                        Stream.of("… and " + (notes.size() - MOST_NOTES) + " more"))
                                .toList());
    }

    /** Whether both are known headings of the same thing. */
    static boolean alike(String heading, String other) {
        Spreadsheet.Row both = new Spreadsheet.Row(1, List.of(heading, other));
        return Stream.concat(Stream.of(NAME), HEADINGS.values().stream())
                .anyMatch(known -> columns(both, known).size() == 2);
    }

    private void read(Spreadsheet.Sheet sheet, String where) {
        sheet.rows().stream()
                .filter(row -> !columns(row, NAME).isEmpty()
                        && !columns(row, ProfileField.ENROLLMENT).isEmpty())
                .findFirst()
                .ifPresentOrElse(
                        header -> readRows(sheet, header, where),
                        () -> notes.add("Sheet " + sheet.name()
                                + " has no headings for a number and a name, and was left out."));
    }

    private void readRows(Spreadsheet.Sheet sheet, Spreadsheet.Row header, String where) {
        List<Integer> numbers = columns(header, ProfileField.ENROLLMENT);
        InvalidInput.unless(
                numbers.size() == 1,
                "Row " + header.number() + where
                        + ": more than one column may be the number. Keep the one that shortlists use.");
        List<Integer> names = columns(header, NAME);
        Map<ProfileField, Integer> fields = new EnumMap<>(ProfileField.class);
        HEADINGS.keySet()
                .forEach(field ->
                        columns(header, field).stream().findFirst().ifPresent(column -> fields.put(field, column)));
        for (Spreadsheet.Row row : sheet.rows()) {
            String name = NameMatcher.tidy(names.stream().map(row::cell).collect(Collectors.joining(" ")));
            boolean aside = row.cell(0).matches("(?is)(?:#|```|totals?\\b).*")
                    || row.cells().equals(header.cells());
            if (row.number() > header.number()
                    && !aside
                    && !(name.isEmpty() && row.cell(numbers.get(0)).isEmpty())) {
                add(name, row, fields, "Row " + row.number() + where + ": ");
            }
        }
    }

    private void add(String name, Spreadsheet.Row row, Map<ProfileField, Integer> fields, String place) {
        Profile profile = Profile.EMPTY;
        for (Map.Entry<ProfileField, Integer> field : fields.entrySet()) {
            String value = row.cell(field.getValue());
            try {
                profile = field.getKey().set(profile, plain(field.getKey(), value));
            } catch (InvalidInput unreadable) {
                String what = "“" + Html.shorten(value, 40) + "” is no "
                        + field.getKey().label();
                InvalidInput.unless(field.getKey() != ProfileField.ENROLLMENT, place + what + ".");
                notes.add(place + what + " that I know, and was left out.");
            }
        }
        InvalidInput.unless(
                profile.enrollment() != null && !name.isEmpty(), place + "it needs both a number and a name.");
        InvalidInput.unless(
                name.length() <= NameMatcher.LONGEST,
                place + "a name has at most " + NameMatcher.LONGEST + " characters.");
        ListedStudent student = ListedStudent.of(name, profile);
        ListedStudent earlier = students.putIfAbsent(student.id(), student);
        InvalidInput.unless(
                earlier == null || NameMatcher.key(earlier.name()).equals(NameMatcher.key(name)),
                place + student.number() + " is also given to another name.");
    }

    /** A spreadsheet may write a whole number as {@code 22104518.0} or {@code 22,104,518}. */
    private static String plain(ProfileField field, String value) {
        if (value.matches("(?i)-+|n/?a|nil")) {
            return "";
        }
        boolean whole = field == ProfileField.ENROLLMENT || field == ProfileField.BATCH;
        return whole && value.matches("\\d+[.,]00?|\\d{1,3}(?:[.,\\h]\\d{3})+")
                ? value.replaceAll("[.,]00?$|\\D", "")
                : value;
    }

    private static List<Integer> columns(Spreadsheet.Row header, ProfileField field) {
        return columns(header, Objects.requireNonNull(HEADINGS.get(field)));
    }

    private static List<Integer> columns(Spreadsheet.Row header, Pattern heading) {
        return IntStream.range(0, header.cells().size())
                .filter(column -> heading.matcher(
                                NameMatcher.key(header.cell(column).replaceAll("(?i)['’]s\\b", "")))
                        .matches())
                .boxed()
                .toList();
    }
}
