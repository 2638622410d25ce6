package org.crier.model.notice;

import java.util.List;

/** What other services ask of the formatter. Every call is an idempotent POST. */
public final class FormatterApi {
    /** {@link Recall} to {@link Recalled}. */
    public static final String RECALL = "/internal/notices/recall";

    private FormatterApi() {}

    /** @param erase not even admins keep it */
    public record Recall(String noticeId, boolean erase) {}

    /** @param noticeIds the notice, its word-for-word repeats, and an offer's mail and summary; empty for an unknown id */
    public record Recalled(List<String> noticeIds) {}
}
