package org.crier.formatter.reading;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.crier.formatter.holding.HeldContent;
import org.crier.formatter.markup.TextRepair;
import org.crier.kit.text.NoticeLine;
import org.crier.model.InvalidInput;
import org.crier.model.notice.HeldPart;
import org.crier.model.notice.NoticeAttachment;
import org.crier.model.notice.RawNotice;
import org.crier.telegram.text.Html;
import org.jspecify.annotations.Nullable;

/**
 * Where a notice comes from.
 *
 * @param id {@link RawNotice#key()}
 * @param title as typed, on one line
 * @param writtenAt where that was before it was published, as for a forward
 * @param held its tables and files that need the office's word
 * @param templateText all the lines of a portal's template, of which the reading's body keeps only those that gave no fact
 */
public record NoticeOrigin(
        String id,
        String source,
        String sourceId,
        String title,
        @Nullable String author,
        Instant publishedAt,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Instant writtenAt,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<NoticeAttachment> files,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<NoticeLine> templateText,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<HeldContent> held) {
    /** @param otherwise stands in for a time of publication that the source does not give */
    public static NoticeOrigin of(RawNotice raw, Instant otherwise) {
        Instant published =
                Objects.requireNonNullElse(raw.publishedAt(), Objects.requireNonNullElse(raw.updatedAt(), otherwise));
        InvalidInput.unless(
                published.isAfter(Instant.EPOCH.minusSeconds(1)) && published.isBefore(RawNotice.LATEST),
                "publishedAt must be a time between 1970 and 2200, such as 2025-08-21T05:10:21Z");
        String author = raw.author() == null ? "" : oneLine(raw.author()).replaceFirst(" ?<[^<>]*@[^<>]*>$", "");
        String title = oneLine(raw.title());
        return new NoticeOrigin(
                raw.key(),
                raw.source(),
                raw.id(),
                title.isEmpty() ? "Notice" : title,
                author.isEmpty() ? null : Html.shorten(author, 80),
                published.truncatedTo(ChronoUnit.MILLIS),
                Optional.ofNullable(raw.writtenAt())
                        .filter(written -> written.isBefore(published) && written.isAfter(Instant.EPOCH))
                        .orElse(null),
                List.of(),
                List.of(),
                List.of());
    }

    /** From when words such as "tomorrow" count. */
    public Instant written() {
        return writtenAt == null ? publishedAt : writtenAt;
    }

    public NoticeOrigin writtenOn(Instant day) {
        return new NoticeOrigin(id, source, sourceId, title, author, publishedAt, day, files, templateText, held);
    }

    public NoticeOrigin with(List<NoticeAttachment> attachments) {
        return new NoticeOrigin(
                id, source, sourceId, title, author, publishedAt, writtenAt, attachments, templateText, held);
    }

    /** Of parts with one id, the first counts. */
    public NoticeOrigin holding(List<HeldContent> parts) {
        Set<String> ids = new HashSet<>();
        return new NoticeOrigin(
                id,
                source,
                sourceId,
                title,
                author,
                publishedAt,
                writtenAt,
                files,
                templateText,
                parts.stream().filter(each -> ids.add(each.part().id())).toList());
    }

    public NoticeOrigin alsoHolding(List<HeldContent> more) {
        return holding(Stream.concat(held.stream(), more.stream()).toList());
    }

    public List<HeldPart> heldParts() {
        return held.stream().map(HeldContent::part).toList();
    }

    public NoticeOrigin worded(String otherTitle, List<NoticeLine> otherText) {
        return new NoticeOrigin(
                id, source, sourceId, oneLine(otherTitle), author, publishedAt, writtenAt, files, otherText, held);
    }

    private static String oneLine(String text) {
        return TextRepair.mend(text).replaceAll("[\\n\\t]+", " ").strip();
    }
}
