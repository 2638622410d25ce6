package org.crier.kit.problems;

import java.time.Instant;
import org.crier.model.delivery.Problem;
import org.crier.telegram.api.Failure;
import org.crier.telegram.text.Html;

/**
 * A problem that a service has met, in plain text.
 *
 * @param recurring it can come and go by itself, so the admins hear of it once a day rather than each time
 */
public record ProblemReport(
        String id, Problem.Subject subject, String title, String cause, String fix, boolean recurring) {
    public static final String TOKEN = "token";
    public static final String STARS = "stars";

    public static ProblemReport ofToken(Failure failure) {
        return new ProblemReport(
                TOKEN,
                Problem.Subject.BOT,
                "Telegram rejected the bot token",
                quote(failure),
                "Correct TELEGRAM_BOT_TOKEN, or stop the program that logged the bot out. Messages are kept until Telegram accepts it again.",
                true);
    }

    public static ProblemReport ofStars(Failure failure) {
        return new ProblemReport(
                STARS,
                Problem.Subject.BOT,
                "The bot has too few Stars for paid broadcasts",
                quote(failure),
                "Messages go on at the free rate. Add Stars to the bot's balance, or set TELEGRAM_PAID_BROADCASTS=false.",
                true);
    }

    /** @param chat its id, or its {@code @name} while that has no id */
    public static ProblemReport ofChat(String chat, String cause, String fix) {
        return new ProblemReport(
                idOfChat(chat),
                Problem.Subject.CHAT,
                "The channel or group " + chat + " gets no notices",
                cause,
                fix,
                false);
    }

    public static String idOfChat(String chat) {
        return "chat/" + chat;
    }

    public static String quote(Failure failure) {
        return "Telegram says: " + Html.shorten(failure.description(), 300);
    }

    Problem since(Instant time) {
        return new Problem(id, subject, title, cause, fix, time);
    }
}
