package org.crier.importer;

import java.time.Instant;
import org.crier.formatter.policies.PolicyBuilder;
import org.crier.model.InvalidInput;
import org.crier.model.placement.Policy;

/** An old document of {@code Policies} as a {@link Policy}. */
final class OldPolicies {
    private OldPolicies() {}

    static Instant updated(OldDocument old) {
        return old.timeOrCreation("updatedAt", "createdAt");
    }

    static Policy read(OldDocument old) {
        String year = old.required("year");
        InvalidInput.unless(year.matches("20\\d\\d"), "year is not a graduating year");
        InvalidInput.unless(
                old.flag("published").orElse(true), "the policy is not published, and Crier keeps no drafts");
        return PolicyBuilder.of(
                Integer.parseInt(year),
                old.text("title").orElse("Placement Policy"),
                old.required("content"),
                old.texts("updatedDates"),
                old.timeOrCreation("createdAt", "updatedAt"),
                updated(old));
    }
}
