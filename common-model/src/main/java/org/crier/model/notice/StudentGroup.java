package org.crier.model.notice;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The students of a notice who share one piece of news: a part of its list, or the rows with one value in a status column.
 *
 * @param id the same in every version of the notice that has the same title, and introduces them with the same words
 * @param words the notice's own words that their news rests on
 * @param status the heading and the value that their rows share, where a status column parts the list
 * @param students each {@link Student#key()}
 * @param reader null while nobody has settled their news, which then is {@link StudentOutcome#LISTED}
 */
public record StudentGroup(
        String id,
        String words,
        @Nullable Detail status,
        List<String> students,
        StudentOutcome outcome,
        @Nullable Reader reader) {
    /** Who has said what the group's news is. */
    public enum Reader {
        RULE,
        MODEL,
        OFFICE;

        @JsonValue
        public String wireName() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public boolean unsettled() {
        return reader == null;
    }

    public StudentGroup settled(StudentOutcome news, Reader by) {
        return new StudentGroup(id, words, status, students, news, by);
    }

    /** The same group with no news, which the admins are then asked for. */
    public StudentGroup reopened() {
        return new StudentGroup(id, words, status, students, StudentOutcome.LISTED, null);
    }

    public StudentGroup restingOn(String otherWords) {
        return new StudentGroup(id, otherWords, status, students, outcome, reader);
    }

    public StudentGroup keeping(Predicate<String> student) {
        return new StudentGroup(
                id, words, status, students.stream().filter(student).toList(), outcome, reader);
    }
}
