package org.crier.gateway.school.roster.file;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crier.gateway.school.roster.ContactDigest;
import org.crier.runtime.files.Spreadsheet.Row;
import org.crier.runtime.files.Spreadsheet.Sheet;

/** Turns OneRoster's users, classes and enrollments into two ordinary sheets: one of families, and one of staff. */
final class OneRosterSheets {
    private static final List<String> FAMILIES = List.of(
            "Student ID",
            "Student",
            "Student status",
            "Class",
            "Groups",
            "Parent ID",
            "Parent",
            "Relationship",
            "Phone");
    private static final List<String> STAFF = List.of("Teacher ID", "Teacher", "Phone", "Class");

    private static final Pattern NOTES = Pattern.compile("(?i).*(?:note|comment|remark|alert).*");

    /** A row that is read by its headings. */
    private record Line(Row header, Row row) {
        String get(String heading) {
            return row.cell(IntStream.range(0, header.cells().size())
                    .filter(column -> header.cell(column).equalsIgnoreCase(heading))
                    .findFirst()
                    .orElse(-1));
        }

        boolean current() {
            return !get("status").matches("(?i)tobedeleted|inactive");
        }

        String name() {
            return String.join(" ", get("givenName"), get("middleName"), get("familyName"))
                    .strip();
        }

        String contact() {
            return Stream.of("sms", "phone", "email")
                    .map(this::get)
                    .filter(value -> !ContactDigest.filler(value))
                    .findFirst()
                    .orElse("");
        }

        List<String> agents() {
            return PersonColumns.split(get("agentSourcedIds"), true);
        }
    }

    private final Map<String, Line> users = new LinkedHashMap<>();
    private final Map<String, String> roles = new HashMap<>();
    private final Map<String, List<Line>> classesByUser = new HashMap<>();
    private final Map<String, Set<String>> agents = new HashMap<>();

    private final Set<String> sharedTitles = new HashSet<>();
    /** Columns that a school has added to its users, and that may speak of custody. */
    private final List<String> noteHeadings;

    private OneRosterSheets(List<Sheet> sheets) {
        lines(sheets, "givenName").forEach(user -> users.put(user.get("sourcedId"), user));
        noteHeadings = lines(sheets, "givenName")
                .limit(1)
                .flatMap(user -> user.header().cells().stream())
                .filter(heading -> CustodyWording.isTopic(heading)
                        || NOTES.matcher(heading).matches())
                .toList();
        lines(sheets, "roleType")
                .filter(Line::current)
                .forEach(role -> roles.putIfAbsent(role.get("userSourcedId"), role.get("role")));
        Map<String, Line> classes = new HashMap<>();
        lines(sheets, "classType").filter(Line::current).forEach(each -> classes.put(each.get("sourcedId"), each));
        Set<String> titles = new HashSet<>();
        classes.values().stream()
                .map(each -> each.get("title"))
                .filter(title -> !titles.add(title))
                .forEach(sharedTitles::add);
        lines(sheets, "classSourcedId")
                .filter(Line::current)
                .forEach(enrollment -> Optional.ofNullable(classes.get(enrollment.get("classSourcedId")))
                        .ifPresent(each -> classesByUser
                                .computeIfAbsent(enrollment.get("userSourcedId"), none -> new ArrayList<>())
                                .add(each)));
        // Either side may name the other.
        users.forEach((id, user) -> user.agents().forEach(other -> {
            agents.computeIfAbsent(id, none -> new LinkedHashSet<>()).add(other);
            agents.computeIfAbsent(other, none -> new LinkedHashSet<>()).add(id);
        }));
    }

