package org.crier.dispatcher.telegram;

import java.time.Duration;
import java.util.Objects;
import org.crier.dispatcher.sending.SendResult;
import org.crier.dispatcher.sending.SendResult.Scope;
import org.crier.dispatcher.telegram.TelegramCallGuard.Answer;
import org.crier.telegram.api.Failure;

/** The result of a refusal that changing the text cannot avoid. */
final class RefusalMapper {
    private RefusalMapper() {}

    static SendResult to(Answer answer) {
        if (!(answer instanceof Answer.Refused refused)) {
            return new SendResult.Unsent();
        }
        Failure failure = refused.failure();
        return switch (failure.kind()) {
            case FLOOD -> new SendResult.Later("Telegram asked to wait", failure.retryAfter());
            case UNAVAILABLE, BAD_TOKEN, CONFLICT -> new SendResult.Later(failure.description(), Duration.ZERO);
            case MIGRATED -> new SendResult.Moved(Objects.requireNonNull(failure.migratedTo()));
            case BLOCKED -> new SendResult.Failed("blocked the bot", Scope.RECIPIENT);
            case DEACTIVATED -> new SendResult.Failed("the account was deleted", Scope.RECIPIENT);
            case NEVER_STARTED -> new SendResult.Failed("has never started the bot", Scope.RECIPIENT);
            case REMOVED_FROM_CHAT -> new SendResult.Failed("the bot is not in that chat", Scope.RECIPIENT);
            case CHAT_NOT_FOUND -> new SendResult.Failed("Telegram does not know that chat", Scope.RECIPIENT);
            case NOTHING_TO_COPY ->
                new SendResult.Failed("the original was deleted, or cannot be copied", Scope.MESSAGE);
            case BAD_MARKUP, BAD_BUTTON, TOO_LONG, NOT_MODIFIED, NOTHING_TO_EDIT, REJECTED ->
                new SendResult.Failed(failure.description(), Scope.NEITHER);
        };
    }
}
