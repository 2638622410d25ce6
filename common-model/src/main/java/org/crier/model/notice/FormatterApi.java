package org.crier.model.notice;

import java.util.List;
import org.crier.model.message.FormattedNotice;
import org.jspecify.annotations.Nullable;

/** What other services ask of the formatter. Every call is an idempotent POST. */
public final class FormatterApi {
    /** {@link Recall} to {@link Recalled}. */
    public static final String RECALL = "/internal/notices/recall";

    /** {@link RawNotice} to {@link Preview}. Nothing is stored or sent. */
    public static final String PREVIEW = "/internal/notices/preview";

    /** {@link NoticeRef} to {@link Wording}; 404 for an unknown notice. */
    public static final String WORDING = "/internal/notices/wording";

    /** {@link CorrectionWish} to {@link Preview}; 404 for an unknown notice, and 400 with the reason for one that cannot be corrected. */
    public static final String CORRECT = "/internal/notices/correct";

    /** {@link NoticeRef} to the same; 404 unless the notice waits for its {@code sendAt}, or was cancelled. */
    public static final String CANCEL = "/internal/notices/cancel";

    /** {@link Move} to the same; 404 for an unknown notice, and 400 for an unknown drive. */
    public static final String MOVE = "/internal/notices/move";

    /** The action of a button that answers "which drive?". Its argument is a notice's id, a colon and {@link Move#driveId}. */
    public static final String MOVE_ACTION = "drive";

    /** {@link StatusWord} to the same. Later notices are read by it. */
    public static final String REMEMBER = "/internal/status-words/remember";

    /** {@link StatusWord} to the same. */
    public static final String FORGET = "/internal/status-words/forget";

    /** {@link SourceRef} to {@link WaitingKeys}. */
    public static final String WAITING = "/internal/notices/waiting";

    private FormatterApi() {}

    /** @param sourceId the id that a notice has at its source */
    public record SourceRef(String sourceId) {}

    /** @param keys of the notices with that id that are scheduled, or have not been read yet */
    public record WaitingKeys(List<String> keys) {}

    public record NoticeRef(String noticeId) {}

    /** @param message null where nothing is sent */
    public record Preview(Notice notice, @Nullable FormattedNotice message) {}

    /**
     * @param markdown the notice's own words, without its list of students
     * @param students that list, a student on each line
     * @param replaced a later notice stands in its place, so it cannot be corrected
     */
    public record Wording(String title, String markdown, String students, boolean replaced) {
        public Wording(String title, String markdown) {
            this(title, markdown, "", false);
        }
    }

    /**
     * @param driveId empty for a drive of its own
     * @param wholeDrive the other notices of its drive go with it, which merges the two drives
     */
    public record Move(String noticeId, String driveId, boolean wholeDrive) {}

    /**
     * @param id names the request, so that repeating it sends nothing more
     * @param dryRun nothing is stored or sent
     * @param basedOn the {@link Notice#version()} that is to be corrected; any other is refused. Null corrects whatever is stored
     */
    public record CorrectionWish(
            String id,
            String noticeId,
            Correction correction,
            @Nullable Rewording rewording,
            boolean dryRun,
            @Nullable String basedOn) {
        public CorrectionWish(
                String id, String noticeId, Correction correction, @Nullable Rewording rewording, boolean dryRun) {
            this(id, noticeId, correction, rewording, dryRun, null);
        }
    }

    /**
     * @param unedited the HTML that the {@link Wording} gave before it was edited, so that only the edits count as changes
     * @param students the edited list of the {@link Wording}; null leaves it as it is
     * @param droppedFiles their ids, or the names of those that have none
     */
    public record Rewording(
            String title,
            String content,
            String unedited,
            @Nullable String students,
            List<RawFile> addedFiles,
            List<String> droppedFiles) {
        public Rewording(String title, String content, String unedited) {
            this(title, content, unedited, null, List.of(), List.of());
        }
    }

    /** @param erase not even admins keep it */
    public record Recall(String noticeId, boolean erase) {}

    /** @param noticeIds the notice, its word-for-word repeats, and an offer's mail and summary; empty for an unknown id */
    public record Recalled(List<String> noticeIds) {}
}
