package org.crier.model.notice;

import java.util.ArrayList;
import java.util.List;
import org.crier.model.people.Profile;
import org.jspecify.annotations.Nullable;

/** What a student may be told about a job's criteria. Unlike {@link Fit}, it also says what was not checked. */
public sealed interface CriteriaVerdict {
    /** Every criterion was read and judged, and the profile meets each. */
    record Met() implements CriteriaVerdict {}

    /** @param reason plain text, such as {@code needs CGPA 7.5, you have 7.1} */
    record Missed(String reason) implements CriteriaVerdict {}

    /**
     * No criterion is missed, but at least one was not checked. Each list holds names such as {@code CGPA}.
     *
     * @param fitting what was checked and fits
     * @param lacking the fields that the profile would need for the rest
     * @param unjudged what no profile can settle, such as backlogs or a condition that was not read
     */
    record Partial(List<String> fitting, List<String> lacking, List<String> unjudged) implements CriteriaVerdict {
        /** Plain text, such as {@code Your branch and CGPA fit. Check yourself: backlogs.} */
        public String line() {
            List<String> sentences = new ArrayList<>();
            if (!fitting.isEmpty()) {
                sentences.add("Your " + listed(fitting) + (fitting.size() == 1 ? " fits." : " fit."));
            }
            if (!lacking.isEmpty()) {
                String purpose = fitting.isEmpty() ? " to check the criteria." : " to check the rest.";
                sentences.add("Add your " + listed(lacking) + " with /me" + (unjudged.isEmpty() ? purpose : "."));
            }
            if (!unjudged.isEmpty()) {
                boolean nothingNamed = sentences.isEmpty() && unjudged.equals(List.of(FitRules.UNREAD));
                sentences.add(
                        nothingNamed ? "Check the criteria yourself." : "Check yourself: " + listed(unjudged) + ".");
            }
            return String.join(" ", sentences);
        }

        private static String listed(List<String> names) {
            int last = names.size() - 1;
            return last == 0 ? names.get(0) : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
        }
    }

    /** There is nothing to say, since no criterion is known or the profile is empty. */
    record None() implements CriteriaVerdict {}

    static CriteriaVerdict of(@Nullable Eligibility eligibility, Profile profile) {
        return eligibility == null ? new None() : FitRules.judge(eligibility, profile);
    }

    /** Whether at least one criterion was checked, and all that were checked fit. */
    default boolean fitsAsFarAsKnown() {
        return this instanceof Met
                || (this instanceof Partial partial && !partial.fitting().isEmpty());
    }
}
