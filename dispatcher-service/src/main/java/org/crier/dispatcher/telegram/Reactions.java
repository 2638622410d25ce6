package org.crier.dispatcher.telegram;

import java.time.Duration;
import java.util.Objects;
import org.crier.dispatcher.sending.Result;
import org.crier.dispatcher.sending.Result.Blame;
import org.crier.dispatcher.telegram.GuardedCalls.Answer;
import org.crier.telegram.api.Failure;

/** What follows from a refusal that no rewording mends. */
final class Reactions {
    private Reactions() {}

    static Result to(Answer answer) {
        if (!(answer instanceof Answer.Refused refused)) {
            return new Result.Unsent();
        }
        Failure failure = refused.failure();
        return switch (failure.kind()) {
            case FLOOD -> new Result.Later("Telegram asked to wait", failure.retryAfter());
            case UNAVAILABLE, BAD_TOKEN, CONFLICT -> new Result.Later(failure.description(), Duration.ZERO);
            case MIGRATED -> new Result.Moved(Objects.requireNonNull(failure.migratedTo()));
            case BLOCKED -> new Result.Failed("blocked the bot", Blame.RECIPIENT);
            case DEACTIVATED -> new Result.Failed("the account was deleted", Blame.RECIPIENT);
            case NEVER_STARTED -> new Result.Failed("has never started the bot", Blame.RECIPIENT);
            case REMOVED_FROM_CHAT -> new Result.Failed("the bot is not in that chat", Blame.RECIPIENT);
            case CHAT_NOT_FOUND -> new Result.Failed("Telegram does not know that chat", Blame.RECIPIENT);
            case NOTHING_TO_COPY -> new Result.Failed("the original was deleted, or cannot be copied", Blame.MESSAGE);
            case BAD_MARKUP, BAD_BUTTON, TOO_LONG, NOT_MODIFIED, NOTHING_TO_EDIT, REJECTED ->
                new Result.Failed(failure.description(), Blame.NEITHER);
        };
    }
}
