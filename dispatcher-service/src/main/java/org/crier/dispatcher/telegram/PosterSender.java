package org.crier.dispatcher.telegram;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.crier.dispatcher.sending.SendTask;
import org.crier.dispatcher.telegram.TelegramCallGuard.Answer;
import org.crier.kit.StoredFileSender;
import org.crier.model.message.Poster;
import org.crier.telegram.api.BotApi;
import org.crier.telegram.api.Failure;
import org.crier.telegram.api.Text;
import org.crier.telegram.text.Html;

/** Sends a message's text as the caption of its poster, so that both are one send. */
@Singleton
public class PosterSender {
    private static final Set<Failure.Kind> OF_THE_PICTURE = Set.of(Failure.Kind.REJECTED, Failure.Kind.UNAVAILABLE);

    private final StoredFileSender files;
    private final PacedTelegramCaller calls;

    /** A picture that Telegram does not take must not hold up its notice, recipient after recipient. */
    private final Cache<String, Boolean> refused = Caffeine.newBuilder()
            .expireAfterWrite(Duration.ofMinutes(5))
            .executor(Runnable::run)
            .build();

    public PosterSender(StoredFileSender files, PacedTelegramCaller calls) {
        this.files = files;
        this.calls = calls;
    }

    static boolean fitsCaption(Text text) {
        return Html.visible(text.body()).length() <= BotApi.LONGEST_CAPTION;
    }

    /** Empty where the text has to go without it. */
    CompletableFuture<Optional<Answer>> send(SendTask task, BotApi api, Poster poster, Text text) {
        if (!fitsCaption(text) || refused.getIfPresent(poster.id()) != null) {
            return CompletableFuture.completedFuture(Optional.empty());
        }
        return files.send(
                        api.replyingTo(text.replyTo()),
                        task.address(),
                        new StoredFileSender.Outgoing(poster.id(), poster.name(), true, text),
                        call -> unlessRefused(task, poster, call))
                .thenApply(answer -> answer.flatMap(given -> given)
                        .filter(given -> !(given instanceof Answer.Refused no)
                                || (no.failure().kind() != Failure.Kind.REJECTED
                                        && text.mended(no.failure().kind()).isEmpty())));
    }

    private CompletableFuture<Optional<Answer>> unlessRefused(
            SendTask task, Poster poster, Supplier<CompletableFuture<List<Long>>> call) {
        if (refused.getIfPresent(poster.id()) != null) {
            return CompletableFuture.completedFuture(Optional.empty());
        }
        return calls.call(task, call).thenApply(answer -> {
            if (answer instanceof Answer.Refused no
                    && OF_THE_PICTURE.contains(no.failure().kind())
                    && (task.address() > 0 || no.failure().kind() != Failure.Kind.REJECTED)
                    && !files.uploaded(poster.id(), true)) {
                refused.put(poster.id(), true);
                return Optional.empty();
            }
            return Optional.of(answer);
        });
    }
}
