package org.crier.formatter.pipeline;

import java.time.Instant;
import org.crier.formatter.reading.FactsBuilder;
import org.crier.model.notice.RawNotice;
import org.jspecify.annotations.Nullable;

/**
 * One version of a notice, from its source or from a correction.
 *
 * @param id names its decision and its message
 * @param wording equal for two versions that say the same word for word
 * @param sourceTime the source's own time for it, where it gives one
 */
record NoticeVersion(
        String id, String wording, boolean silent, @Nullable Instant sourceTime, Instant readAt) {

    static NoticeVersion of(RawNotice raw, Instant now) {
        return new NoticeVersion(
                NoticeDecision.idOf(raw),
                raw.version(),
                raw.silent(),
                FactsBuilder.either(raw.updatedAt(), raw.publishedAt()),
                now);
    }
}
