package org.crier.model.notice;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Who may apply for a job. Empty lists set no condition. */
public record Eligibility(List<Course> courses, List<Minimum> minimums, List<Integer> batches, boolean noBacklogs) {
    public record Course(String programme, String branch) {}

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
