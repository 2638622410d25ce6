package org.crier.gateway.admin.uploads;

import java.util.List;
import org.crier.model.Ids;
import org.crier.model.Json;
import org.jspecify.annotations.Nullable;

/**
 * What confirming an upload would do.
 *
 * @param refusal why it cannot be imported as it is
 * @param removable how many on the roster the file lacks
 */
public record ListReview(
        List<Column> columns,
        String totals,
        List<Section> sections,
        int removable,
        @Nullable String refusal) {
    /** @param holds one of {@code choices}, or empty */
    public record Column(String heading, List<String> samples, String holds, List<String> choices) {}

    public record Section(String title, List<String> lines, boolean needsCare) {}

    /** Changes with anything that the admin has been shown. */
    public String digest() {
        return Ids.of(totals, Json.text(sections));
    }
}
