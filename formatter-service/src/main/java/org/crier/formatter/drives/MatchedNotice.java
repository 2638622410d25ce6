package org.crier.formatter.drives;

import java.util.List;
import org.crier.formatter.reading.NoticeReading;
import org.crier.model.drive.Drive;
import org.jspecify.annotations.Nullable;

/**
 * A notice with its drive and job.
 *
 * @param stated what the notice itself says, with its company and role in their known spelling
 * @param completed that, with the facts of its job
 * @param mayBelongTo the drives that it may be part of, where that could not be told. It changes none of them
 */
public record MatchedNotice(
        NoticeReading stated,
        NoticeReading completed,
        @Nullable String driveId,
        List<Drive> mayBelongTo) {}
