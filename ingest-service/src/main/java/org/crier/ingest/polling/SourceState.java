package org.crier.ingest.polling;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A document of {@code Sources}: how a source's polls have gone.
 *
 * @param failures polls in a row that had any error
 * @param problems polls in a row that had one of which the admins know nothing otherwise
 * @param alert names the trouble that the admins were told of, until they are told that it is over
 */
@MongoEntity(collection = "Sources")
record SourceState(
        String id,
        @Nullable Instant lastRun,
        @Nullable Instant lastSuccess,
        @Nullable Instant lastErrorAt,
        @Nullable String lastError,
        int failures,
        int problems,
        @Nullable String alert) {

    static SourceState unpolled(String source) {
        return new SourceState(source, null, null, null, null, 0, 0, null);
    }

    SourceState after(Instant run, PollTally tally) {
        String error = tally.result(id).error();
        return new SourceState(
                id,
                run,
                tally.upToDate() ? run : lastSuccess,
                error == null ? lastErrorAt : run,
                error == null ? lastError : error,
                error == null ? 0 : failures + 1,
                tally.hasProblems() ? problems + 1 : 0,
                alert);
    }

    SourceState withAlert(@Nullable String alert) {
        return new SourceState(id, lastRun, lastSuccess, lastErrorAt, lastError, failures, problems, alert);
    }
}
