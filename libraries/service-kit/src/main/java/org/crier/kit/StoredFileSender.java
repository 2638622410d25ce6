package org.crier.kit;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.crier.model.DaemonThreads;
import org.crier.model.message.Series;
import org.crier.runtime.store.FileStore;
import org.crier.telegram.api.BotApi;
import org.crier.telegram.api.TelegramException;
import org.crier.telegram.api.Text;
import org.jspecify.annotations.Nullable;

/** Sends stored files on Telegram. A file is uploaded once, and from then on goes by the id that Telegram gave it. */
@Singleton
public class StoredFileSender {
    /**
     * @param id of the stored file
     * @param content gives the bytes of a file that is made for the occasion and not stored; its id must change with them
     */
    public record Outgoing(
            String id,
            String name,
            boolean photo,
            Text caption,
            @Nullable Supplier<byte[]> content) {
        public Outgoing(String id, String name, boolean photo, Text caption) {
            this(id, name, photo, caption, null);
        }

        Series.Kind kind() {
            return photo ? Series.Kind.PHOTO : Series.Kind.DOCUMENT;
        }

        String key() {
            return keyOf(id, photo);
        }
    }

    /** Makes a call in its turn, and as often as it needs. */
    public interface Caller<T> {
        CompletableFuture<T> call(Supplier<CompletableFuture<List<Long>>> call);
    }

    private final FileStore files;
    private final Executor database = Executors.newSingleThreadExecutor(new DaemonThreads("stored-files"));
    private final Cache<String, String> telegramIds =
            Caffeine.newBuilder().maximumSize(200).executor(Runnable::run).build();

    /** One upload runs at a time, which also bounds the memory that files take. */
    private final AtomicReference<CompletableFuture<Boolean>> lastUpload =
            new AtomicReference<>(CompletableFuture.completedFuture(true));

    public StoredFileSender(FileStore files) {
        this.files = files;
    }

    /** Does not block. Empty if the file is no longer kept, or the database is away. */
    public <T> CompletableFuture<Optional<T>> send(BotApi api, long chatId, Outgoing file, Caller<T> caller) {
        String known = telegramIds.getIfPresent(file.key());
        if (known != null) {
            return byId(api, chatId, file, known, caller);
        }
        CompletableFuture<Boolean> done = new CompletableFuture<>();
        return Objects.requireNonNull(lastUpload.getAndSet(done))
                .thenComposeAsync(
                        turn -> {
                            Optional<String> uploaded = telegramId(file);
                            if (uploaded.isPresent()) {
                                done.complete(true);
                                return byId(api, chatId, file, uploaded.get(), caller);
                            }
                            return upload(api, chatId, file, caller);
                        },
                        database)
                .whenComplete((sent, thrown) -> done.complete(true));
    }

    /** Whether Telegram is known to have it. */
    public boolean uploaded(String id, boolean photo) {
        return telegramIds.getIfPresent(keyOf(id, photo)) != null;
    }

    private static String keyOf(String id, boolean photo) {
        return id + "/" + photo;
    }

    private Optional<String> telegramId(Outgoing file) {
        Optional<String> id = Optional.ofNullable(telegramIds.getIfPresent(file.key()))
                .or(() -> Outages.attemptToGet(() -> files.entry(file.id()))
                        .flatMap(found -> found)
                        .map(entry -> file.photo() ? entry.photoId() : entry.documentId()));
        id.ifPresent(known -> telegramIds.put(file.key(), known));
        return id;
    }

    private <T> CompletableFuture<Optional<T>> upload(BotApi api, long chatId, Outgoing file, Caller<T> caller) {
        return Optional.ofNullable(file.content())
                .map(Supplier::get)
                .or(() -> Outages.attemptToGet(() -> files.bytes(file.id())).flatMap(found -> found))
                .map(bytes -> caller.call(() -> api.upload(chatId, file.kind(), file.name(), bytes, file.caption())
                                .thenApply(uploaded -> {
                                    remember(file, uploaded.fileId());
                                    return List.of(uploaded.messageId());
                                }))
                        .thenApply(Optional::of))
                .orElseGet(() -> CompletableFuture.completedFuture(Optional.empty()));
    }

    /** An id is one bot's, so after a change of token the file is uploaded again. */
    private <T> CompletableFuture<Optional<T>> byId(
            BotApi api, long chatId, Outgoing file, String telegramId, Caller<T> caller) {
        AtomicBoolean unknown = new AtomicBoolean();
        Series.File known =
                new Series.File(file.kind(), telegramId, file.caption().body());
        CompletableFuture<Optional<T>> sent = caller.call(() -> api.sendFiles(
                                chatId, List.of(known), file.caption().buttons())
                        .whenComplete((ids, thrown) -> unknown.set(thrown != null
                                && TelegramException.failureOf(thrown)
                                        .description()
                                        .contains("file identifier"))))
                .thenApply(Optional::of);
        return sent.handle(
                        (answer, thrown) -> unknown.get() && telegramIds.asMap().remove(file.key(), telegramId))
                .thenCompose(forgotten -> forgotten ? uploadAgain(api, chatId, file, caller) : sent);
    }

    private <T> CompletableFuture<Optional<T>> uploadAgain(BotApi api, long chatId, Outgoing file, Caller<T> caller) {
        return CompletableFuture.runAsync(
                        () -> Outages.attempt(() -> files.rememberUpload(file.id(), file.photo(), null)), database)
                .thenCompose(forgotten -> upload(api, chatId, file, caller));
    }

    private void remember(Outgoing file, String telegramId) {
        if (!telegramId.isEmpty()) {
            telegramIds.put(file.key(), telegramId);
            database.execute(() -> Outages.attempt(() -> files.rememberUpload(file.id(), file.photo(), telegramId)));
        }
    }
}
