package org.crier.model.notice;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A table or a file of a notice that subscribers do not get unless the office says so. Only admins see this record.
 *
 * @param id the same in every version of the notice that has the same table or file
 * @param reason why it is held, as a clause such as "it is a scan"
 * @param fileId of the stored file; null for a table
 * @param excerpt the beginning of a table, or of the rows that were recognised in a scan, in plain text
 * @param numbers the enrollment numbers that were recognised in a scan, until the office confirms them
 */
public record HeldPart(
        String id,
        String name,
        String reason,
        @Nullable String fileId,
        String excerpt,
        List<String> numbers,
        State state) {
    public enum State {
        WAITING,
        SHARED,
        PRIVATE,
        /** It was hidden or struck through, or names people only by their contacts. It is not kept, and the admins are only told. */
        LEFT_OUT;

        @JsonValue
        public String wireName() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** What the office can say of a part. */
    public enum Choice {
        SHARE,
        KEEP,
        /** The numbers in a scan were read rightly, so their students join the notice's list. The scan itself is not shared by that. */
        CONFIRM;

        @JsonValue
        public String wireName() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public boolean waiting() {
        return state == State.WAITING;
    }

    public HeldPart after(Choice choice) {
        State next = switch (choice) {
            case SHARE -> State.SHARED;
            case KEEP -> State.PRIVATE;
            case CONFIRM -> waiting() ? State.PRIVATE : state;
        };
        return state == State.LEFT_OUT
                ? this
                : new HeldPart(id, name, reason, fileId, excerpt, choice == Choice.CONFIRM ? List.of() : numbers, next);
    }

    /** Null for a table. */
    public @Nullable NoticeAttachment asAttachment() {
        return fileId == null ? null : new NoticeAttachment(name, fileId, false, null);
    }
}
