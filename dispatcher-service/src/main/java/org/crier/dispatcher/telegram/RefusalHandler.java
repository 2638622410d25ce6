package org.crier.dispatcher.telegram;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.crier.dispatcher.chats.ChatProblemReview;
import org.crier.dispatcher.sending.SendResult;
import org.crier.dispatcher.sending.SendResult.Scope;
import org.crier.dispatcher.sending.SendTask;
import org.crier.dispatcher.telegram.TelegramCallGuard.Answer;
import org.crier.kit.problems.OpenProblems;
import org.crier.kit.problems.ProblemReport;
import org.crier.model.message.Audience;
import org.crier.telegram.api.Failure;
import org.jboss.logging.Logger;

/**
 * Decides what follows from a refusal that changing the text cannot avoid, by whom it is about. Teachers read the
 * reasons, so Telegram's own words go only to the log and to alerts.
 */
@Singleton
public class RefusalHandler {
    private static final Logger LOG = Logger.getLogger(RefusalHandler.class);

    private final UnknownRefusals unknown;
    private final OpenProblems problems;

    public RefusalHandler(UnknownRefusals unknown, OpenProblems problems) {
        this.unknown = unknown;
        this.problems = problems;
    }

    void taken(SendTask task) {
        unknown.taken(task);
        if (task.address() < 0) {
            problems.clear(ProblemReport.idOfChat(String.valueOf(task.address())));
        }
    }

    SendResult resultOf(SendTask task, Answer answer, Function<List<Long>, SendResult> sent) {
        if (answer instanceof Answer.Taken taken) {
            return sent.apply(taken.messageIds());
        }
        return answer instanceof Answer.Refused refused ? resultOf(task, refused.failure()) : new SendResult.Unsent();
    }

    SendResult resultOf(SendTask task, Failure failure) {
        return switch (failure.kind()) {
            case FLOOD -> new SendResult.Later("Telegram asked to wait", failure.retryAfter());
            case UNAVAILABLE -> new SendResult.Later("Telegram does not answer", Duration.ZERO);
            case BAD_TOKEN, CONFLICT -> UnknownRefusals.KEPT;
            case MIGRATED -> new SendResult.Moved(Objects.requireNonNull(failure.migratedTo()));
            case BLOCKED -> unreachable(task, failure, "blocked the bot");
            case DEACTIVATED -> unreachable(task, failure, "the account was deleted");
            case NEVER_STARTED -> unreachable(task, failure, "has never started the bot");
            case REMOVED_FROM_CHAT -> unreachable(task, failure, "the bot is not in that chat");
            case CHAT_NOT_FOUND -> unreachable(task, failure, "Telegram does not know that chat");
            case NOTHING_TO_COPY ->
                new SendResult.Failed("the original was deleted, or cannot be copied", Scope.MESSAGE);
            case BAD_MARKUP, BAD_BUTTON, TOO_LONG, NOT_MODIFIED, NOTHING_TO_EDIT, REJECTED -> byConcern(task, failure);
        };
    }

    private SendResult byConcern(SendTask task, Failure failure) {
        if (task.row().attempts() <= task.row().partsSent()) {
            LOG.infof("Telegram refused delivery %s: %s", task.delivery().id(), failure.description());
        }
        return switch (failure.concern()) {
            case MESSAGE, RECIPIENT ->
                failed(task, failure, "Telegram does not take this message, or its file, for that chat");
            case GROUP -> {
                reportChat(
                        task,
                        failure,
                        "Let the bot post there: make it an admin, or reopen the topic. Each notice is kept for a day.");
                yield new SendResult.Later(
                        "the bot may not post in that chat", Duration.ZERO, SendResult.Limit.DAY_OLD);
            }
            case BOT, UNKNOWN ->
                unknown.refused(task, failure)
                        .orElseGet(() -> failed(task, failure, "Telegram refused it for that chat"));
        };
    }

    private SendResult failed(SendTask task, Failure failure, String reason) {
        reportChat(task, failure, "Check what the bot may post there, and /retry what it missed.");
        return new SendResult.Failed(reason, Scope.NEITHER);
    }

    private SendResult unreachable(SendTask task, Failure failure, String reason) {
        reportChat(task, failure, ChatProblemReview.ADD_AGAIN);
        return new SendResult.Failed(reason, Scope.RECIPIENT);
    }

    /** Whoever names a chat themselves gets a report, which says the same. */
    private void reportChat(SendTask task, Failure failure, String fix) {
        if (task.address() < 0 && !(task.message().audience() instanceof Audience.People)) {
            problems.report(ProblemReport.ofChat(String.valueOf(task.address()), ProblemReport.quote(failure), fix));
        }
    }
}
