package org.crier.gateway.college.notices;

import com.mongodb.client.model.Filters;
import java.util.regex.Pattern;
import org.bson.conversions.Bson;
import org.crier.model.InvalidInput;
import org.jspecify.annotations.Nullable;

/** Filters over what a person typed, for the repositories. */
public final class TextFilters {
    private TextFilters() {}

    /** In any case. Without a text it matches everything. */
    public static Bson containing(String field, @Nullable String text) {
        if (text == null || text.isBlank()) {
            return Filters.exists("_id");
        }
        InvalidInput.unless(
                text.length() <= NoticeQuery.LONGEST, "A filter takes at most " + NoticeQuery.LONGEST + " characters");
        return Filters.regex(
                field, Pattern.quote(text.replaceAll("\\p{Cntrl}", " ").strip()), "i");
    }
}
