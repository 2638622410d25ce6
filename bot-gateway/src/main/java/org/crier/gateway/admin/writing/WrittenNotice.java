package org.crier.gateway.admin.writing;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crier.model.Ids;
import org.crier.model.InvalidInput;
import org.crier.model.notice.Correction;
import org.crier.model.notice.RawFile;
import org.crier.model.notice.RawNotice;
import org.jspecify.annotations.Nullable;

/**
 * A notice that an admin is writing, as it was typed, so that it can be kept whatever is wrong with it.
 *
 * @param sendAt a local time, or empty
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
                files,
                null,
                at,
                correction.equals(Correction.NONE) ? null : correction);
    }

    Optional<Instant> wantedAt(ZoneId zone) {
        return Optional.of(sendAt)
                .filter(typed -> !typed.isEmpty())
                .map(typed -> ReadingFields.time(typed, zone, "The time to send it"));
    }

    /** Holds its files for as long as it is kept. */
    RawNotice fileHolder() {
        return new RawNotice(id, "office-draft", "Draft", "", null, null, null, null, false);
    }

    boolean saysTheSame(WrittenNotice other) {
        return title.equals(other.title) && text.equals(other.text) && reading.equals(other.reading);
    }

    WrittenNotice with(String otherId, List<RawFile> otherFiles, @Nullable Instant goes) {
        return new WrittenNotice(otherId, title, text, author, reading, sendAt, otherFiles, savedAt, goes);
    }
}
