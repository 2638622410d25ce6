package org.crier.gateway.bot.updates;

import java.time.Instant;
import java.util.Optional;
import org.crier.kit.problems.ProblemReport;
import org.crier.model.delivery.Problem;
import org.crier.telegram.api.Failure;
import org.crier.telegram.api.WebhookInfo;

/** The ways in which the bot can stop hearing people, each with its fix. */
final class UpdateProblems {
    static final String ID = "updates";

    private static final String NEW_TOKEN = "Stop the other program, or give the bot a new token at @BotFather.";

    private UpdateProblems() {}

    static ProblemReport refusedWebhook(Failure failure) {
        return problem(
                "Telegram refuses the bot's webhook, so commands go unanswered",
                ProblemReport.quote(failure),
                "BOT_WEBHOOK must be a public https address on port 443, 80, 88 or 8443. Correct it, or set BOT_MODE=polling.");
    }

    static ProblemReport secondPoller(Failure failure) {
        return problem(
                "Another program is using this bot's token",
                ProblemReport.quote(failure),
                "Commands go unanswered meanwhile. " + NEW_TOKEN);
    }

    static ProblemReport webhookWhilePolling(Failure failure) {
        return problem(
                "Another program has set a webhook for this bot",
                ProblemReport.quote(failure),
                "Crier removes it; what went there meanwhile is unanswered. " + NEW_TOKEN);
    }

    /** Empty if Telegram posts to this address and gets through. */
    static Optional<ProblemReport> of(BotMode.Webhook own, WebhookInfo info, Instant now) {
        if (info.url().isEmpty()) {
            return Optional.of(problem(
                    "The bot's webhook was removed",
                    "Another program that has the token does this when it starts to poll.",
                    "Crier sets it again. " + NEW_TOKEN));
        }
        if (!info.url().equals(own.url())) {
            return Optional.of(foreignWebhook(info));
        }
        // Telegram tries a waiting update at least every two minutes.
        boolean failing = info.pendingUpdateCount() > 0
                && Instant.ofEpochSecond(info.lastErrorDate()).plusSeconds(150).isAfter(now);
        return failing
                ? Optional.of(
                        problem(
                                "Telegram cannot reach the bot's webhook, so commands go unanswered",
                                "Telegram says: " + info.lastErrorMessage(),
                                "Check the proxy and the certificate before BOT_WEBHOOK. Telegram keeps the updates for a day."))
                : Optional.empty();
    }

    /** Only the host is named, since the path of a webhook often holds a token. */
    static ProblemReport foreignWebhook(WebhookInfo info) {
        return problem(
                "Another program has set a webhook for this bot",
                "Telegram posts to " + info.url().replaceFirst("(?s)^(?:\\w+://)?(?:[^/@]*@)?([^/?#]*).*", "$1") + ".",
                "A running Crier takes the updates back; what went there meanwhile is unanswered. " + NEW_TOKEN);
    }

    private static ProblemReport problem(String title, String cause, String fix) {
        return new ProblemReport(ID, Problem.Subject.UPDATES, title, cause, fix, true);
    }
}
