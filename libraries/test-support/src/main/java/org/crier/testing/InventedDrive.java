package org.crier.testing;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Seeded notices of one company's drive: postings, lists, changes and results, in any order. */
public record InventedDrive(String company, int firstNumber, LocalDate today, Random random) {
    public static final int STUDENTS = 4;

    public record Wording(String title, String content) {}

    public Wording next() {
        int stage = 1 + random.nextInt(3);
        String round = List.of("Online test", "Group discussion", "Interview").get(stage - 1);
        String profile = company + "'s Job Profile - Analyst";
        String name = round.toLowerCase(Locale.ROOT);
        return switch (random.nextInt(11)) {
            case 0, 1 ->
                new Wording(
                        "Open for applications - " + profile,
                        "<p>Deadline for applications is " + day() + ", 11:00 AM</p>");
            case 2 ->
                new Wording(
                        "Deadline for Applications changed - " + profile,
                        "<p>Deadline for applications is " + day() + ", 4:00 PM</p>");
            case 3 ->
                new Wording("Addendum: " + company, "The last date to apply has been extended to " + day() + ", 6 PM.");
            case 4, 5 ->
                new Wording(
                        "Shortlist published for Stage " + stage + " (" + round + ") of " + company + "'s Analyst",
                        list());
            case 6 ->
                new Wording(
                        company + " " + name + " rescheduled",
                        "The " + name + " is rescheduled to " + day() + ", 2 PM.<br>Venue: Hall " + stage);
            case 7 ->
                new Wording(company + " " + name + " postponed", "The " + name + " is postponed until further notice.");
            case 8 ->
                new Wording(
                        company + " drive update", "The drive has been " + (stage == 1 ? "cancelled." : "postponed."));
            case 9 ->
                new Wording(company + " result", "The following students have not cleared the " + name + "." + list());
            default -> new Wording("Final shortlist for " + company + "'s Analyst", list());
        };
    }

    public String number(int student) {
        return String.valueOf(firstNumber + student);
    }

    private String day() {
        return DateTimeFormatter.ofPattern("d MMMM yyyy", Locale.ENGLISH).format(today.plusDays(2 + random.nextInt(5)));
    }

    private String list() {
        int certain = random.nextInt(STUDENTS);
        return IntStream.range(0, STUDENTS)
                .filter(student -> student == certain || random.nextBoolean())
                .mapToObj(student -> "<li>Ila Voss" + (char) ('a' + student) + " (" + number(student) + ")</li>")
                .collect(Collectors.joining("", "<ol>", "</ol>"));
    }
}
