package org.crier.runtime.store;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.FindOneAndUpdateOptions;
import com.mongodb.client.model.Projections;
import com.mongodb.client.model.ReplaceOptions;
import com.mongodb.client.model.ReturnDocument;
import com.mongodb.client.model.Sorts;
import com.mongodb.client.model.Updates;
import java.nio.ByteBuffer;
import java.time.Clock;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.bson.Document;
import org.bson.conversions.Bson;
import org.bson.types.Binary;
import org.crier.model.notice.RawFile;
import org.crier.model.notice.RawNotice;
import org.jspecify.annotations.Nullable;

/**
 * The files of notices, in the database and so in its backups. Equal bytes are stored once, for as long as a version of a
 * notice holds them. Every step can be repeated, and several services may take one at the same time.
 */
public final class FileStore {
    public static final int CHUNK_BYTES = 255 * 1024;

    /**
     * @param chunksId new each time that the bytes are stored, so that a removal under way cannot take the new chunks
     * @param holders each is a notice's key, a slash and its version
     * @param photoId Telegram's id, once it has had the file as a photo; likewise {@code documentId}
     */
    public record Entry(
            String id,
            String chunksId,
            int size,
            boolean whole,
            Instant storedAt,
            List<String> holders,
            @Nullable String photoId,
            @Nullable String documentId) {}

    private static final int ENTRIES_AT_A_TIME = 500;

    private final Store<Entry> entries;
    private final MongoCollection<Document> chunks;
    private final Clock clock;

    public FileStore(Database database, Clock clock) {
        this.entries = database.store("Files", Entry.class);
        this.chunks = database.mongo().getCollection("FileChunks");
        this.clock = clock;
    }

    /** Stores the files that the notice carries itself, and gives it with their ids in their place. */
    public RawNotice keepFilesOf(RawNotice notice) {
        RawNotice light = notice.with(
                notice.content(),
                notice.files().stream().map(RawFile::withoutContent).toList());
        notice.files().forEach(file -> file.bytes().ifPresent(bytes -> put(bytes, light)));
        return light;
    }

    public void put(byte[] bytes, RawNotice holder) {
        Document found = Objects.requireNonNull(entries.collection()
                .findOneAndUpdate(
                        Filters.eq("_id", RawFile.idOf(bytes)),
                        Updates.combine(
                                Updates.setOnInsert(
                                        "chunksId", UUID.randomUUID().toString()),
                                Updates.setOnInsert("whole", false),
                                Updates.set("size", bytes.length),
                                Updates.set("storedAt", Documents.value(clock.instant())),
                                Updates.addToSet("holders", name(holder))),
                        new FindOneAndUpdateOptions().upsert(true).returnDocument(ReturnDocument.AFTER)));
        Entry entry = Documents.read(found, Entry.class);
        if (entry.whole()) {
            return;
        }
        for (int start = 0; start < bytes.length; start += CHUNK_BYTES) {
            chunks.replaceOne(
                    Filters.eq("_id", chunkId(entry, start)),
                    new Document(
                            "data",
                            new Binary(Arrays.copyOfRange(bytes, start, Math.min(bytes.length, start + CHUNK_BYTES)))),
                    new ReplaceOptions().upsert(true));
        }
        entries.update(entry.id(), Updates.set("whole", true));
    }

    public Optional<Entry> entry(String id) {
        return entries.get(id).filter(Entry::whole);
    }

    /** Empty once it is no longer kept. */
    public Optional<byte[]> bytes(String id) {
        return entry(id).flatMap(entry -> {
            ByteBuffer bytes = ByteBuffer.allocate(entry.size());
            while (bytes.hasRemaining()) {
                Optional<byte[]> chunk = chunk(entry, bytes.position());
                if (chunk.isEmpty()) {
                    return Optional.empty();
                }
                bytes.put(chunk.get());
            }
            return Optional.of(bytes.array());
        });
    }

    /**
     * @param start a multiple of {@link #CHUNK_BYTES}
     * @return empty if the file was removed meanwhile
     */
    public Optional<byte[]> chunk(Entry entry, int start) {
        return Optional.ofNullable(
                        chunks.find(Filters.eq("_id", chunkId(entry, start))).first())
                .map(chunk -> chunk.get("data", Binary.class).getData());
    }

    /** @param telegramId null where Telegram no longer knows the one that was stored */
    public void rememberUpload(String id, boolean photo, @Nullable String telegramId) {
        entries.update(id, Updates.set(photo ? "photoId" : "documentId", telegramId));
    }

    /** This version of a notice has no more use for the file. */
    public void release(String id, RawNotice holder) {
        release(id, List.of(name(holder)));
    }

    /** No version of this notice has any more use for its files. */
    public void releaseAllOf(String noticeKey) {
        for (Entry entry : entries.find(Filters.regex("holders", "^" + Pattern.quote(noticeKey + "/")))) {
            release(
                    entry.id(),
                    entry.holders().stream()
                            .filter(holder -> holder.startsWith(noticeKey + "/"))
                            .toList());
        }
    }

    public long totalBytes() {
        long total = 0;
        for (Document entry : entries.collection()
                .find()
                .projection(Projections.include("size"))
                .batchSize(ENTRIES_AT_A_TIME)) {
            total += entry.getInteger("size");
        }
        return total;
    }

    /** Removes the files that last came before this time, and the oldest of those for which there is no room. */
    public void trim(Instant oldest, long room) {
        long total = 0;
        for (Entry entry : entries.collection()
                .find()
                .projection(Projections.exclude("holders"))
                .sort(Sorts.descending("storedAt"))
                .batchSize(ENTRIES_AT_A_TIME)
                .map(found -> Documents.read(found, Entry.class))) {
            total += entry.size();
            if (total > room || entry.storedAt().isBefore(oldest)) {
                remove(entry, Filters.eq("storedAt", Documents.value(entry.storedAt())));
            }
        }
    }

    private void release(String id, List<String> holders) {
        entries.updateIf(Filters.eq("_id", id), Updates.pullAll("holders", holders))
                .ifPresent(entry -> remove(entry, Filters.size("holders", 0)));
    }

    private void remove(Entry entry, Bson stillUnwanted) {
        if (entries.deleteAll(Filters.and(Filters.eq("_id", entry.id()), stillUnwanted)) > 0) {
            for (int start = 0; start < entry.size(); start += CHUNK_BYTES) {
                chunks.deleteOne(Filters.eq("_id", chunkId(entry, start)));
            }
        }
    }

    private static String chunkId(Entry entry, int start) {
        return entry.chunksId() + "/" + start;
    }

    private static String name(RawNotice holder) {
        return holder.key() + "/" + holder.version();
    }
}
