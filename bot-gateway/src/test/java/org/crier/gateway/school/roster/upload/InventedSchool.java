package org.crier.gateway.school.roster.upload;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.gateway.school.roster.file.RosterFiles;

/** A school with so few names that most people have namesakes. It knows who is whose, and saves itself as schools do. */
final class InventedSchool {
    private static final List<String> CHILDREN = List.of("Ada", "Bo", "Chloé", "Dev");
    private static final List<String> ADULTS = List.of("Sam", "Kim", "Zoë", "Omar", "Una", "Jon");
    private static final List<String> SURNAMES = List.of("Lee", "Holt", "Núñez");
    private static final List<String> CLASSES = List.of("Maple", "Oak", "Willow");

    record Parent(String given, String surname, String phone) {
        String name() {
            return given + " " + surname;
        }
    }

    record Pupil(int id, String given, String surname, String className, List<Parent> parents) {
        String name() {
            return given + " " + surname;
        }
    }

    enum Layout {
        ROW_PER_CHILD,
        ROW_PER_CHILD_WITH_IDS,
        ROW_PER_CONTACT,
        UNREAD_ID,
        SURNAME_FIRST,
        MERGED_CELLS,
        SHEET_PER_CLASS,
        ONE_ROSTER
    }

    private final Random random;
    private final List<Pupil> everyone = new ArrayList<>();
    private List<Pupil> pupils = new ArrayList<>();
    private int issued;

    InventedSchool(Random random) {
        this.random = random;
    }

    List<Pupil> pupils() {
        return pupils;
    }

    /** Each pupil of any term, once for each class that they have been in. */
    List<Pupil> everyone() {
        return everyone;
    }

    /** Some leave, some change class, and new families come. */
    void nextTerm() {
        pupils = pupils.stream()
                .filter(pupil -> random.nextInt(4) > 0)
                .map(pupil -> new Pupil(
                        pupil.id(),
                        pupil.given(),
                        pupil.surname(),
                        random.nextBoolean() ? pupil.className() : any(CLASSES),
                        pupil.parents()))
                .collect(Collectors.toCollection(ArrayList::new));
        for (int family = 0; family < 6; family++) {
            String surname = any(SURNAMES);
            List<Parent> parents = some(ADULTS).stream()
                    .map(given -> new Parent(given, surname, "07700 " + (900_100 + issued++)))
                    .toList();
            some(CHILDREN)
                    .forEach(given -> pupils.add(new Pupil(1000 + issued++, given, surname, any(CLASSES), parents)));
        }
        Collections.shuffle(pupils, random);
        everyone.addAll(pupils);
    }

    byte[] file(Layout layout) {
        return switch (layout) {
            case ROW_PER_CHILD ->
                wide(pupils, "Student,Class", pupil -> pupil.name() + "," + pupil.className())
                        .getBytes(UTF_8);
            case ROW_PER_CHILD_WITH_IDS ->
                wide(pupils, "UPN,Pupil,Form", pupil -> pupil.id() + "," + pupil.name() + "," + pupil.className())
                        .getBytes(UTF_8);
            case ROW_PER_CONTACT ->
                tall(
                        "Student_id,Last_name,First_name,Grade",
                        pupil -> pupil.id() + "," + pupil.surname() + "," + pupil.given() + "," + pupil.className());
            case UNREAD_ID ->
                tall("Student,Class,Kennung", pupil -> pupil.name() + "," + pupil.className() + ",K" + pupil.id());
            case SURNAME_FIRST ->
                wide(
                                pupils,
                                "LastFirst,Home_Room",
                                pupil -> "\"" + pupil.surname() + ", " + pupil.given() + "\"," + pupil.className())
                        .getBytes(UTF_8);
            case MERGED_CELLS -> mergedCells();
            case SHEET_PER_CLASS ->
                RosterFiles.zip(CLASSES.stream()
                        .collect(Collectors.toMap(
                                name -> name + ".csv",
                                name -> wide(
                                        pupils.stream()
                                                .filter(pupil ->
                                                        pupil.className().equals(name))
                                                .toList(),
                                        "Student",
                                        Pupil::name))));
            case ONE_ROSTER -> oneRoster();
        };
    }

    private static String wide(List<Pupil> listed, String headings, Function<Pupil, String> cells) {
        return headings + ",Parent 1,Phone 1,Parent 2,Phone 2\n"
                + lines(listed.stream()
                        .map(pupil -> cells.apply(pupil)
                                + pupil.parents().stream()
                                        .map(parent -> "," + parent.name() + "," + parent.phone())
                                        .collect(Collectors.joining())
                                + ",Nil,0000000000".repeat(2 - pupil.parents().size())));
    }

    private byte[] tall(String headings, Function<Pupil, String> cells) {
        return (headings + ",Contact_name,Contact_phone\n"
                        + lines(pupils.stream()
                                .flatMap(pupil -> pupil.parents().stream()
                                        .map(parent ->
                                                cells.apply(pupil) + "," + parent.name() + "," + parent.phone()))))
                .getBytes(UTF_8);
    }

    private byte[] mergedCells() {
        return ("<html><meta charset=utf-8><table><tr><th>Admission no<th>Student<th>Class<th>Parent<th>Phone"
                        + lines(pupils.stream()
                                .map(pupil -> "<tr><td rowspan=%1$d>%2$d<td rowspan=%1$d>%3$s<td rowspan=%1$d>%4$s"
                                                .formatted(
                                                        pupil.parents().size(),
                                                        pupil.id(),
                                                        pupil.name(),
                                                        pupil.className())
                                        + pupil.parents().stream()
                                                .map(parent -> "<td>" + parent.name() + "<td>" + parent.phone())
                                                .collect(Collectors.joining("<tr>"))))
                        + "</table></html>")
                .getBytes(UTF_8);
    }

    private byte[] oneRoster() {
        Stream<String> students = pupils.stream()
                .map(pupil -> "%d,student,%s,%s,,\"%s\""
                        .formatted(
                                pupil.id(),
                                pupil.given(),
                                pupil.surname(),
                                pupil.parents().stream().map(Parent::phone).collect(Collectors.joining(","))));
        Stream<String> parents = pupils.stream()
                .flatMap(pupil -> pupil.parents().stream())
                .distinct()
                .map(parent -> "%s,parent,%s,%s,%s,"
                        .formatted(parent.phone(), parent.given(), parent.surname(), parent.phone()));
        return RosterFiles.zip(Map.of(
                "users.csv",
                        "sourcedId,role,givenName,familyName,phone,agentSourcedIds\n"
                                + lines(Stream.concat(students, parents)),
                "classes.csv",
                        "sourcedId,title,classType\n"
                                + lines(CLASSES.stream().map(name -> name + "," + name + ",homeroom")),
                "enrollments.csv",
                        "classSourcedId,userSourcedId,role\n"
                                + lines(pupils.stream()
                                        .map(pupil -> pupil.className() + "," + pupil.id() + ",student"))));
    }

    private static String lines(Stream<String> lines) {
        return lines.collect(Collectors.joining("\n", "", "\n"));
    }

    private String any(List<String> names) {
        return names.get(random.nextInt(names.size()));
    }

    /** One, or two that differ. */
    private List<String> some(List<String> names) {
        return Stream.of(any(names), any(names))
                .distinct()
                .limit(1L + random.nextInt(2))
                .toList();
    }
}
