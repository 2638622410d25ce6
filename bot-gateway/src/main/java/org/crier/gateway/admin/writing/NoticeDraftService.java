package org.crier.gateway.admin.writing;

import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.crier.gateway.audit.Actor;
import org.crier.gateway.audit.AuditLog;
import org.crier.kit.Outages;
import org.crier.model.Ids;
import org.crier.model.notice.Notice;
import org.crier.model.notice.RawFile;
import org.crier.model.notice.RawNotice;
import org.crier.runtime.store.FileStore;
import org.crier.telegram.text.Html;
import org.jspecify.annotations.Nullable;

/** Keeps what admins write, with its files. All admins share the drafts. */
@Singleton
public class NoticeDraftService {
    /** @param content asked for once, so that one file at a time is in memory */
    public record NewFile(String name, Supplier<byte[]> content) {}

    private static final Duration KEPT_AFTER_SENDING = Duration.ofDays(1);
    private static final Duration KEPT_UNSENT = Duration.ofDays(90);

    private final WrittenNoticeRepository written;
    private final FileStore files;
    private final AuditLog audit;
    private final Clock clock;

    NoticeDraftService(WrittenNoticeRepository written, FileStore files, AuditLog audit, Clock clock) {
        this.written = written;
        this.files = files;
        this.audit = audit;
        this.clock = clock;
    }

    /** Stores uploads for the draft with this id. They go with it, also if no save ever lists them. */
    public List<RawFile> upload(String id, List<NewFile> added) {
        return added.stream()
                .map(file -> {
                    byte[] content = file.content().get();
                    files.put(content, WrittenNotice.fileHolder(id));
                    return RawFile.stored(Html.shorten(file.name(), RawFile.MAX_NAME_LENGTH), RawFile.idOf(content));
                })
                .toList();
    }

    /** Once a notice is corrected, it holds the uploads that it hands out or that wait for the office, and the form's other uploads go. */
    public void handOver(List<RawFile> uploads, Notice notice) {
        RawNotice holder =
                new RawNotice(notice.sourceId(), notice.source(), notice.title(), "", null, null, null, null, false);
        uploads.stream()
                .filter(upload -> Notice.filesForAdmin(notice.files(), notice.held()).stream()
                        .anyMatch(file -> Objects.equals(file.id(), upload.id())))
                .forEach(upload ->
                        files.bytes(Objects.requireNonNull(upload.id())).ifPresent(bytes -> files.put(bytes, holder)));
        uploads.forEach(
                upload -> files.release(Objects.requireNonNull(upload.id()), WrittenNotice.fileHolder(notice.id())));
    }

    /** The files of both that are still kept. A form lists only those that its page knew, so one that it lacks is not removed. */
    public List<RawFile> filesOf(WrittenNotice stored, WrittenNotice typed) {
        return stored.withMoreFiles(typed.files().stream()
                        .filter(file ->
                                files.entry(Objects.requireNonNull(file.id())).isPresent())
                        .toList())
                .files();
    }

    /**
     * @param seen the draft that was read; null if there was none
     * @param dropped ids of files that are to go
     * @return empty, having changed nothing, if {@code seen} is no longer what is stored
     */
    public Optional<WrittenNotice> save(
            @Nullable WrittenNotice seen, WrittenNotice typed, Set<String> dropped, Actor actor) {
        WrittenNotice draft = typed.withFiles(filesOf(seen == null ? typed : seen, typed))
                .withoutFiles(dropped)
                .storedAs(typed.id(), timeAfter(seen), null);
        if (!written.replaceDraft(seen, draft)) {
            return Optional.empty();
        }
        dropped.forEach(file -> files.release(file, WrittenNotice.fileHolder(draft.id())));
        audit.record(draft.id() + actor.name(), actor, "drafted", draft.title());
        return Optional.of(draft);
    }

    /** Keeps what was typed for a draft that has been sent or deleted, as a new draft. Doing so twice makes one. */
    public WrittenNotice saveAsNew(WrittenNotice typed, Actor actor) {
        WrittenNotice copy = copy(typed);
        if (written.findByIdOptional(typed.id()).isEmpty()) {
            releaseFiles(typed.id());
        }
        audit.record(copy.id() + actor.name(), actor, "drafted", copy.title());
        return copy;
    }

    /** Notes that this draft has been published. Whatever another admin saved over it in that moment becomes a new draft. */
    void markSent(WrittenNotice draft, Instant goesAt) {
        while (true) {
            WrittenNotice stored = written.findByIdOptional(draft.id()).orElse(null);
            if (stored != null && stored.goesAt() != null) {
                return;
            }
            if (stored != null && !stored.saysTheSame(draft)) {
                copy(stored);
            }
            if (written.replaceDraft(stored, draft.storedAs(draft.id(), timeAfter(stored), goesAt))) {
                return;
            }
        }
    }

    /** @return false, having changed nothing, if {@code seen} is no longer what is stored */
    public boolean delete(WrittenNotice seen, Actor actor) {
        if (!written.deleteDraft(seen)) {
            return false;
        }
        releaseFiles(seen.id());
        audit.record(seen.id(), actor, "deleted", "the draft " + seen.title());
        return true;
    }

    @Scheduled(every = "1h", delayed = "5m")
    void removeExpired() {
        Outages.attempt(() -> written.expired(
                        clock.instant().minus(KEPT_AFTER_SENDING),
                        clock.instant().minus(KEPT_UNSENT))
                .forEach(expired -> {
                    releaseFiles(expired.id());
                    written.deleteById(expired.id());
                }));
    }

    private WrittenNotice copy(WrittenNotice original) {
        WrittenNotice kept = original.withFiles(filesOf(original.withFiles(List.of()), original));
        String id = original.id();
        while (true) {
            id = Ids.of(id, kept.title(), kept.text());
            WrittenNotice copy = kept.storedAs(id, timeAfter(null), null);
            if (written.insertIfAbsent(copy)) {
                copy.files()
                        .forEach(file -> files.bytes(Objects.requireNonNull(file.id()))
                                .ifPresent(bytes -> files.put(bytes, WrittenNotice.fileHolder(copy.id()))));
                return copy;
            }
            Optional<WrittenNotice> earlier =
                    written.findByIdOptional(id).filter(same -> same.goesAt() == null && same.saysTheSame(copy));
            if (earlier.isPresent()) {
                return earlier.get();
            }
        }
    }

    /** Now, as exactly as the database keeps it, but always later than the write before. */
    private Instant timeAfter(@Nullable WrittenNotice before) {
        Instant now = clock.instant().truncatedTo(ChronoUnit.MILLIS);
        return before == null || now.isAfter(before.savedAt())
                ? now
                : before.savedAt().plusMillis(1);
    }

    private void releaseFiles(String id) {
        files.releaseAllOf(WrittenNotice.fileHolder(id).key());
    }
}
