package org.crier.model.notice;

import org.crier.model.people.Profile;
import org.jspecify.annotations.Nullable;

/**
 * Whether a profile meets a job's criteria. Backlogs are not part of a profile and are not judged, so what a student is
 * told comes from {@link CriteriaVerdict}.
 */
public sealed interface Fit {
    record Meets() implements Fit {}

    /** @param reason plain text, such as {@code needs CGPA 7.5, you have 7.1} */
    record Misses(String reason) implements Fit {}

    record Unsure() implements Fit {}

    static Fit of(@Nullable Eligibility eligibility, Profile profile) {
        return FitRules.apartFromBacklogs(CriteriaVerdict.of(eligibility, profile));
    }
}
