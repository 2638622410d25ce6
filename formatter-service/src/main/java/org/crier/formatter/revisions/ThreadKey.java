package org.crier.formatter.revisions;

import java.util.List;
import java.util.stream.Stream;
import org.crier.formatter.archive.Archive;

/** A document of {@code ThreadKeys}: the threads that share a wording, a title or a subject, newest first. */
public record ThreadKey(String id, List<String> threadIds) {
    public static final Archive.Shelf<ThreadKey> SHELF =
            new Archive.Shelf<>("ThreadKeys", ThreadKey.class, ThreadKey::id);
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
