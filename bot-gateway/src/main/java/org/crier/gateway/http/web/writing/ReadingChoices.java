package org.crier.gateway.http.web.writing;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.gateway.admin.writing.ReadingFields;
import org.crier.gateway.http.web.parts.ViewOption;
import org.crier.kit.text.GroupQuestion;
import org.crier.kit.text.PartQuestion;
import org.crier.model.notice.Category;
import org.crier.model.notice.Detail;
import org.crier.model.notice.StudentOutcome;

/** {@link ReadingFields} with the options of their lists. */
public record ReadingChoices(ReadingFields typed) {
    static final String NONE = "None";

    public boolean used() {
        return !Stream.of(category(), company(), deadline(), meaning()).allMatch(String::isEmpty);
    }

    public List<ViewOption> categories() {
        return Stream.of(Category.values())
                .map(category -> new ViewOption(
                        category.wireName(), category.tag(), category.wireName().equals(typed.category())))
                .toList();
    }

    public List<ViewOption> meanings() {
        return Stream.of(StudentOutcome.values())
                .map(outcome -> new ViewOption(
                        outcome.wireName(),
                        GroupQuestion.label(outcome),
                        outcome.wireName().equals(typed.list())))
                .toList();
    }

    /** The category that was chosen; empty if none was. Likewise the next three. */
    String category() {
        return chosen(categories());
    }

    String company() {
        return typed.noCompany() ? NONE : typed.company().strip();
    }

    String deadline() {
        return typed.noDeadline() ? NONE : (typed.deadlineDay() + " " + typed.deadlineTime()).strip();
    }

    String meaning() {
        return chosen(meanings());
    }

    /** A line for each thing that was chosen. */
    String inWords() {
        return Stream.of(
                        new Detail("Category", category()),
                        new Detail("Company", company()),
                        new Detail("Deadline", deadline()),
                        new Detail("List", meaning()),
                        new Detail(
                                "Groups",
                                typed.groups().stream()
                                        .map(group -> GroupQuestion.label(group.means()))
                                        .collect(Collectors.joining(", "))),
                        new Detail(
                                "Held parts",
                                typed.parts().stream()
                                        .map(part -> PartQuestion.label(part.choice()))
                                        .collect(Collectors.joining(", "))))
                .filter(detail -> !detail.value().isEmpty())
                .map(detail -> detail.label() + ": " + detail.value())
                .collect(Collectors.joining("\n"));
    }

    private static String chosen(List<ViewOption> options) {
        return options.stream()
                .filter(ViewOption::chosen)
                .map(ViewOption::label)
                .findFirst()
                .orElse("");
    }
}
