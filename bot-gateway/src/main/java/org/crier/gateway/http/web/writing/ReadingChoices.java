package org.crier.gateway.http.web.writing;

import java.util.List;
import java.util.stream.Stream;
import org.crier.gateway.admin.writing.ReadingFields;
import org.crier.gateway.http.web.parts.ViewOption;
import org.crier.model.notice.Category;
import org.crier.model.notice.StudentOutcome;

/** {@link ReadingFields} with the options of their lists. */
public record ReadingChoices(ReadingFields typed) {
    public boolean used() {
        return !typed.equals(ReadingFields.EMPTY);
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
                        outcome.wireName(), words(outcome), outcome.wireName().equals(typed.list())))
                .toList();
    }

    static String words(StudentOutcome outcome) {
        return switch (outcome) {
            case THROUGH -> "Shortlisted for a round";
            case SELECTED -> "Selected for the job";
            case WAITLISTED -> "On the waiting list";
            case OUT -> "Not going on";
            case LISTED -> "Only named";
        };
    }
}
