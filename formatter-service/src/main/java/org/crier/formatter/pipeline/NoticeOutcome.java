package org.crier.formatter.pipeline;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** What became of a raw notice. */
public enum NoticeOutcome {
    SENT("sent"),
    CHANGE("sent as a change to an earlier notice"),
    WHOLE("sent whole, in reply to an earlier notice"),
    EDIT("the earlier message is corrected in place"),
    SILENT("stored, but not sent"),
    HANDED_OVER("stored, and handled as an offer or a policy"),
    REPEAT("not sent: it repeats the last notice word for word"),
    OUTDATED("not sent: a newer version is known"),
    RECALLED("not sent: it was recalled"),
    SEEN("not sent again: this version is known");

    private final String description;

    NoticeOutcome(String description) {
        this.description = description;
    }

    public String description() {
        return description;
    }

    @JsonValue
    public String wireName() {
        return name().toLowerCase(Locale.ROOT);
    }
}
