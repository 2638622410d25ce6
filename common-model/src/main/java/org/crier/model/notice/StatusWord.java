package org.crier.model.notice;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.util.Locale;
import org.crier.model.Ids;
import org.jspecify.annotations.Nullable;

/**
 * A document of {@code StatusWords}: what the office has said that a value of a status column always means.
 *
 * @param id equal for values that differ only in case, spacing or punctuation
 * @param words the value as the office wrote it
 */
@MongoEntity(collection = "StatusWords")
public record StatusWord(String id, String words, StudentOutcome outcome) {
    /** An empty cell is no word, nor are the cells of several columns. "Selected" or "Passed" may mean a round or the job. */
    public static boolean canBeRemembered(@Nullable Detail status) {
        return status != null
                && !of(status, StudentOutcome.LISTED)
                        .words()
                        .matches("(?is).*(?:\\(empty\\)| · |select|pass|clear|qualif).*");
    }

    /** A value such as "Yes" or "B" means nothing without its heading, so it is remembered with it. */
    public static StatusWord of(Detail status, StudentOutcome outcome) {
        boolean needsHeading = status.value().matches("(?i)yes|no|ok|true|false|nil|done|n/?a|.?|\\P{L}*|हाँ|हां|नहीं");
        String words = needsHeading ? status.label() + ": " + status.value() : status.value();
        return new StatusWord(Ids.of(words.toLowerCase(Locale.ROOT).replaceAll("[\\s.:-]+", "")), words, outcome);
    }
}
