package org.crier.formatter.revisions;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.util.List;
import java.util.stream.Stream;

/** A document of {@code ThreadKeys}: the threads that share a wording, a title or a subject, newest first. */
@MongoEntity(collection = "ThreadKeys")
public record ThreadKey(String id, List<String> threadIds) {
    private static final int MOST_KEPT = 8;

    ThreadKey with(String threadId) {
        return new ThreadKey(
                id,
                Stream.concat(Stream.of(threadId), threadIds.stream())
                        .distinct()
                        .limit(MOST_KEPT)
                        .toList());
    }
}
