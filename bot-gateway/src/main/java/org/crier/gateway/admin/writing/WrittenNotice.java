package org.crier.gateway.admin.writing;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.crier.model.Ids;
import org.crier.model.InvalidInput;
import org.crier.model.notice.Correction;
import org.crier.model.notice.RawFile;
import org.crier.model.notice.RawNotice;
import org.crier.model.notice.StudentGroup;
import org.crier.model.notice.StudentOutcome;
import org.jspecify.annotations.Nullable;

/**
 * A notice that an admin is writing, as it was typed, so that it can be kept whatever is wrong with it.
 *
 * @param sendAt a local time, or empty
 * @param savedAt later with each write, so that it tells whether a draft is still as it was read
 * @param goesAt when it was or will be sent; null for a draft
 */
@MongoEntity(collection = "WrittenNotices")
public record WrittenNotice(
        String id,
        String title,
        String text,
        String author,
        ReadingFields reading,
        String sendAt,
        List<RawFile> files,
        Instant savedAt,
        @Nullable Instant goesAt) {
    public static final String SOURCE = "office";

    public static WrittenNotice blank(Instant now) {
        return new WrittenNotice(
                Ids.of(UUID.randomUUID().toString()), "", "", "", ReadingFields.EMPTY, "", List.of(), now, null);
    }

    /** The id of its notice. */
    public String key() {
        return Ids.of(SOURCE, id);
    }

    /** @throws InvalidInput saying what keeps it from being sent */
    RawNotice notice(ZoneId zone, @Nullable Instant at, Instant now) {
        InvalidInput.unless(!title.isBlank(), "A notice needs a title.");
        Correction correction = reading.correction(zone);
        return new RawNotice(
                id,
                SOURCE,
                title.strip(),
                NoticeMarkup.html(text),
                author.isBlank() ? null : author.strip(),
                now,
                null,
                null,
                false,
                RawFile.unvouched(files),
                null,
                at,
                correction.equals(Correction.NONE) ? null : correction);
    }

    /** The same draft, in which these groups have no news. */
    WrittenNotice onlyListing(List<StudentGroup> groups) {
        ReadingFields listing = new ReadingFields(
                reading.category(),
                reading.company(),
                reading.noCompany(),
                reading.deadlineDay(),
                reading.deadlineTime(),
                reading.noDeadline(),
                reading.list(),
                Stream.concat(
                                reading.groups().stream(),
                                groups.stream()
                                        .map(group -> new Correction.GroupNews(group.id(), StudentOutcome.LISTED)))
                        .toList(),
                reading.parts());
        return new WrittenNotice(id, title, text, author, listing, sendAt, files, savedAt, goesAt);
    }

    Optional<Instant> wantedAt(ZoneId zone) {
        return Optional.of(sendAt)
                .filter(typed -> !typed.isEmpty())
                .map(typed -> ReadingFields.time(typed, zone, "The time to send it"));
    }

    /** Holds the files of the notice with this id for as long as that is kept. */
    static RawNotice fileHolder(String id) {
        return new RawNotice(id, "office-draft", "Draft", "", null, null, null, null, false);
    }

    boolean saysTheSame(WrittenNotice other) {
        return title.equals(other.title)
                && text.equals(other.text)
                && author.equals(other.author)
                && reading.equals(other.reading)
                && sendAt.equals(other.sendAt)
                && files.equals(other.files);
    }

    /** With these files after its own, each once. */
    public WrittenNotice withMoreFiles(List<RawFile> more) {
        Map<String, RawFile> byId = new LinkedHashMap<>();
        Stream.concat(files.stream(), more.stream()).forEach(file -> byId.put(Objects.requireNonNull(file.id()), file));
        return withFiles(List.copyOf(byId.values()));
    }

    public WrittenNotice withoutFiles(Collection<String> ids) {
        return withFiles(files.stream()
                .filter(file -> !ids.contains(Objects.requireNonNull(file.id())))
                .toList());
    }

    public WrittenNotice withFiles(List<RawFile> others) {
        return new WrittenNotice(id, title, text, author, reading, sendAt, others, savedAt, goesAt);
    }

    WrittenNotice storedAs(String otherId, Instant saved, @Nullable Instant goes) {
        return new WrittenNotice(otherId, title, text, author, reading, sendAt, files, saved, goes);
    }
}
