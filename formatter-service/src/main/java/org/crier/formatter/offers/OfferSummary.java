package org.crier.formatter.offers;

import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.kit.text.NoticeLine;
import org.crier.model.Times;
import org.crier.model.message.Personal;
import org.crier.model.placement.Offers;
import org.crier.model.placement.Pay;
import org.crier.model.placement.PlacementEvent;
import org.crier.telegram.text.Html;
import org.crier.telegram.text.Splitter;

/** The words for a placement event, in Telegram HTML: how many were placed, then each role with its pay and its students. */
record OfferSummary(PlacementEvent event, Instant at, Times times) {
    private static final int MOST_NAMES = 30;
    private static final int MOST_ROLES = 12;
    private static final int LONGEST_NAME = 80;
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("d MMM yyyy", Locale.ENGLISH);

    String headline() {
        int count = event.students().size();
        String company = Html.shorten(event.company(), LONGEST_NAME);
        if (count == 0) {
            return "Offers from " + company;
        }
        boolean more = event.type() == PlacementEvent.Type.UPDATE_OFFER;
        int total = Objects.requireNonNullElse(event.totalPlaced(), count);
        return count
                + (more ? " more" : "")
                + (count == 1 ? " student" : " students")
                + (event.pending() ? " provisionally selected by " : " placed at ")
                + company
                + (total > count ? " (" + total + " in all)" : "");
    }

    /** The one message: with the names if they are few. */
    String message() {
        String whole = fullText();
        return event.students().size() <= MOST_NAMES && Splitter.fits(whole, Splitter.Limits.MESSAGE)
                ? whole
                : text(false, MOST_ROLES);
    }

    String fullText() {
        return text(true, Integer.MAX_VALUE);
    }

    String publicText() {
        return text(false, Integer.MAX_VALUE);
    }

    /** For its page: each role with its pay and its count, and the day of joining. */
    List<NoticeLine> lines() {
        return Stream.concat(
                        byRole().entrySet().stream()
                                .map(role -> joined(role.getKey(), pay(role.getValue()), count(role.getValue()))),
                        Stream.of(joining()))
                .filter(line -> !line.isEmpty())
                .map(NoticeLine::of)
                .toList();
    }

    Personal personal() {
        return new Personal(
                (event.pending() ? "🎯 " : "🎉 ")
                        + Html.bold((event.pending()
                                        ? "You have a provisional offer from "
                                        : "Congratulations! You have an offer from ")
                                + Html.shorten(event.company(), LONGEST_NAME))
                        + "\n",
                "\n\n" + Html.escape(headline()) + footer(),
                event.students().stream()
                        .filter(student -> student.enrollment() != null
                                && !student.enrollment().isBlank())
                        .map(student -> new Personal.Listed(
                                String.valueOf(student.enrollment()),
                                Html.escape(joined(role(student), pay(List.of(student)))),
                                true))
                        .toList());
    }

    /** The range of their pay; empty where none is known. */
    String pay(List<PlacementEvent.Selected> students) {
        List<Double> known = students.stream()
                .flatMap(student -> statedPay(student).stream())
                .distinct()
                .sorted()
                .toList();
        return known.isEmpty()
                ? ""
                : (known.size() > 1 ? Pay.lpa(known.get(0)).replace(" LPA", " to ") : "")
                        + Pay.lpa(known.get(known.size() - 1));
    }

    /** Statistics fall back on the best role's pay, but to tell that to a student could be wrong. */
    private Optional<Double> statedPay(PlacementEvent.Selected student) {
        String role = role(student);
        return Offers.lpa(
                event.roles().stream()
                        .filter(position -> position.role().equals(role))
                        .toList(),
                role,
                student.lpa());
    }

    private String text(boolean names, int mostRoles) {
        Map<String, List<PlacementEvent.Selected>> byRole = byRole();
        List<String> parts = new ArrayList<>();
        byRole.forEach((role, students) -> parts.add(joined(
                        role.isEmpty() ? "" : Html.bold(Html.shorten(role, LONGEST_NAME)),
                        pay(students),
                        count(students))
                + (names ? students.stream().map(OfferSummary::row).collect(Collectors.joining()) : "")));
        if (byRole.isEmpty() || (byRole.containsKey("") && event.roles().size() > 1)) {
            event.roles().stream()
                    .filter(position -> !byRole.containsKey(position.role()))
                    .forEach(position -> parts.add(joined(
                            Html.bold(Html.shorten(position.role(), LONGEST_NAME)),
                            Offers.lpa(List.of(position), null, null)
                                    .map(Pay::lpa)
                                    .orElse(""))));
        }
        String gap = names ? "\n\n" : "\n";
        return "🎉 " + Html.bold(headline())
                + parts.stream().limit(mostRoles).map(part -> gap + part).collect(Collectors.joining())
                + (parts.size() > mostRoles ? "\n…and " + (parts.size() - mostRoles) + " more roles" : "") + "\n"
                + footer();
    }

    private Map<String, List<PlacementEvent.Selected>> byRole() {
        return event.students().stream()
                .collect(Collectors.groupingBy(this::role, LinkedHashMap::new, Collectors.toList()));
    }

    private static String count(List<PlacementEvent.Selected> students) {
        return students.size() + (students.size() == 1 ? " offer" : " offers");
    }

    private String role(PlacementEvent.Selected student) {
        String own = Objects.toString(student.role(), "").strip();
        return own.isEmpty() && event.roles().size() == 1 ? event.roles().get(0).role() : own;
    }

    private String footer() {
        String place = Html.escape(joined(Html.shorten(String.join(", ", event.locations()), 200), joining()));
        return (place.isEmpty() ? "" : "\n" + place) + "\n"
                + Html.italic(
                        joined(Html.shorten(Objects.toString(event.author(), ""), LONGEST_NAME), times.dayAndTime(at)));
    }

    private String joining() {
        String date = Objects.toString(event.joiningDate(), "");
        try {
            return date.isBlank() ? "" : "Joining " + DATE.format(LocalDate.parse(date));
        } catch (DateTimeParseException e) {
            return "Joining " + Html.shorten(date, LONGEST_NAME);
        }
    }

    private static String row(PlacementEvent.Selected student) {
        return "\n• "
                + Html.escape(student.name() + (student.enrollment() == null ? "" : " (" + student.enrollment() + ")"));
    }

    private static String joined(String... parts) {
        return Arrays.stream(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(" · "));
    }
}
