package org.crier.importer;

import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.formatter.markup.HtmlReader;
import org.crier.formatter.students.StudentLists;
import org.crier.telegram.text.Html;
import org.jspecify.annotations.Nullable;

/** The text of an old mail notice, with what the Python bot kept beside it: its deadline, links and students. */
final class OldMailContent {
    private static final Pattern TAG = Pattern.compile("(?i)</?(p|div|br|li|table|a|b|span|strong)\\b[^<>@]*>");
    private static final Pattern DAY_ALONE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d(?:T00:00(?::00)?)?");

    private OldMailContent() {}

    static String of(OldDocument old) {
        String text =
                old.text("content", "formatted_message", "formatted_content").orElse("");
        return html(text) + deadline(old) + links(old, text) + students(old, text);
    }

    private static String html(String text) {
        return TAG.matcher(text).find() ? text : "<p>" + Html.escape(text).replace("\n", "<br>") + "</p>";
    }

    private static String deadline(OldDocument old) {
        return old.text("deadline")
                .map(written -> "<p>Deadline: " + Html.escape(inWords(old, written)) + "</p>")
                .orElse("");
    }

    private static String inWords(OldDocument old, String written) {
        DateTimeFormatter form = DateTimeFormatter.ofPattern(
                DAY_ALONE.matcher(written).matches() ? "d MMMM uuuu" : "d MMMM uuuu, h:mm a", Locale.ENGLISH);
        return old.time("deadline")
                .map(time -> form.format(time.atZone(old.zone())))
                .orElse(written);
    }

    private static String links(OldDocument old, String text) {
        return old.texts("links").stream()
                .distinct()
                .filter(link -> !text.contains(link))
                .map(link -> "<p>" + Html.escape(link) + "</p>")
                .collect(Collectors.joining());
    }

    /** Some lists were kept only in the message that was sent. */
    private static String students(OldDocument old, String text) {
        Stream<String> stored = old.list("students").stream()
                .map(student -> item(student.text("name").orElse(""), student.textOrNull("enrollment")));
        String sent = old.text("formatted_message")
                .filter(message -> !message.equals(text))
                .orElse("")
                .replaceAll("[*`]|\\\\(?=\\p{Punct})", "");
        Set<String> known = old.list("students").stream()
                .flatMap(student -> student.text("enrollment", "name").stream())
                .collect(Collectors.toSet());
        Stream<String> named =
                StudentLists.of(old.text("title").orElse(""), HtmlReader.read(html(sent)), false).students().stream()
                        .filter(student -> {
                            String identity = Objects.requireNonNullElse(student.enrollment(), student.name());
                            return !known.contains(identity) && !text.contains(identity);
                        })
                        .map(student -> item(student.name(), student.enrollment()));
        String items = Stream.concat(stored, named).distinct().collect(Collectors.joining());
        return items.isEmpty() ? "" : "<p>List of students:</p><ol>" + items + "</ol>";
    }

    private static String item(String name, @Nullable String enrollment) {
        return "<li>" + Html.escape(name + (enrollment == null ? "" : " (" + enrollment + ")")) + "</li>";
    }
}
