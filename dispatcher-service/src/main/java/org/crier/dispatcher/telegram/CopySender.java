package org.crier.dispatcher.telegram;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.crier.dispatcher.sending.SendResult;
import org.crier.dispatcher.sending.SendTask;
import org.crier.dispatcher.telegram.TelegramCallGuard.Answer;
import org.crier.model.message.Copy;
import org.crier.telegram.api.BotApi;
import org.crier.telegram.api.Failure;
import org.crier.telegram.api.TelegramException;
import org.jboss.logging.Logger;

/** Copies messages from one chat to another. A refusal of a copy does not say which of the two it means. */
@Singleton
public class CopySender {
    private static final Logger LOG = Logger.getLogger(CopySender.class);
    private static final Set<Failure.Kind> OF_EITHER_CHAT =
            Set.of(Failure.Kind.CHAT_NOT_FOUND, Failure.Kind.REMOVED_FROM_CHAT, Failure.Kind.MIGRATED);
    private static final String SOURCE_MISSING = "the chat that it was to be copied from cannot be found";

    private final PacedTelegramCaller calls;
    private final RefusalHandler refusals;

    public CopySender(PacedTelegramCaller calls, RefusalHandler refusals) {
        this.calls = calls;
        this.refusals = refusals;
    }

    CompletableFuture<SendResult> send(SendTask task, BotApi api, Copy copy, Function<List<Long>, SendResult> sent) {
        return calls.call(task, copy.messageIds().size() == 1, () -> api.copy(task.address(), copy))
                .thenCompose(answer -> answer instanceof Answer.Refused refused
                                && OF_EITHER_CHAT.contains(refused.failure().kind())
                        ? blame(task, api, copy.fromChatId(), refused.failure())
                        : CompletableFuture.completedFuture(
                                refusals.resultOf(task, answer, ids -> copied(task, copy, ids, sent))));
    }

    /** Telegram silently leaves out an album's items that are gone; the rest is still worth having. */
    private SendResult copied(SendTask task, Copy copy, List<Long> ids, Function<List<Long>, SendResult> sent) {
        if (ids.size() < copy.messageIds().size()) {
            LOG.warnf(
                    "Delivery %s has %d of an album's %d items",
                    task.delivery().id(), ids.size(), copy.messageIds().size());
        }
        return ids.isEmpty() ? refusals.resultOf(task, Failure.of(Failure.Kind.NOTHING_TO_COPY, "")) : sent.apply(ids);
    }

    private CompletableFuture<SendResult> blame(SendTask task, BotApi api, long source, Failure failure) {
        // Only a group can move, or remove the bot.
        if (failure.kind() != Failure.Kind.CHAT_NOT_FOUND && (source > 0 || task.address() > 0)) {
            return CompletableFuture.completedFuture(
                    source > 0
                            ? refusals.resultOf(task, failure)
                            : new SendResult.Failed(SOURCE_MISSING, SendResult.Scope.MESSAGE));
        }
        return lookUp(api, source).thenCombine(lookUp(api, task.address()), (ofSource, ofRecipient) -> {
            if (ofSource.filter(own -> OF_EITHER_CHAT.contains(own.kind())).isPresent()) {
                return new SendResult.Failed(SOURCE_MISSING, SendResult.Scope.MESSAGE);
            }
            return ofRecipient
                    .map(own -> refusals.resultOf(task, own))
                    .orElseGet(() -> new SendResult.Failed(
                            "Telegram could not find one of the two chats", SendResult.Scope.NEITHER));
        });
    }

    /** Empty if Telegram knows the chat. */
    private static CompletableFuture<Optional<Failure>> lookUp(BotApi api, long chatId) {
        return api.chatId(String.valueOf(chatId))
                .handle((id, thrown) -> Optional.ofNullable(thrown).map(TelegramException::failureOf));
    }
}
