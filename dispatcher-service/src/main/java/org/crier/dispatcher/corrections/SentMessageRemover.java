package org.crier.dispatcher.corrections;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.crier.kit.pacing.SendingRate;
import org.crier.model.delivery.LedgerRow;
import org.crier.telegram.api.BotApi;
import org.crier.telegram.api.Failure;
import org.crier.telegram.api.TelegramException;
import org.crier.telegram.api.Text;
import org.jspecify.annotations.Nullable;

/** Takes recalled words out of a Telegram chat, within the bot's rate. */
@Singleton
public class SentMessageRemover {
    /** Telegram lets a bot delete a message for this long. */
    static final Duration DELETABLE_FOR = Duration.ofDays(2);

    /** From the best to the worst. */
    enum Removal {
        GONE,
        REFUSED,
        NOT_YET
    }

    private final BotApi api;
    private final SendingRate rate;

    public SentMessageRemover(BotApi api, SendingRate rate) {
        this.api = api;
        this.rate = rate;
    }

    /**
     * Removes the messages of one delivery.
     *
     * @param rest what is to stay. Each text is written over the message at its place, and the other messages are deleted
     */
    CompletableFuture<Removal> remove(LedgerRow row, List<Text> rest) {
        long address = row.placed().chatId();
        return IntStream.range(0, row.telegramIds().size())
                .mapToObj(place ->
                        remove(address, row.telegramIds().get(place), place < rest.size() ? rest.get(place) : null))
                .reduce(
                        CompletableFuture.completedFuture(Removal.GONE),
                        (one, other) -> one.thenCombine(other, BinaryOperator.maxBy(Comparator.naturalOrder())));
    }

    private CompletableFuture<Removal> remove(long address, long telegramId, @Nullable Text rest) {
        return rate.turnWithoutMessage()
                .thenCompose(turn -> rest == null
                        ? api.delete(address, telegramId)
                        : api.edit(address, telegramId, rest).thenApply(edited -> true))
                .handle((removed, thrown) -> thrown == null ? Removal.GONE : refusal(address, thrown));
    }

    private Removal refusal(long address, Throwable thrown) {
        Failure failure = TelegramException.failureOf(thrown);
        if (failure.kind() == Failure.Kind.FLOOD && address > 0) {
            rate.pause(failure.retryAfter());
        }
        if (failure.concern() == Failure.Concern.BOT) {
            return Removal.NOT_YET;
        }
        return failure.description().contains("to delete not found") || failure.kind() == Failure.Kind.NOT_MODIFIED
                ? Removal.GONE
                : Removal.REFUSED;
    }
}
