package org.crier.dispatcher.telegram;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.crier.dispatcher.ledger.FanOut;
import org.crier.dispatcher.sending.SendResult;
import org.crier.dispatcher.sending.SendTask;
import org.crier.kit.problems.OpenProblems;
import org.crier.kit.problems.ProblemReport;
import org.crier.model.delivery.Problem;
import org.crier.model.message.Audience;
import org.crier.telegram.api.Failure;

/**
 * Works out whom a refusal in unknown words is about, and keeps its delivery until then. It is the bot's if several
 * chats get it in a row, and the recipient's if it comes again after another send has succeeded.
 */
@Singleton
public class UnknownRefusals {
    static final SendResult.Later KEPT =
            new SendResult.Later("Telegram refuses the bot just now", Duration.ZERO, SendResult.Limit.NEVER);

    private static final SendResult.Later UNDECIDED = new SendResult.Later("Telegram refused it", Duration.ZERO);
    private static final String PROBLEM = "refusals";
    private static final int REFUSED_IN_A_ROW = 5;
    private static final int TAKEN_IN_A_ROW = 10;

    /** Where nothing else is being sent. They take about four minutes. */
    private static final int MOST_TRIES_ALONE = 8;

    private static final Duration BETWEEN_PROBES = Duration.ofSeconds(1);

    private final OpenProblems problems;
    private final Clock clock;
    private final Set<Long> refusedInARow = new HashSet<>();
    private int takenInARow;
    private boolean aboutTheBot;
    private Instant lastTaken = Instant.EPOCH;
    private Instant nextProbe = Instant.EPOCH;

    public UnknownRefusals(OpenProblems problems, Clock clock) {
        this.problems = problems;
        this.clock = clock;
    }

    /** While Telegram refuses the bot, one delivery a second finds out whether it still does. Alerts are always tried. */
    synchronized boolean holdsBack(SendTask task) {
        if (!aboutTheBot || task.message().audience() instanceof Audience.Admins) {
            return false;
        }
        Instant now = clock.instant();
        boolean early = now.isBefore(nextProbe);
        nextProbe = early ? nextProbe : now.plus(BETWEEN_PROBES);
        return early;
    }

    synchronized void taken(SendTask task) {
        lastTaken = clock.instant();
        refusedInARow.clear();
        takenInARow = Math.min(takenInARow + 1, TAKEN_IN_A_ROW);
        if (takenInARow == TAKEN_IN_A_ROW || waitsAs(KEPT, task)) {
            aboutTheBot = false;
            problems.clear(PROBLEM);
        }
    }

    /** @return empty where the refusal is final */
    synchronized Optional<SendResult> refused(SendTask task, Failure failure) {
        takenInARow = 0;
        boolean undecided = waitsAs(UNDECIDED, task);
        boolean othersGetThrough = (undecided || waitsAs(KEPT, task))
                && lastTaken.isAfter(task.row().at());
        if (!aboutTheBot && (othersGetThrough || (undecided && task.row().attempts() >= MOST_TRIES_ALONE))) {
            return Optional.empty();
        }
        if (!aboutTheBot && !undecided) {
            refusedInARow.add(task.address());
            aboutTheBot = refusedInARow.size() >= REFUSED_IN_A_ROW;
        }
        if (aboutTheBot) {
            problems.report(new ProblemReport(
                    PROBLEM,
                    Problem.Subject.BOT,
                    "Telegram refuses the bot's messages",
                    ProblemReport.quote(failure),
                    "Everything is kept and tried again. See whether @BotFather has restricted the bot. If only “%s” is refused, /recall it to let the rest through."
                            .formatted(FanOut.titleOf(task.message())),
                    true));
        }
        return Optional.of(aboutTheBot ? KEPT : UNDECIDED);
    }

    private static boolean waitsAs(SendResult.Later later, SendTask task) {
        return later.reason().equals(task.row().reason());
    }
}
