package org.crier.importer;

import java.time.Instant;
import org.crier.formatter.policies.PolicyDocuments;
import org.crier.model.InvalidInput;
import org.crier.model.placement.Policy;

/** An old document of {@code Policies} as a {@link Policy}. */
final class OldPolicies {
    private OldPolicies() {}

    static Instant updated(Old old) {
        return old.timeOrCreation("updatedAt", "createdAt");
    }

    static Policy read(Old old) {
        String year = old.required("year");
        InvalidInput.unless(year.matches("20\\d\\d"), "year is not a graduating year");
        InvalidInput.unless(
                old.flag("published").orElse(true), "the policy is not published, and Crier keeps no drafts");
        return PolicyDocuments.of(
                Integer.parseInt(year),
                old.text("title").orElse("Placement Policy"),
                old.required("content"),
                old.texts("updatedDates"),
                old.timeOrCreation("createdAt", "updatedAt"),
                updated(old));
    }
}
