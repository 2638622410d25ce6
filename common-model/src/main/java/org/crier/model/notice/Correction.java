package org.crier.model.notice;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import org.crier.model.InvalidInput;
import org.jspecify.annotations.Nullable;

/**
 * What the office says of a notice, in place of what Crier would read. What is null stays as it is read.
 *
 * @param company empty for none
 * @param deadlineIsDay only the day of {@code deadline} counts
 * @param listMeans what holds for every student on its list
 */
public record Correction(
        @Nullable Category category,
        @Nullable String company,
        @Nullable Instant deadline,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean deadlineIsDay,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean noDeadline,
        @Nullable StudentOutcome listMeans) {
    public static final Correction NONE = new Correction(null, null, null, false, false, null);

    /** The evidence of a fact that a correction has set. */
    public static final String EVIDENCE = "Set by the office";

    public Correction {
        InvalidInput.unless(company == null || company.length() <= 200, "A company's name has at most 200 characters.");
        InvalidInput.unless(
                deadline == null || !noDeadline, "Give a deadline, or say that there is none, but not both.");
        InvalidInput.unless(
                deadline == null || (deadline.isAfter(Instant.EPOCH) && deadline.isBefore(RawNotice.LATEST)),
                "A deadline must be between 1970 and 2200.");
    }

    public boolean setsDeadline() {
        return deadline != null || noDeadline;
    }

    /** This, and of an earlier one what this leaves open. */
    public Correction over(Correction earlier) {
        Correction due = setsDeadline() ? this : earlier;
        return new Correction(
                category == null ? earlier.category : category,
                company == null ? earlier.company : company,
                due.deadline,
                due.deadlineIsDay,
                due.noDeadline,
                listMeans == null ? earlier.listMeans : listMeans);
    }
}
