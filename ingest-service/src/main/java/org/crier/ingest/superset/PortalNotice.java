package org.crier.ingest.superset;

import java.time.Instant;
import java.util.Objects;
import org.crier.ingest.polling.NoticeTruncator;
import org.crier.model.Ids;
import org.crier.model.ingest.IngestApi;
import org.crier.model.notice.RawNotice;
import org.jspecify.annotations.Nullable;

/** A notice as the portal lists it. */
record PortalNotice(
        @Nullable String identifier,
        @Nullable String title,
        @Nullable String content,
        @Nullable String lastModifiedByUserName,
        @Nullable Instant publishedAt,
        @Nullable Instant lastModifiedOn) {

    RawNotice raw(boolean silent) {
        return new RawNotice(
                id(),
                IngestApi.SUPERSET,
                NoticeTruncator.title(title),
                NoticeTruncator.content(content),
                NoticeTruncator.author(lastModifiedByUserName),
                publishedAt,
                lastModifiedOn == null ? publishedAt : lastModifiedOn,
                null,
                silent);
    }

    String id() {
        return identifier == null || identifier.isBlank()
                ? Ids.of(String.valueOf(title), String.valueOf(publishedAt))
                : identifier;
    }

    String version() {
        return Ids.of(String.valueOf(title), String.valueOf(content));
    }

    Instant changedAt() {
        return lastModifiedOn != null ? lastModifiedOn : Objects.requireNonNullElse(publishedAt, Instant.EPOCH);
    }
}
