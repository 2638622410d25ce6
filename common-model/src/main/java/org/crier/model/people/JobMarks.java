package org.crier.model.people;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.quarkus.mongodb.panache.common.MongoEntity;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A document of {@code JobMarks}: which button a student last pressed under each posting, oldest first.
 *
 * @param id their chat
 */
@MongoEntity(collection = "JobMarks")
public record JobMarks(long id, List<Mark> marks) {
    /** With neither flag, they want reminders. */
    public record Mark(
            String threadId,
            boolean applied,
            @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean dismissed) {}

    public boolean applied(@Nullable String threadId) {
        return threadId != null && marks.contains(new Mark(threadId, true, false));
    }

    public boolean dismissed(@Nullable String threadId) {
        return threadId != null && marks.contains(new Mark(threadId, false, true));
    }

    public boolean wantsReminder(@Nullable String threadId) {
        return threadId != null && marks.contains(new Mark(threadId, false, false));
    }
}
