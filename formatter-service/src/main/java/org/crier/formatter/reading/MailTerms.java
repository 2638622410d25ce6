package org.crier.formatter.reading;

import java.util.List;
import org.crier.model.placement.Offer;
import org.jspecify.annotations.Nullable;

/**
 * What the language model found in an offer mail or a policy mail, and the mail supports.
 *
 * @param joiningDate {@code YYYY-MM-DD}
 */
public record MailTerms(
        List<Offer.Position> roles,
        List<String> locations,
        @Nullable String joiningDate,
        @Nullable Integer batchYear) {
    public static final MailTerms NONE = new MailTerms(List.of(), List.of(), null, null);
}