    /** Any other file is given back as it is. */
    static List<Sheet> converted(List<Sheet> sheets) {
        if (lines(sheets, "givenName").noneMatch(user -> !user.get("sourcedId").isEmpty())) {
            return sheets;
        }
        OneRosterSheets export = new OneRosterSheets(sheets);
        return List.of(
                export.sheet(
                        Stream.concat(
                                        FAMILIES.stream(),
                                        export.noteHeadings.stream()
                                                .map(heading -> heading.replaceFirst("(?i)^metadata\\.", "")))
                                .toList(),
                        "student",
                        export::family),
                export.sheet(STAFF, "teacher|aide|administrator|principal", export::staff));
    }

    private Sheet sheet(List<String> headings, String role, Function<Line, Stream<List<String>>> rows) {
        return new Sheet(
                "users",
                Stream.concat(
                                Stream.of(new Row(0, headings)),
                                users.values().stream()
                                        .filter(user -> role(user).matches(role))
                                        .flatMap(user -> rows.apply(user)
                                                .map(cells -> new Row(user.row().number(), cells))))
                        .toList());
    }

    private Stream<List<String>> family(Line student) {
        List<String> classes = classes(student);
        boolean homeroom = classes.size() == 1
                || classesByUser.getOrDefault(student.get("sourcedId"), List.of()).stream()
                        .anyMatch(OneRosterSheets::homeroom);
        List<String> own = List.of(
                student.get("sourcedId"),
                student.name(),
                student.current() ? "" : "left",
                homeroom ? classes.get(0) : student.get("grades"),
                String.join(";", classes.subList(homeroom ? 1 : 0, classes.size())));
        List<List<String>> rows = agents.getOrDefault(student.get("sourcedId"), Set.of()).stream()
                .map(users::get)
                .filter(adult -> adult != null && adult.current() && role(adult).matches("parent|guardian|relative"))
                .map(adult -> row(
                        own,
                        List.of(adult.get("sourcedId"), adult.name(), role(adult), adult.contact()),
                        student,
                        adult))
                .toList();
        return rows.isEmpty() ? Stream.of(row(own, List.of("", "", "", ""), student)) : rows.stream();
    }

    private List<String> row(List<String> student, List<String> adult, Line... people) {
        Stream<String> notes = noteHeadings.stream()
                .map(heading -> Stream.of(people)
                        .map(person -> person.get(heading))
                        .filter(note -> !note.isEmpty())
                        .distinct()
                        .collect(Collectors.joining("; ")));
        return Stream.of(student.stream(), adult.stream(), notes)
                .flatMap(cells -> cells)
                .toList();
    }

    private Stream<List<String>> staff(Line teacher) {
        List<String> own = List.of(
                teacher.get("sourcedId"), teacher.name(), teacher.contact(), String.join(";", classes(teacher)));
        return teacher.current() ? Stream.of(own) : Stream.empty();
    }

    /** The homeroom first. Two classes of one title are told apart by their codes. */
    private List<String> classes(Line user) {
        return classesByUser.getOrDefault(user.get("sourcedId"), List.of()).stream()
                .sorted(Comparator.comparing(each -> !homeroom(each)))
                .map(each -> (each.get("title")
                                + (sharedTitles.contains(each.get("title"))
                                        ? " "
                                                + (each.get("classCode").isEmpty()
                                                        ? each.get("sourcedId")
                                                        : each.get("classCode"))
                                        : ""))
                        .replaceAll("[,;|]", " "))
                .distinct()
                .toList();
    }

    private static boolean homeroom(Line each) {
        return each.get("classType").equalsIgnoreCase("homeroom");
    }

    private String role(Line user) {
        return roles.getOrDefault(user.get("sourcedId"), user.get("role")).toLowerCase(Locale.ROOT);
    }

    /** The rows of the file that has this heading. */
    private static Stream<Line> lines(List<Sheet> sheets, String heading) {
        return sheets.stream()
                .filter(sheet -> sheet.rows().get(0).cells().stream().anyMatch(heading::equalsIgnoreCase))
                .flatMap(sheet -> sheet.rows().stream()
                        .skip(1)
                        .map(row -> new Line(sheet.rows().get(0), row)));
    }
}
