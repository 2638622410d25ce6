package org.crier.gateway.school.roster.file;

import java.util.regex.Pattern;
import org.crier.gateway.school.roster.NameMatcher;

/** What a cell says in a column of custody or orders, as far as that can be known without reading its words. */
enum PlainAnswer {
    /** An empty cell, a dash or "N/A". */
    FILLER("[-–—_./*]*|n ?a|null|not applicable|blank"),
    /** A cross is not among these, since it may be a tick or its opposite. */
    YES("y|yes|t|true|1|1 0|[✓✔☑✅]"),
    NO("n|no|f|false|0|0 0"),
    /** "None", which is a filler except where it says that one contact has no custody. */
    NONE(
            "nil|nothing|(?:none|no (?:known )?(?:(?:court|custody|legal|safeguarding) )?(?:orders?|restrictions?|issues?|concerns?))(?: known| on file| recorded| in place)?"),
    WORDS("(?s).*");

    private final Pattern spellings;

    PlainAnswer(String spellings) {
        this.spellings = Pattern.compile(spellings);
    }

    static PlainAnswer of(String cell) {
        // "No?" is a doubt, and not an answer.
        String key = cell.contains("?") ? cell : NameMatcher.key(cell.replace("\uFE0F", ""));
        for (PlainAnswer answer : values()) {
            if (answer.spellings.matcher(key).matches()) {
                return answer;
            }
        }
        return WORDS;
    }

    boolean denies() {
        return this == NO || this == NONE;
    }
}
