package org.crier.model.message;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.crier.model.InvalidInput;

/** The wording for students whom a notice names: {@code before}, their own {@code line}, then {@code after}, all Telegram HTML. */
public record Personal(String before, String after, List<Listed> students) {
    public Personal {
        students.forEach(student -> InvalidInput.required(student, "each of personal.students"));
        before = Objects.requireNonNullElse(before, "");
        after = Objects.requireNonNullElse(after, "");
    }

    /** @param changed in a revision: they are new on the list or their row differs, so the short change will not do */
    public record Listed(String enrollment, String line, boolean changed) {
        public Listed {
            enrollment = InvalidInput.required(enrollment, "personal.students.enrollment")
                    .toUpperCase(Locale.ROOT);
            line = Objects.requireNonNullElse(line, "");
        }
    }

    public String textFor(Listed student) {
        return before + student.line() + after;
    }
}
