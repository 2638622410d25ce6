package org.crier.gateway.admin.writing;

import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.crier.gateway.audit.Actor;
import org.crier.gateway.audit.AuditLog;
import org.crier.kit.Outages;
import org.crier.model.Ids;
import org.crier.model.Json;
import org.crier.model.notice.RawFile;
import org.crier.runtime.store.FileStore;
import org.crier.telegram.text.Html;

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

    /**
     * A form that was sent already changes nothing if it says the same, and otherwise becomes a draft of its own.
     *
     * @param typed its files are ignored
     * @param dropped ids of stored files
     */
    public WrittenNotice save(WrittenNotice typed, Set<String> dropped, List<NewFile> added, Actor actor) {
        Optional<WrittenNotice> before = written.findByIdOptional(typed.id());
        Optional<WrittenNotice> sent = before.filter(known -> known.goesAt() != null);
        if (sent.filter(typed::saysTheSame).isPresent()) {
            return sent.get();
        }
        WrittenNotice draft = sent.isPresent()
                ? typed.with(
                        Ids.of(typed.id(), typed.title(), typed.text(), Json.text(typed.reading())), List.of(), null)
                : typed;
        Map<String, RawFile> kept = new LinkedHashMap<>();
        for (RawFile file : before.map(WrittenNotice::files).orElse(List.of())) {
            String id = Objects.requireNonNull(file.id());
            if (dropped.contains(id)) {
                files.release(id, draft.fileHolder());
            } else {
                kept.put(id, file);
                sent.flatMap(unused -> files.bytes(id)).ifPresent(bytes -> files.put(bytes, draft.fileHolder()));
            }
        }
        for (NewFile file : added) {
            byte[] content = file.content().get();
            files.put(content, draft.fileHolder());
            kept.put(
                    RawFile.idOf(content),
                    RawFile.stored(Html.shorten(file.name(), RawFile.MAX_NAME_LENGTH), RawFile.idOf(content)));
        }
        WrittenNotice saved = draft.with(draft.id(), List.copyOf(kept.values()), null);
        if (!written.saveDraft(saved)) {
            return written.findByIdOptional(saved.id()).orElse(saved);
        }
        audit.record(saved.id() + actor.name(), actor, "drafted", saved.title());
        return saved;
    }

    public void delete(String id, Actor actor) {
        written.findByIdOptional(id).filter(draft -> draft.goesAt() == null).ifPresent(draft -> {
            remove(draft);
            audit.record(id, actor, "deleted", "the draft " + draft.title());
        });
    }

    @Scheduled(every = "1h", delayed = "5m")
    void removeExpired() {
        Outages.attempt(() -> written.expired(
                        clock.instant().minus(KEPT_AFTER_SENDING),
                        clock.instant().minus(KEPT_UNSENT))
                .forEach(this::remove));
    }

    private void remove(WrittenNotice notice) {
        files.releaseAllOf(notice.fileHolder().key());
        written.deleteById(notice.id());
    }
}
