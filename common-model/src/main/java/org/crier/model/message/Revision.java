package org.crier.model.message;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.crier.model.InvalidInput;
import org.jspecify.annotations.Nullable;

/**
 * How a message reaches those who got the one that it revises. Everyone else gets it whole.
 *
 * @param previousId the thread's last record on {@code formatted-notices}
 * @param change the short message, in Telegram HTML, for {@link Kind#CHANGE}
 */
public record Revision(
        String previousId, Kind kind, @Nullable String change) {
    public Revision {
        InvalidInput.required(previousId, "revision.previousId");
        if (InvalidInput.required(kind, "revision.kind") == Kind.CHANGE) {
            InvalidInput.required(change, "revision.change");
        }
    }

    public enum Kind {
        /** The old and the new values, as a reply to the original. */
        @JsonProperty("change")
        CHANGE,
        /** The whole notice, as a reply to the original. */
        @JsonProperty("whole")
        WHOLE,
        /** The original is rewritten in place. */
        @JsonProperty("edit")
        EDIT
    }
}
