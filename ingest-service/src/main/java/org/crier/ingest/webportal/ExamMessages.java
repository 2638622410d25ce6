package org.crier.ingest.webportal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.model.Times;
import org.crier.model.ingest.WebportalApi.Exam;
import org.crier.telegram.text.Html;

/** What a student is told about their exams, in Telegram HTML. */
record ExamMessages(Times times) {

    /** Empty when nothing that is still to come has changed. */
    Optional<String> changes(List<Exam> before, List<Exam> after, LocalDate today) {
        Map<String, Exam> earlier = new LinkedHashMap<>();
        before.forEach(exam -> earlier.put(exam.id(), exam));
        List<String> changed = new ArrayList<>();
        List<Exam> added = new ArrayList<>();
        for (Exam exam : after) {
            Exam old = earlier.remove(exam.id());
            if (old == null && !exam.overBefore(today)) {
                added.add(exam);
            } else if (old != null && !(old.overBefore(today) && exam.overBefore(today))) {
                change(old, exam).ifPresent(changed::add);
            }
        }
        earlier.values().stream()
                .filter(exam -> !exam.overBefore(today))
                .forEach(exam ->
                        changed.add(Html.bold(exam.subject()) + "\nNo longer listed (was " + exam.when(times) + ")"));
        if (changed.isEmpty() && added.isEmpty()) {
            return Optional.empty();
        }
        String heading = changed.isEmpty() ? "New exam schedule: " + events(added) : "Your exam schedule has changed";
        return Optional.of(
                message(heading, Stream.concat(changed.stream(), added.stream().map(this::entry))));
    }

    String reminder(List<Exam> tomorrow) {
        return message("Exam tomorrow: " + events(tomorrow), tomorrow.stream().map(this::entry));
    }

    private Optional<String> change(Exam old, Exam exam) {
        boolean moved = !old.when(times).equals(exam.when(times));
        boolean reseated = !old.where().equals(exam.where());
        if (!moved && !reseated) {
            return Optional.empty();
        }
        String when = moved ? now(exam.when(times), old.when(times)) : exam.when(times);
        String where =
                reseated ? now(exam.where().isEmpty() ? "no room given" : exam.where(), old.where()) : exam.where();
        return Optional.of(Html.bold(exam.subject()) + "\n" + Html.escape((when + "\n" + where).strip()));
    }

    private String entry(Exam exam) {
        return Html.bold(exam.subject()) + "\n" + Html.escape(exam.details(times));
    }

    private static String now(String value, String old) {
        return "Now " + value + (old.isEmpty() ? "" : " (was " + old + ")");
    }

    private static String events(List<Exam> exams) {
        return exams.stream().map(Exam::event).distinct().collect(Collectors.joining(", "));
    }

    private static String message(String heading, Stream<String> entries) {
        return entries.collect(Collectors.joining("\n\n", "📝 " + Html.bold(heading) + "\n", ""));
    }
}
