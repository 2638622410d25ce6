package org.crier.model.notice;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** The words of a notice that one of its facts rests on. A student's outcome keeps its own, in {@link Student}. */
public record Evidence(Claim claim, String words) {

    public enum Claim {
        COMPANY,
        DEADLINE,
        CHANGE,
        OFFER,
        CRITERIA,
        /** What being on the list means. Only a correction claims this for a whole list. */
        LIST;

        @JsonValue
        public String wireName() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public boolean byOffice() {
        return words.equals(Correction.EVIDENCE);
    }
}
