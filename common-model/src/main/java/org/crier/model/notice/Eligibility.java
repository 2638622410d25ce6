package org.crier.model.notice;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Who may apply for a job. Empty lists set no condition.
 *
 * @param incomplete the notice has further conditions, so a profile can miss these but is never known to meet them all
 */
public record Eligibility(
        List<Course> courses,
        List<Minimum> minimums,
        List<Integer> batches,
        boolean noBacklogs,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean incomplete) {

    public Eligibility(List<Course> courses, List<Minimum> minimums, List<Integer> batches, boolean noBacklogs) {
        this(courses, minimums, batches, noBacklogs, false);
    }

    public record Course(String programme, String branch) {
        /** Stands for every programme, or for every branch. */
        public static final String ANY = "Any";
    }

    /** @param programme null where it holds for every programme */
    public record Minimum(@Nullable String programme, Level level, double value, Scale scale) {}

    public enum Level {
        CLASS_X,
        CLASS_XII,
        UNDERGRADUATE,
        POSTGRADUATE,
        DUAL_DEGREE,
        OTHER
    }

    public enum Scale {
        CGPA,
        PERCENT
    }
}
