package org.crier.model.drive;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A test, an interview or a talk of a {@link Drive}, as it stands now. A second batch at another time is one of its own.
 *
 * @param id stays the same when it moves
 * @param day set where no hour is known
 * @param interruption set while it is called off, or moved to a time that could not be read
 * @param noticeIds oldest first
 */
public record Round(
        String id,
        @Nullable String name,
        @Nullable Instant startsAt,
        @Nullable Instant endsAt,
        @Nullable LocalDate day,
        @Nullable String venue,
        @Nullable String link,
        @Nullable Interruption interruption,
        List<String> noticeIds) {}
