package org.crier.model.notice;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.crier.model.Ids;
import org.crier.model.Json;
import org.crier.model.Topics;
import org.jspecify.annotations.Nullable;

/**
 * A document of {@code Notices}: the current version of a notice. Its texts may be shown to a subscriber; of its
 * students, what {@link Disclosure} allows.
 *
 * @param id {@link RawNotice#key()}
 * @param threadId shared by an original and its re-posts
 * @param driveId its {@link org.crier.model.drive.Drive}; null where that is not known
 * @param superseded a later notice of the thread replaces this one in lists
 * @param facts what it says itself. {@link org.crier.model.drive.LaterNews} gives what has become of them
 * @param headline one line of plain text
 * @param message the one message that is sent, in Telegram HTML
 * @param fullText the whole notice with all that a subscriber may see of its list, in Telegram HTML of any length
 * @param publicText what a stranger may read, in Telegram HTML of any length
 * @param messageId the id of its last record on {@code formatted-notices}; null if it was never sent
 * @param evidence what its facts rest on
 * @param files for subscribers only
 * @param groups how its list is parted, for admins only
 * @param held its tables and files that need the office's word, for admins only
 */
@MongoEntity(collection = Notice.COLLECTION)
public record Notice(
        String id,
        String source,
        String sourceId,
        String threadId,
        @Nullable String driveId,
        boolean superseded,
        String title,
        @Nullable String author,
        Instant publishedAt,
        Category category,
        Facts facts,
        List<Student> students,
        String headline,
        String message,
        String fullText,
        String publicText,
        @Nullable String messageId,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Evidence> evidence,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<NoticeAttachment> files,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<StudentGroup> groups,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<HeldPart> held) {

    public static final String COLLECTION = "Notices";

    public Notice(
            String id,
            String source,
            String sourceId,
            String threadId,
            @Nullable String driveId,
            boolean superseded,
            String title,
            @Nullable String author,
            Instant publishedAt,
            Category category,
            Facts facts,
            List<Student> students,
            String headline,
            String message,
            String fullText,
            String publicText,
            @Nullable String messageId) {
        this(
                id,
                source,
                sourceId,
                threadId,
                driveId,
                superseded,
                title,
                author,
                publishedAt,
                category,
                facts,
                students,
                headline,
                message,
                fullText,
                publicText,
                messageId,
                List.of(),
                List.of());
    }

    public Notice(
            String id,
            String source,
            String sourceId,
            String threadId,
            @Nullable String driveId,
            boolean superseded,
            String title,
            @Nullable String author,
            Instant publishedAt,
            Category category,
            Facts facts,
            List<Student> students,
            String headline,
            String message,
            String fullText,
            String publicText,
            @Nullable String messageId,
            List<Evidence> evidence,
            List<NoticeAttachment> files) {
        this(
                id,
                source,
                sourceId,
                threadId,
                driveId,
                superseded,
                title,
                author,
                publishedAt,
                category,
                facts,
                students,
                headline,
                message,
                fullText,
                publicText,
                messageId,
                evidence,
                files,
                List.of(),
                List.of());
    }

    /** Names this state of the notice: a correction, or an edit by its source, leads to another. */
    public String version() {
        return Ids.of(Json.text(this));
    }

    /** The same notice as one reader sees it. */
    public Notice showing(
            String otherTitle,
            @Nullable String otherAuthor,
            Facts otherFacts,
            List<Student> otherStudents,
            String otherMessage,
            String otherFullText,
            String otherPublicText) {
        return new Notice(
                id,
                source,
                sourceId,
                threadId,
                driveId,
                superseded,
                otherTitle,
                otherAuthor,
                publishedAt,
                category,
                otherFacts,
                otherStudents,
                headline,
                otherMessage,
                otherFullText,
                otherPublicText,
                messageId,
                evidence,
                files);
    }

    /** The same notice in another place among the others. */
    public Notice filed(String otherThread, @Nullable String otherDrive, boolean nowSuperseded) {
        return copy(otherThread, otherDrive, nowSuperseded, files);
    }

    public Notice withoutFiles() {
        return copy(threadId, driveId, superseded, List.of());
    }

    /** Its files as an admin may have them, with those that are held. */
    public static List<NoticeAttachment> filesForAdmin(List<NoticeAttachment> files, List<HeldPart> held) {
        return Stream.concat(
                        files.stream(),
                        held.stream().map(HeldPart::asAttachment).filter(Objects::nonNull))
                .toList();
    }

    /** Whether it stands for an offer mail, which then has the id of its thread. */
    public boolean summarisesMail() {
        return source.equals(Topics.PLACEMENT_EVENTS) && !threadId.equals(id);
    }

    private Notice copy(String thread, @Nullable String drive, boolean replaced, List<NoticeAttachment> attachments) {
        return new Notice(
                id,
                source,
                sourceId,
                thread,
                drive,
                replaced,
                title,
                author,
                publishedAt,
                category,
                facts,
                students,
                headline,
                message,
                fullText,
                publicText,
                messageId,
                evidence,
                attachments,
                groups,
                held);
    }
}
